import { z } from "zod";
import { clearResult, ResultInput, reportResult } from "../src/competition/actions/results.ts";
import { viewMatchById } from "../src/competition/views/matches.ts";
import { ResultView, viewResult } from "../src/competition/views/result.ts";
import { MatchWithPoints, withPoints } from "../src/points/match-view.ts";
import { type App, NO_CONTENT, PUBLIC_VIEW } from "./http/route.ts";
import { CascadeQuery, edit } from "./http/writes.ts";

const path = "/matches/:id/result";
const shared = { tags: ["Results"], params: z.object({ id: z.string() }) };
const scorer = { role: "scorer", shownAt: ["/matches/:id/score"] } as const;

export function resultRoutes(app: App): void {
  app.get(
    path,
    {
      schema: { ...shared, summary: "Read a result as it was entered", response: { 200: ResultView } },
      config: PUBLIC_VIEW,
    },
    ({ scene, params }) => viewResult(scene, params.id),
  );

  app.put(
    path,
    {
      schema: {
        ...shared,
        summary: "Record or correct a result",
        querystring: CascadeQuery,
        body: ResultInput,
        response: { 200: MatchWithPoints },
      },
      config: scorer,
    },
    (request) =>
      edit(
        request,
        (draft) => {
          reportResult(draft, request.params.id, request.body);
          return draft.change.db;
        },
        (scene, db) => withPoints(db, scene, viewMatchById(scene, request.params.id)),
      ),
  );

  app.delete(
    path,
    {
      schema: { ...shared, summary: "Clear a result", querystring: CascadeQuery, response: NO_CONTENT },
      config: scorer,
    },
    (request) => edit(request, (draft) => clearResult(draft, request.params.id)),
  );
}
