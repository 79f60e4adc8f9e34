import type { FastifyRequest } from "fastify";
import { z } from "zod";
import type { Draft } from "../src/competition/draft.ts";
import { addEntry, changeScoring, discardLog, editEntry, moveEnd, removeEntry } from "../src/points/actions.ts";
import { EntryPatch, NewEntry } from "../src/points/input.ts";
import type { Log } from "../src/points/log.ts";
import { replayed, ScoreView, viewScore } from "../src/points/score-view.ts";
import { MAX_LOG_ENTRIES } from "../src/scoring/replay.ts";
import { Scoring } from "../src/scoring/rules.ts";
import { type App, NO_CONTENT } from "./http/route.ts";
import { CascadeQuery, edit } from "./http/writes.ts";

const params = z.object({ id: z.string() });
const shared = { tags: ["Point by point"], params, querystring: CascadeQuery, response: { 200: ScoreView } };
const ofEntry = { ...shared, params: params.extend({ number: z.coerce.number().int().min(1) }) };
const config = { role: "scorer", shownAt: ["/matches/:id/score", "/matches/:id/points", "/matches/:id"] } as const;

const Steps = z
  .strictObject({ count: z.int().min(1).max(MAX_LOG_ENTRIES).optional().describe("By default, 1.") })
  .nullish()
  .meta({ example: { count: 1 } });

/** Changes a match's log, and answers with its score. */
function score(request: FastifyRequest, id: string, action: (draft: Draft) => Promise<Log>): Promise<ScoreView> {
  return edit(request, action, (scene, log) => viewScore(scene, replayed(scene, id, log)));
}

export function pointRoutes(app: App): void {
  app.post(
    "/matches/:id/points",
    {
      schema: { ...shared, summary: "Score a point, a game or a set", body: NewEntry, response: { 201: ScoreView } },
      config,
    },
    (request) => score(request, request.params.id, (draft) => addEntry(draft, request.params.id, request.body)),
  );

  for (const [verb, direction, summary] of [
    ["undo", -1, "Undo the last entries"],
    ["redo", 1, "Redo entries that were undone"],
  ] as const) {
    app.post(`/matches/:id/points/${verb}`, { schema: { ...shared, summary, body: Steps }, config }, (request) => {
      const { id } = request.params;
      return score(request, id, (draft) => moveEnd(draft, id, direction * (request.body?.count ?? 1)));
    });
  }

  app.patch(
    "/matches/:id/points/:number",
    { schema: { ...ofEntry, summary: "Edit an entry, or make it a hard boundary", body: EntryPatch }, config },
    (request) => {
      const { id, number } = request.params;
      return score(request, id, (draft) => editEntry(draft, id, number, request.body));
    },
  );

  app.delete(
    "/matches/:id/points/:number",
    { schema: { ...ofEntry, summary: "Remove an entry" }, config },
    (request) => {
      const { id, number } = request.params;
      return score(request, id, (draft) => removeEntry(draft, id, number));
    },
  );

  app.delete(
    "/matches/:id/points",
    { schema: { ...shared, summary: "Discard a match's point log", response: NO_CONTENT }, config },
    (request) => edit(request, (draft) => discardLog(draft, request.params.id)),
  );

  app.patch(
    "/matches/:id/score",
    {
      schema: {
        ...shared,
        summary: "Change a match's format, and replay its points",
        body: Scoring.strict().meta({ example: { match_format: "SET3-S:6/TB7-F:TB10" } }),
      },
      config,
    },
    (request) => score(request, request.params.id, (draft) => changeScoring(draft, request.params.id, request.body)),
  );
}
