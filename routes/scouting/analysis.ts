import { z } from "zod";
import { requireEntry } from "../../src/competition/lookup.ts";
import { pickSheet, ratingSheet, summarySheet } from "../../src/render/scouting-tables.ts";
import { OprScope, Rating, ratingsOf } from "../../src/scouting/opr.ts";
import { Candidate, PickRules, pathsIn, pickList } from "../../src/scouting/pick-list.ts";
import { recordsIn } from "../../src/scouting/record-views.ts";
import { summariesOf, TeamSummary } from "../../src/scouting/summary.ts";
import { listed } from "../http/lists.ts";
import type { App } from "../http/route.ts";
import { SCOUT_VIEW } from "./records.ts";
import { jsonOrCsv, SheetQuery, sendSheet } from "./sheets.ts";

const tags = ["Scouting"];
const Paths = z.array(z.string()).describe("Every attribute path that has statistics.");
const RatingList = z.object({
  ratings: z.array(Rating),
  alliances: z.int().describe("How many alliance scores were fitted."),
  incomplete: z.int().describe("How many were left out, because not all of their teams are known."),
});

export function analysisRoutes(app: App): void {
  const db = app.desk.store.read;

  app.get(
    "/summary",
    {
      schema: {
        tags,
        summary: "Summarise every team's records",
        querystring: SheetQuery,
        response: jsonOrCsv(z.object({ teams: z.array(TeamSummary), paths: Paths })),
      },
      config: SCOUT_VIEW,
    },
    async ({ scene, query }, reply) => {
      const all = summariesOf(scene, scene.facts.entries.all, await recordsIn(db, scene));
      const teams = listed(all, query);
      return query.format === "csv" ? sendSheet(reply, "summary", summarySheet(teams)) : { teams, paths: pathsIn(all) };
    },
  );

  app.get(
    "/teams/:code/summary",
    {
      schema: {
        tags,
        summary: "Summarise one team's records",
        params: z.object({ code: z.string() }),
        response: { 200: TeamSummary },
      },
      config: SCOUT_VIEW,
    },
    async ({ scene, params }) => {
      const entry = requireEntry(scene.facts, params.code);
      return summariesOf(scene, [entry], await recordsIn(db, scene, { entry_id: entry.id }))[0];
    },
  );

  app.get(
    "/pick-list",
    {
      schema: {
        tags,
        summary: "Rank the teams by their records",
        querystring: SheetQuery.extend(PickRules.shape),
        response: jsonOrCsv(z.object({ picks: z.array(Candidate), paths: Paths })),
      },
      config: SCOUT_VIEW,
    },
    async ({ scene, query }, reply) => {
      const all = pickList(scene, await recordsIn(db, scene), query);
      const picks = listed(all.picks, query);
      return query.format === "csv" ? sendSheet(reply, "pick-list", pickSheet(picks)) : { ...all, picks };
    },
  );

  app.get(
    "/opr",
    {
      schema: {
        tags,
        summary: "Rate each team's share of its alliances' scores",
        querystring: SheetQuery.extend({ matches: OprScope.optional() }),
        response: jsonOrCsv(RatingList),
      },
      config: SCOUT_VIEW,
    },
    async ({ scene, query }, reply) => {
      const all = ratingsOf(scene, await recordsIn(db, scene), query.matches);
      const ratings = listed(all.ratings, query);
      return query.format === "csv" ? sendSheet(reply, "opr", ratingSheet(ratings)) : { ...all, ratings };
    },
  );
}
