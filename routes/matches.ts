import { z } from "zod";
import { MatchPatch } from "../src/competition/actions/match-input.ts";
import { addMatch, changeMatch, deleteMatch, NewMatch } from "../src/competition/actions/matches.ts";
import { lastScored } from "../src/competition/views/last-scored.ts";
import { MatchView, viewMatchById, viewPlannedMatch } from "../src/competition/views/matches.ts";
import { MatchWithPoints, withPoints } from "../src/points/match-view.ts";
import { type App, NO_CONTENT, PUBLIC_VIEW } from "./http/route.ts";
import { CascadeQuery, edit } from "./http/writes.ts";
import { LastScored, listMatches, MatchList, MatchQuery } from "./match-query.ts";

const tags = ["Matches"];
const admin = { role: "admin" } as const;
const params = z.object({ id: z.string() });
const writing = { tags, querystring: CascadeQuery };

export function matchRoutes(app: App): void {
  app.get(
    "/matches",
    {
      schema: { tags, summary: "List the matches", querystring: MatchQuery, response: { 200: MatchList } },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }) => listMatches(scene, query),
  );

  app.get(
    "/matches/last_scored",
    {
      schema: {
        tags,
        summary: "Read the number of the last scored match",
        response: { 200: z.object({ last_scored: LastScored }) },
      },
      config: PUBLIC_VIEW,
    },
    ({ scene }) => ({ last_scored: lastScored(scene) }),
  );

  app.get(
    "/matches/:id",
    {
      schema: { tags, summary: "Read one match", params, response: { 200: MatchWithPoints } },
      config: { role: "anyone", cache: "revision" },
    },
    ({ scene, params }) => withPoints(app.desk.store.read, scene, viewMatchById(scene, params.id)),
  );

  app.post(
    "/matches",
    {
      schema: { ...writing, summary: "Add a match to a stage", body: NewMatch, response: { 201: MatchView } },
      config: admin,
    },
    (request) => edit(request, (draft) => addMatch(draft, request.body), viewPlannedMatch),
  );

  app.patch(
    "/matches/:id",
    {
      schema: { ...writing, summary: "Change a match", params, body: MatchPatch, response: { 200: MatchView } },
      config: admin,
    },
    (request) => edit(request, (draft) => changeMatch(draft, request.params.id, request.body), viewPlannedMatch),
  );

  app.delete(
    "/matches/:id",
    { schema: { ...writing, summary: "Delete a match", params, response: NO_CONTENT }, config: admin },
    (request) => edit(request, (draft) => deleteMatch(draft, request.params.id)),
  );
}
