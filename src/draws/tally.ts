import { type Placing, pointsWorth, type Worth } from "../scoring/match-points.ts";
import { type Finish, OUTCOMES, type Outcome } from "./outcome.ts";

/** So many won, and so many lost. */
export type Balance = readonly [won: number, lost: number];

export interface PointsByResult {
  win: number;
  draw: number;
  loss: number;
}

export const CHESS_POINTS: PointsByResult = { win: 1, draw: 0.5, loss: 0 };

/** How results turn into what a table counts. */
export interface EarningRules {
  /** With these the table goes by points; without, by matches won. */
  points?: PointsByResult;
  /** As in a league: a match counts once however many play in it, and without `points` it pays by place. */
  whole_matches?: boolean;
  /** The lowest score is the best, and whoever has none comes last. */
  lowest_wins?: boolean;
  /** Entrants whose matches count for nobody. They come last. */
  annulled?: readonly string[];
  /** A match's own worth, and points that a scorer gave in its result, outrank `points`. */
  awarded_points?: boolean;
}

export interface CountedFinish extends Finish {
  /** Its alliances, whose members are not each other's opponents. */
  sides?: readonly (readonly string[])[];
  /** It counts although nobody was met. */
  isBye?: boolean;
  worth?: Worth;
}

/** What one entrant earned against one opponent or, in a table of whole matches, against all of them. */
export interface Meeting {
  own: Placing;
  /** Best first. None in a bye, or in a run made alone. */
  opponents: readonly Placing[];
  result: "won" | "drawn" | "lost";
  outcome: Outcome;
  points: number;
}

const PAID_AS = { won: "win", drawn: "draw", lost: "loss" } as const;

export function sum<Item>(items: readonly Item[], value: (item: Item) => number, start = 0): number {
  return items.reduce((total, item) => total + value(item), start);
}

function resultAgainst(outcome: Outcome, own: Placing, other: Placing | undefined): Meeting["result"] {
  if (!OUTCOMES[outcome].decides || own.out || own.position > (other?.position ?? Infinity)) return "lost";
  return own.position === other?.position ? "drawn" : "won";
}

/** A time counts only if it was run to the end. */
function withValidScores({ outcome, placings }: Finish): Placing[] {
  const isValid = ({ out, position }: Placing): boolean => !out && (outcome === "completed" || position === 1);
  return placings.map((placing) => (isValid(placing) ? placing : { ...placing, score: null }));
}

/** A match that counts as several meetings shares what it pays among those `parts`. */
function meetingOf(finish: CountedFinish, own: Placing, opponents: Placing[], rules: EarningRules, parts = 1): Meeting {
  const { outcome, placings, worth } = finish;
  const result = resultAgainst(outcome, own, opponents[0]);
  const isByPlace = rules.whole_matches && !rules.points;
  let points = (rules.points ?? CHESS_POINTS)[PAID_AS[result]];
  if (isByPlace || (own.awarded && rules.awarded_points)) points = own.points / parts;
  else if (worth && rules.awarded_points) points = pointsWorth(own, placings, worth, points * parts) / parts;
  return { own, opponents, result, outcome, points };
}

/** Every entrant's meetings in the matches that are over. In a double walkover or default, both have lost. */
export function meetingsIn(
  finishes: Iterable<CountedFinish>,
  entrants: readonly string[],
  rules: EarningRules = {},
): Map<string, Meeting[]> {
  const meetings = new Map(entrants.map((entry): [string, Meeting[]] => [entry, []]));
  const annulled = new Set(rules.annulled);
  for (const finish of finishes) {
    const { outcome, sides, isBye } = finish;
    if (OUTCOMES[outcome].status !== "done") continue;
    const all = rules.lowest_wins ? withValidScores(finish) : finish.placings;
    const placings = annulled.size > 0 ? all.filter(({ entry }) => !annulled.has(entry)) : all;
    for (const own of placings) {
      const allies = sides?.find((side) => side.includes(own.entry));
      const opponents = placings.filter((other) => other !== own && !allies?.includes(other.entry));
      if (opponents.length === 0 && placings.length < all.length) continue;
      const list = meetings.get(own.entry);
      if (rules.whole_matches || isBye) list?.push(meetingOf(finish, own, opponents, rules));
      else for (const other of opponents) list?.push(meetingOf(finish, own, [other], rules, opponents.length));
    }
  }
  return meetings;
}

/** The same meetings, with one for each opponent. Each keeps the points of its whole match. */
export function oneToOne(meetings: readonly Meeting[]): Meeting[] {
  return meetings.flatMap((meeting) => {
    const { outcome, own, opponents } = meeting;
    if (opponents.length === 1) return meeting;
    return opponents.map((other) => ({ ...meeting, opponents: [other], result: resultAgainst(outcome, own, other) }));
  });
}

export type Unit = "matches" | "sets" | "games" | "score";

/** With several opponents, what was lost is what the best of them won. */
export function balanceOf(meetings: readonly Meeting[], unit: Unit): Balance {
  let [won, lost] = [0, 0];
  for (const { own, opponents, result } of meetings) {
    if (unit === "matches") {
      won += Number(result === "won");
      lost += Number(result !== "won");
    } else if (unit === "score") {
      won += own.score ?? 0;
      lost += opponents[0]?.score ?? 0;
    } else if (own.sets) {
      for (const [set, games] of own.sets.entries()) {
        const conceded = opponents[0]?.sets?.[set] ?? 0;
        won += unit === "games" ? games : Number(games > conceded);
        lost += unit === "games" ? conceded : Number(games < conceded);
      }
    }
  }
  return [won, lost];
}
