import { z } from "zod";
import { ScoreSheetView, scoreSheets, viewScoreSheet } from "../src/score-sheets/declarations.ts";
import { SheetInput } from "../src/score-sheets/filling.ts";
import { submitSheet, withdrawSheet } from "../src/score-sheets/submissions.ts";
import { MatchSheetView, PendingView, viewMatchSheet, viewPending } from "../src/score-sheets/views.ts";
import { collectionRoutes } from "./http/collection.ts";
import { type App, NO_CONTENT } from "./http/route.ts";
import { CascadeQuery, edit } from "./http/writes.ts";

const tag = "Score sheets";
const path = "/matches/:id/sheet";
const shared = { tags: [tag], params: z.object({ id: z.string() }) };
const response = { 200: MatchSheetView };
const config = { role: "scorer" } as const;

export function scoreSheetRoutes(app: App): void {
  collectionRoutes(app, {
    collection: scoreSheets,
    tag,
    role: "admin",
    key: "name",
    View: ScoreSheetView,
    view: ({ facts }, sheet) => viewScoreSheet(facts, sheet),
  });

  app.get(
    path,
    { schema: { ...shared, summary: "Read a match's score sheet, and who has handed it in", response }, config },
    ({ scene, params, caller }) => viewMatchSheet(scene, params.id, caller.name),
  );

  app.put(
    path,
    {
      schema: { ...shared, summary: "Hand in a score sheet", querystring: CascadeQuery, body: SheetInput, response },
      config,
    },
    (request) =>
      edit(
        request,
        (draft) => submitSheet(draft, request.params.id, request.body),
        (scene) => viewMatchSheet(scene, request.params.id, request.caller.name),
      ),
  );

  app.delete(
    path,
    { schema: { ...shared, summary: "Withdraw your own sheet while it waits", response: NO_CONTENT }, config },
    (request) => edit(request, (draft) => withdrawSheet(draft, request.params.id)),
  );

  app.get(
    "/sheets/pending",
    {
      schema: {
        tags: [tag],
        summary: "List the matches whose sheets await a second official, or are disputed",
        response: { 200: z.object({ pending: z.array(PendingView) }) },
      },
      config,
    },
    ({ scene }) => ({ pending: viewPending(scene) }),
  );
}
