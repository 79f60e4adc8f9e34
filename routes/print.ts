import { z } from "zod";
import { requireRow } from "../src/competition/actions/collection.ts";
import { shepherds } from "../src/competition/actions/venue.ts";
import type { SeatedMatch } from "../src/competition/derive/stage-progress.ts";
import { isCompetitor } from "../src/competition/facts/entry.ts";
import { requireEntry } from "../src/competition/lookup.ts";
import { requireShownMatch } from "../src/competition/views/matches.ts";
import type { Scene } from "../src/competition/views/scene.ts";
import { requireShownStage } from "../src/competition/views/stages.ts";
import { BadRequest } from "../src/refusal.ts";
import { playedMatches } from "../src/render/listing.ts";
import { shepherdSchedules, teamSchedules } from "../src/render/print/schedules.ts";
import { scoreSheetPages } from "../src/render/print/sheets.ts";
import { asDocument, documentRoute } from "./documents.ts";
import { listed, PageQuery } from "./http/lists.ts";
import type { App } from "./http/route.ts";

const MAX_SHEETS = 1000;

const SheetQuery = PageQuery.extend({
  match: z.string().optional().describe("One match's id. Without it, every match that is still to be played."),
  stage: z.string().optional().describe("A stage's id or slug."),
  arena: z.string().optional(),
});
const TeamQuery = z.object({ team: z.string().optional().describe("A code; by default, every entrant.") });
const ShepherdQuery = z.object({ shepherd: z.string().optional().describe("A name; by default, every shepherd.") });

function matchesToPrint(scene: Scene, query: z.infer<typeof SheetQuery>): SeatedMatch[] {
  if (query.match) return [requireShownMatch(scene, query.match)];
  const stage = query.stage && requireShownStage(scene, query.stage).stage.id;
  const wanted = playedMatches(scene)
    .filter(({ status }) => status !== "done" && status !== "cancelled")
    .filter(({ match, arena }) => (!stage || match.stage_id === stage) && (!query.arena || arena === query.arena));
  const matches = listed(wanted, query);
  if (matches.length <= MAX_SHEETS) return matches;
  throw new BadRequest(`That is ${matches.length} sheets. Print at most ${MAX_SHEETS} at once, with limit and offset.`);
}

export function printRoutes(app: App): void {
  app.get(
    "/print/sheets",
    documentRoute("html", { summary: "Print a blank score sheet for each match", querystring: SheetQuery }),
    ({ scene, query }, reply) => asDocument(reply, "html", scoreSheetPages(scene, matchesToPrint(scene, query))),
  );

  app.get(
    "/print/teams",
    documentRoute("html", { summary: "Print each team's schedule", querystring: TeamQuery }),
    ({ scene, query: { team } }, reply) => {
      const entries = team ? [requireEntry(scene.facts, team)] : scene.facts.entries.all.filter(isCompetitor);
      return asDocument(reply, "html", teamSchedules(scene, entries));
    },
  );

  app.get(
    "/print/shepherds",
    documentRoute("html", { summary: "Print each shepherd's schedule", querystring: ShepherdQuery }),
    ({ scene, query: { shepherd } }, reply) => {
      const chosen = shepherd ? [requireRow(scene.facts, shepherds, shepherd)] : scene.facts.shepherds.all;
      return asDocument(reply, "html", shepherdSchedules(scene, chosen));
    },
  );
}
