import { type Finish, OUTCOMES } from "../../draws/outcome.ts";
import { compareText } from "../../order.ts";
import { placeLines } from "../../scoring/match-points.ts";
import { derived, type Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";

/** The entries that have withdrawn, in the order they left. */
export const withdrawnOf = derived(["entries"], ({ entries }): string[] =>
  entries.all
    .filter(({ status }) => status === "withdrawn")
    .sort((a, b) => compareText(a.withdrawn_at ?? "", b.withdrawn_at ?? ""))
    .map(({ id }) => id),
);

const leavingOrderOf = derived(["entries"], (facts) => new Map(withdrawnOf(facts).map((id, index) => [id, index])));

/**
 * In a league or an SRComp knockout, the result of a match that is not over and has one entrant left at most.
 * It earns first place's points for whoever stayed longest, so a withdrawal takes back no walkover won before it.
 */
export function walkoverIn(
  facts: Pick<Facts, "entries" | "results" | "corners">,
  match: Match,
  entries: readonly string[],
): Finish | undefined {
  const leaving = leavingOrderOf(facts);
  if (entries.length < 2 || entries.filter((entry) => !leaving.has(entry)).length > 1) return undefined;
  const { status } = OUTCOMES[facts.results.get(match.id)?.outcome ?? "to_be_played"];
  if (status === "done" || status === "cancelled") return undefined;
  const staysUntil = (entry: string): number => leaving.get(entry) ?? leaving.size;
  const lines = entries
    .toSorted((a, b) => staysUntil(b) - staysUntil(a))
    .map((entry, index) => ({ entry, score: null, absent: index > 0, disqualified: false, league_points: null }));
  const corners = facts.corners.size || match.slots.length;
  return { outcome: "walkover", placings: placeLines({ lines, winner: null }, match.worth, corners) };
}
