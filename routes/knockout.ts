import { z } from "zod";
import { deleteTiebreaker, setTiebreaker, TiebreakerInput } from "../src/competition/actions/tiebreaker.ts";
import { MatchView, viewKnockout, viewTiebreaker } from "../src/competition/views/matches.ts";
import { NotFound } from "../src/refusal.ts";
import { type App, NO_CONTENT, PUBLIC_VIEW } from "./http/route.ts";
import { CascadeQuery, edit } from "./http/writes.ts";
import { knockoutIn, StageQuery } from "./stage-query.ts";

const tags = ["Stages"];
const admin = { role: "admin" } as const;
const Knockout = z.object({ rounds: z.array(z.array(MatchView)) });

export function knockoutRoutes(app: App): void {
  app.get(
    "/knockout",
    {
      schema: {
        tags,
        summary: "Read a knockout, round by round",
        querystring: StageQuery.extend({
          bracket: z.string().optional().describe("Only this bracket, such as Losers."),
        }),
        response: { 200: Knockout },
      },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }) => ({ rounds: viewKnockout(scene, knockoutIn(scene.facts, query), query.bracket) }),
  );

  app.get(
    "/tiebreaker",
    {
      schema: {
        tags,
        summary: "Read the match that settles a tied final",
        querystring: StageQuery,
        response: { 200: z.object({ tiebreaker: MatchView }) },
      },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }) => {
      const tiebreaker = viewTiebreaker(scene, knockoutIn(scene.facts, query));
      if (!tiebreaker)
        throw new NotFound("There is no tiebreaker. One appears if the final is tied and a time is set.");
      return { tiebreaker };
    },
  );

  app.put(
    "/tiebreaker",
    {
      schema: {
        tags,
        summary: "Set when a tied final would be played again",
        querystring: StageQuery,
        body: TiebreakerInput,
        response: NO_CONTENT,
      },
      config: admin,
    },
    (request) => edit(request, (draft) => setTiebreaker(draft, knockoutIn(draft.facts, request.query), request.body)),
  );

  app.delete(
    "/tiebreaker",
    {
      schema: {
        tags,
        summary: "Let a tied final stand",
        querystring: StageQuery.extend(CascadeQuery.shape),
        response: NO_CONTENT,
      },
      config: admin,
    },
    (request) => edit(request, (draft) => deleteTiebreaker(draft, knockoutIn(draft.facts, request.query))),
  );
}
