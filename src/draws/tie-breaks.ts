import { seededRandom } from "../random.ts";
import type { Outcome } from "./outcome.ts";
import { type Balance, balanceOf, type Meeting, oneToOne, sum, type Unit } from "./tally.ts";

/** What a criterion may look at. */
export interface Contest {
  meetingsOf: (entry: string) => readonly Meeting[];
  /** These two include what was given outside matches. */
  pointsOf: (entry: string) => number;
  scoreOf: (entry: string) => number;
  /** From 1. */
  seedOf: (entry: string) => number;
  /** The seed of the lot. */
  lot: number | string;
  lowestWins: boolean;
}

/** The number that an entrant is compared by, among those it is level with. */
type Figure = (entry: string, tied: ReadonlySet<string>, contest: Contest) => number;

export interface Criterion {
  figure: Figure;
  /** Which end is the better; by default, the highest. */
  best?: "lowest";
  /** Set for a figure made of scores, whose ends change places where the lowest wins: whose scores those are. */
  scores?: Scope;
  /** Its figure means nothing to a reader. */
  isHidden?: boolean;
}

/** The meetings that count. */
type Scope = (entry: string, tied: ReadonlySet<string>, contest: Contest) => readonly Meeting[];

const everybody: Scope = (entry, _, { meetingsOf }) => meetingsOf(entry);

const matchesWithTied: Scope = (entry, tied, { meetingsOf }) =>
  meetingsOf(entry).filter(({ opponents }) => opponents.some((other) => tied.has(other.entry)));

const amongTied: Scope = (entry, tied, contest) =>
  oneToOne(matchesWithTied(entry, tied, contest)).filter(({ opponents }) => tied.has(opponents[0]?.entry ?? ""));

/** Where the lowest wins, an opponent with no score must not count as an unbeatable one. */
function balanceIn(unit: Unit, scope: Scope, ...[entry, tied, contest]: Parameters<Figure>): Balance {
  const meetings = scope(entry, tied, contest);
  const isComparable = ({ own, opponents }: Meeting): boolean =>
    own.score !== null && (opponents[0]?.score ?? null) !== null;
  const [won, lost] = balanceOf(
    unit === "score" && contest.lowestWins ? meetings.filter(isComparable) : meetings,
    unit,
  );
  const extra = unit === "score" && scope === everybody ? contest.scoreOf(entry) - balanceOf(meetings, unit)[0] : 0;
  return [won + extra, lost];
}

function ofBalance(unit: Unit, scope: Scope, measure: (balance: Balance) => number): Criterion {
  return {
    figure: (...given) => measure(balanceIn(unit, scope, ...given)),
    ...(unit === "score" && { scores: scope }),
  };
}

/** Shares are compared to three decimals. */
function share(unit: Unit, scope = everybody): Criterion {
  return ofBalance(unit, scope, ([won, lost]) => (won + lost > 0 ? Math.round((1000 * won) / (won + lost)) / 1000 : 0));
}

function difference(unit: Unit, scope = everybody): Criterion {
  return ofBalance(unit, scope, ([won, lost]) => Number((won - lost).toFixed(9)));
}

function total(scope: Scope, value: (meeting: Meeting) => number): Figure {
  return (...given) => sum(scope(...given), value);
}

function fewestLostBy(...outcomes: Outcome[]): Criterion {
  const figure = total(everybody, ({ result, outcome }) => Number(result === "lost" && outcomes.includes(outcome)));
  return { figure, best: "lowest" };
}

function opponentsPoints(weights: Record<Meeting["result"], number>): Criterion {
  return {
    figure: (entry, _, { meetingsOf, pointsOf }) =>
      sum(
        oneToOne(meetingsOf(entry)),
        ({ opponents, result }) => weights[result] * pointsOf(opponents[0]?.entry ?? ""),
      ),
  };
}

/** Where the lowest wins, it goes ahead of every criterion made of scores, so that a missing time is no advantage. */
export function scoresRecorded(scope: Scope): Criterion {
  return { figure: total(scope, ({ own }) => Number(own.score !== null)) };
}

const wins = ({ result }: Meeting): number => Number(result === "won");

export const CRITERIA = {
  wins: { figure: total(everybody, wins) },
  points: { figure: (entry, _, { pointsOf }) => pointsOf(entry) },
  head_to_head: {
    figure: (entry, tied, contest) => (tied.size === 2 ? sum(amongTied(entry, tied, contest), wins) : 0),
  },
  match_share: share("matches"),
  fewest_forfeits: fewestLostBy("defaulted", "double_default", "walkover", "double_walkover", "retired"),
  fewest_defaults: fewestLostBy("defaulted", "double_default"),
  fewest_walkovers: fewestLostBy("walkover", "double_walkover"),
  fewest_retirements: fewestLostBy("retired"),
  set_share: share("sets"),
  game_share: share("games"),
  score_share: share("score"),
  tied_match_share: share("matches", amongTied),
  tied_set_share: share("sets", amongTied),
  tied_game_share: share("games", amongTied),
  tied_score_share: share("score", amongTied),
  tied_points: { figure: total(matchesWithTied, ({ points }) => points) },
  tied_score_difference: difference("score", amongTied),
  tied_score_for: { figure: total(matchesWithTied, ({ own }) => own.score ?? 0), scores: matchesWithTied },
  set_difference: difference("sets"),
  game_difference: difference("games"),
  score_difference: difference("score"),
  score_for: { figure: (entry, _, { scoreOf }) => scoreOf(entry), scores: everybody },
  score_against: {
    figure: total(everybody, ({ opponents }) => opponents[0]?.score ?? 0),
    best: "lowest",
    scores: everybody,
  },
  scores_recorded: scoresRecorded(everybody),
  buchholz: opponentsPoints({ won: 1, drawn: 1, lost: 1 }),
  sonneborn_berger: opponentsPoints({ won: 1, drawn: 0.5, lost: 0 }),
  seed: { figure: (entry, _, { seedOf }) => seedOf(entry), best: "lowest" },
  // Each entrant keeps one ticket, so no other result can change a lot that has been shown.
  lot: { figure: (entry, _, { lot, seedOf }) => seededRandom(`${lot} ${seedOf(entry)}`)(), isHidden: true },
} satisfies Record<string, Criterion>;

export type TieBreak = keyof typeof CRITERIA;
export const TIE_BREAKS = Object.keys(CRITERIA) as [TieBreak, ...TieBreak[]];

export const USUAL_TIE_BREAKS: readonly TieBreak[] = [
  "head_to_head",
  "match_share",
  "fewest_forfeits",
  "fewest_defaults",
  "fewest_walkovers",
  "fewest_retirements",
  "set_share",
  "game_share",
  "score_share",
  "tied_match_share",
  "tied_set_share",
  "tied_game_share",
  "tied_score_share",
];
