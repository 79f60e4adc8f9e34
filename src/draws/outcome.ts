import type { Placing } from "../scoring/match-points.ts";

interface Meaning {
  status: "ready" | "live" | "done" | "cancelled";
  /** Somebody wins, unless the scores are level. */
  decides: boolean;
  /** It may carry a score, whole or partial. */
  scored: boolean;
}

/** How a match can end, or stand while it has not. */
export const OUTCOMES = {
  completed: { status: "done", decides: true, scored: true },
  retired: { status: "done", decides: true, scored: true },
  defaulted: { status: "done", decides: true, scored: true },
  walkover: { status: "done", decides: true, scored: false },
  double_walkover: { status: "done", decides: false, scored: false },
  double_default: { status: "done", decides: false, scored: false },
  cancelled: { status: "cancelled", decides: false, scored: false },
  abandoned: { status: "cancelled", decides: false, scored: true },
  to_be_played: { status: "ready", decides: false, scored: true },
  in_progress: { status: "live", decides: false, scored: true },
  suspended: { status: "live", decides: false, scored: true },
  awaiting_result: { status: "live", decides: false, scored: true },
} as const satisfies Record<string, Meaning>;

export type Outcome = keyof typeof OUTCOMES;
export const OUTCOME_NAMES = Object.keys(OUTCOMES) as [Outcome, ...Outcome[]];

/** A result as the draw reads it. */
export interface Finish {
  outcome: Outcome;
  /** Best first. The positions mean nothing unless the outcome decides the match. */
  placings: readonly Placing[];
}

/** A finish that nobody reported, with these entrants in this order. */
export function finishInOrder(outcome: Outcome, entries: readonly string[]): Finish {
  const placings = entries.map((entry, index) => ({ entry, score: null, out: false, position: index + 1, points: 0 }));
  return { outcome, placings };
}

/** The one entrant who came first, if there is one. */
export function winnerOf(finish: Finish | undefined): string | undefined {
  if (!finish || !OUTCOMES[finish.outcome].decides) return undefined;
  const [first, second] = finish.placings;
  return first && !first.out && second?.position !== 1 ? first.entry : undefined;
}
