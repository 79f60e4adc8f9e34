import { z } from "zod";
import type { ServeRule } from "./rules.ts";
import { otherSide, type Pair, Side } from "./sets.ts";

export const Serve = z.object({
  /** Who serves the next point. */
  side: Side,
  /** Who served first in this game, tiebreak or set of plain points. */
  opener: Side,
  /** In side-out doubles: the second of the pair is serving. */
  second: z.boolean(),
});
export type Serve = z.infer<typeof Serve>;

/** The side that opens a game of side-out doubles has only one turn, which counts as its second. */
export function openedBy(side: Side): Serve {
  return { side, opener: side, second: true };
}

export function isSideOut(rule: ServeRule): boolean {
  return rule === "side-out" || rule === "side-out-doubles";
}

/** The points played so far between two changes of opener. */
export interface Stretch {
  points: Pair;
  /** What a tiebreak or a set of plain points goes to. An ordinary game has one server throughout. */
  to: number | undefined;
}

/** How often the serve has changed sides; undefined under a rule where that depends on who won the rallies. */
function changesIn(rule: ServeRule, { points, to }: Stretch): number | undefined {
  const played = points[0] + points[1];
  if (rule !== "tennis" && rule !== "table-tennis") return undefined;
  if (to === undefined) return 0;
  if (rule === "tennis") return Math.floor((played + 1) / 2);
  const deuce = to - 1;
  return played < 2 * deuce ? Math.floor(played / 2) : played - deuce;
}

function afterChanges(side: Side, changes: number): Side {
  return changes % 2 === 0 ? side : otherSide(side);
}

/** After a rally that did not end the game. */
export function serveAfterRally(rule: ServeRule, serve: Serve, winner: Side, stretch: Stretch): Serve {
  const changes = changesIn(rule, stretch);
  if (changes !== undefined) return { ...serve, side: afterChanges(serve.opener, changes) };
  if (winner === serve.side) return serve;
  const passesToPartner = rule === "side-out-doubles" && !serve.second;
  return { ...serve, side: passesToPartner ? serve.side : winner, second: passesToPartner };
}

/** After so many games. A tiebreak is one game, so whoever received first in it opens the next set. */
export function serveAfterGames(rule: ServeRule, serve: Serve, winner: Side | undefined, games = 1): Serve {
  return openedBy(rule === "rally-winner" && winner !== undefined ? winner : afterChanges(serve.opener, games));
}

/** The scorer says who is serving now, and the rotation carries on from there. */
export function servedBy(rule: ServeRule, serve: Serve, side: Side, stretch: Stretch): Serve {
  const changes = changesIn(rule, stretch);
  if (changes !== undefined) return { ...serve, side, opener: afterChanges(side, changes) };
  if (side === serve.side) return serve;
  return stretch.points[0] + stretch.points[1] === 0 ? openedBy(side) : { ...serve, side, second: false };
}
