import { z } from "zod";
import { AttributePath } from "../src/attribute-path.ts";
import { isCompetitor } from "../src/competition/facts/entry.ts";
import { divisionFor, requireEntry } from "../src/competition/lookup.ts";
import { sequenceOf } from "../src/competition/snapshot.ts";
import { requireShownStage } from "../src/competition/views/stages.ts";
import { viewStandings } from "../src/competition/views/standings.ts";
import { requirePoll } from "../src/polls/lookup.ts";
import { viewPoll } from "../src/polls/views.ts";
import { calendarOf } from "../src/render/calendar.ts";
import { entrantsChamber, pollChamber } from "../src/render/chambers.ts";
import { toCsv } from "../src/render/csv.ts";
import { drawHemicycle } from "../src/render/hemicycle.ts";
import { playedMatches } from "../src/render/listing.ts";
import { Theme } from "../src/render/picture.ts";
import { scheduleRows, standingsRows } from "../src/render/tables.ts";
import { asDocument, documentRoute } from "./documents.ts";
import type { App } from "./http/route.ts";
import { DivisionQuery, StageQuery } from "./stage-query.ts";

const Themed = z.object({ theme: Theme.default("auto") });
const ByAttribute = DivisionQuery.extend({
  ...Themed.shape,
  by: AttributePath.describe("What to group by, such as club or members.nation."),
});
const OneStage = z.object({ stage: z.string().optional().describe("A stage's id or slug; by default, all.") });

export function fileRoutes(app: App): void {
  app.get(
    "/hemicycle.svg",
    documentRoute("svg", { summary: "Draw the entrants as seats, by an attribute", querystring: ByAttribute }),
    ({ scene, query }, reply) => {
      const division = divisionFor(scene.facts, query.division);
      const entries = scene.facts.entries.all.filter((entry) => isCompetitor(entry) && entry.division === division);
      return asDocument(reply, "svg", drawHemicycle(entrantsChamber(scene, entries, query.by), query.theme));
    },
  );

  app.get(
    "/polls/:number/hemicycle.svg",
    documentRoute("svg", {
      summary: "Draw a poll's votes as seats",
      params: z.object({ number: z.coerce.number().int() }),
      querystring: Themed,
    }),
    ({ scene, params, query }, reply) => {
      const poll = viewPoll(scene, requirePoll(scene.facts, params.number));
      return asDocument(reply, "svg", drawHemicycle(pollChamber(poll), query.theme));
    },
  );

  app.get(
    "/schedule.csv",
    documentRoute("csv", { summary: "Download the schedule and its results", querystring: OneStage }),
    async ({ scene, query }, reply) => {
      const id = query.stage && requireShownStage(scene, query.stage).stage.id;
      const matches = playedMatches(scene).filter(({ match }) => !id || match.stage_id === id);
      const name = `${scene.facts.competition.slug}-schedule`;
      return asDocument(reply, "csv", await toCsv(scheduleRows(scene, matches)), name);
    },
  );

  app.get(
    "/standings.csv",
    documentRoute("csv", { summary: "Download a stage's standings", querystring: StageQuery }),
    async ({ scene, query }, reply) => {
      const rows = standingsRows(viewStandings(scene, query.stage, query.division));
      return asDocument(reply, "csv", await toCsv(rows), `${scene.facts.competition.slug}-standings`);
    },
  );

  app.get(
    "/teams/:code/calendar.ics",
    documentRoute("ics", { summary: "Subscribe to a team's matches", params: z.object({ code: z.string() }) }),
    ({ scene, snapshot, params }, reply) =>
      asDocument(reply, "ics", calendarOf(scene, requireEntry(scene.facts, params.code), sequenceOf(snapshot))),
  );
}
