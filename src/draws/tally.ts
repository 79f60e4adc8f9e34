import type { Placing } from "../scoring/match-points.ts";
import { type Finish, OUTCOMES, type Outcome } from "./outcome.ts";

/** So many won, and so many lost. */
export type Balance = readonly [won: number, lost: number];

/** One entrant's side of a match against one opponent. A match of several makes one for each opponent. */
export interface Meeting {
  /** Null for a bye that counts as a win. */
  opponent: string | null;
  result: "won" | "drawn" | "lost";
  outcome: Outcome;
  sets: Balance;
  games: Balance;
  score: Balance;
}

export const BYE_WON: Meeting = {
  opponent: null,
  result: "won",
  outcome: "walkover",
  sets: [0, 0],
  games: [0, 0],
  score: [0, 0],
};

export function sum<Item>(items: readonly Item[], value: (item: Item) => number): number {
  return items.reduce((total, item) => total + value(item), 0);
}

function resultOf(outcome: Outcome, own: Placing, other: Placing): Meeting["result"] {
  if (!OUTCOMES[outcome].decides || own.out || own.position > other.position) return "lost";
  return own.position === other.position ? "drawn" : "won";
}

function meetingOf(outcome: Outcome, own: Placing, other: Placing): Meeting {
  const sets = (own.sets ?? []).map((games, index) => [games, other.sets?.[index] ?? 0] as const);
  return {
    opponent: other.entry,
    result: resultOf(outcome, own, other),
    outcome,
    sets: [sum(sets, ([won, lost]) => Number(won > lost)), sum(sets, ([won, lost]) => Number(won < lost))],
    games: [sum(sets, ([won]) => won), sum(sets, ([, lost]) => lost)],
    score: [own.score ?? 0, other.score ?? 0],
  };
}

/** Every entrant's meetings in the matches that are over. In a double walkover or default, both have lost. */
export function meetingsIn(finishes: Iterable<Finish>, entrants: readonly string[]): Map<string, Meeting[]> {
  const meetings = new Map(entrants.map((entry): [string, Meeting[]] => [entry, []]));
  for (const { outcome, placings } of finishes) {
    if (OUTCOMES[outcome].status !== "done") continue;
    for (const own of placings) {
      for (const other of placings) if (other !== own) meetings.get(own.entry)?.push(meetingOf(outcome, own, other));
    }
  }
  return meetings;
}

export function balanceOf(meetings: readonly Meeting[], kind: "matches" | "sets" | "games" | "score"): Balance {
  if (kind !== "matches") return [sum(meetings, (each) => each[kind][0]), sum(meetings, (each) => each[kind][1])];
  const won = sum(meetings, ({ result }) => Number(result === "won"));
  return [won, meetings.length - won];
}
