import type { FastifyRequest } from "fastify";
import { z } from "zod";
import type { Draft } from "../src/competition/draft.ts";
import { MatchView, viewMatchById } from "../src/competition/views/matches.ts";
import { applyLineUp, generateLineUps, LineUp, LineUpRule, Players, setPlayers } from "../src/ties/line-ups.ts";
import { OrderOfFinish, resetScorecard, Scorecard, setOrderOfFinish, viewScorecard } from "../src/ties/scorecard.ts";
import type { App } from "./http/route.ts";
import { CascadeQuery, edit } from "./http/writes.ts";

const params = z.object({ id: z.string() });
const shared = { tags: ["Team ties"], params, response: { 200: Scorecard } };
const ofTeam = { ...shared, params: params.extend({ code: z.string() }) };
const admin = { role: "admin" } as const;
const scorer = { role: "scorer" } as const;

/** Changes a tie, and answers with its scorecard. */
function amend(request: FastifyRequest, id: string, action: (draft: Draft) => void): Promise<Scorecard> {
  return edit(
    request,
    (draft) => {
      action(draft);
      return draft.change.db;
    },
    (scene, db) => viewScorecard(db, scene, id),
  );
}

export function tieRoutes(app: App): void {
  app.get(
    "/matches/:id/scorecard",
    { schema: { ...shared, summary: "Read a team tie's scorecard" }, config: { role: "anyone", cache: "revision" } },
    ({ scene, params }) => viewScorecard(app.desk.store.read, scene, params.id),
  );

  app.delete(
    "/matches/:id/scorecard",
    {
      schema: { ...shared, summary: "Clear a tie's scores, but not its line-ups", querystring: CascadeQuery },
      config: scorer,
    },
    (request) => {
      const { id } = request.params;
      return amend(request, id, (draft) => resetScorecard(draft, id));
    },
  );

  app.post(
    "/matches/:id/line-ups",
    { schema: { ...shared, summary: "Line up a tie's teams by rating", body: LineUpRule.nullish() }, config: admin },
    (request) =>
      amend(request, request.params.id, (draft) => generateLineUps(draft, request.params.id, request.body ?? {})),
  );

  app.put(
    "/matches/:id/line-ups/:code",
    { schema: { ...ofTeam, summary: "Apply a team's line-up to a tie", body: LineUp }, config: admin },
    (request) => {
      const { id, code } = request.params;
      return amend(request, id, (draft) => applyLineUp(draft, id, code, request.body));
    },
  );

  app.put(
    "/matches/:id/players/:code",
    {
      schema: {
        ...ofTeam,
        summary: "Assign, replace or remove a team's players in a sub-match",
        body: z.strictObject({ players: Players }).meta({ example: { players: ["ANN"] } }),
        response: { 200: MatchView },
      },
      config: admin,
    },
    (request) =>
      edit(
        request,
        (draft) => setPlayers(draft, request.params.id, request.params.code, request.body.players),
        (scene) => viewMatchById(scene, request.params.id),
      ),
  );

  app.patch(
    "/matches/:id/order-of-finish",
    {
      schema: {
        ...shared,
        summary: "Record the order in which a tie's sub-matches finished",
        body: OrderOfFinish,
      },
      config: scorer,
    },
    (request) => amend(request, request.params.id, (draft) => setOrderOfFinish(draft, request.params.id, request.body)),
  );
}
