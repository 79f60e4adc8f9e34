import { type Body, exchange } from "../../api/client.ts";
import type { Match } from "../../competition/matches.ts";
import type { Outgoing } from "../../outbox/items.ts";
import type { Handler, Standing } from "../../outbox/outbox.ts";

export type ResultRoute = "PUT /matches/{id}/result" | "PUT /matches/{id}/sheet";

/** A delay changes a match, and so its ETag, but is no reason to question a score. */
export function essenceOf({ teams, scores, outcome, winner, sets, partial_scores }: Match): string {
  return JSON.stringify([teams, scores?.game, outcome, winner, sets, partial_scores]);
}

export function resultLane({ id }: Match): string {
  return `result:${id}`;
}

export function resultTitle({ display_name }: Match): string {
  return `Result of ${display_name}`;
}

/** A result or a sheet that counts only if the match is still as it is shown. */
export function resultItem<R extends ResultRoute>(match: Match, route: R, body: Body<R>): Outgoing & { route: R } {
  return {
    kind: "result",
    route,
    input: { params: { id: match.id }, body },
    lane: resultLane(match),
    title: resultTitle(match),
    page: `/desk/results?match=${match.id}`,
    basis: essenceOf(match),
  };
}

export const resultHandler: Handler = {
  async readBasis({ input: { mount, params } }): Promise<Standing> {
    const { answer, etag } = await exchange("GET /matches/{id}", { mount, params });
    return { basis: essenceOf(answer as Match), etag };
  },
};
