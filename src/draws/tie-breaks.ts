import { seededRandom } from "../random.ts";
import type { Outcome } from "./outcome.ts";
import { balanceOf, type Meeting, sum } from "./tally.ts";

/** What a criterion may look at. */
export interface Contest {
  meetingsOf: (entry: string) => readonly Meeting[];
  pointsOf: (entry: string) => number;
  /** From 1. */
  seedOf: (entry: string) => number;
  /** The seed of the lot. */
  lot: number | string;
}

/** An entrant's merit among those it is level with; higher is better. */
export type Criterion = (entry: string, tied: ReadonlySet<string>, contest: Contest) => number;

type Kind = Parameters<typeof balanceOf>[1];

function among(meetings: readonly Meeting[], tied: ReadonlySet<string>): Meeting[] {
  return meetings.filter(({ opponent }) => opponent !== null && tied.has(opponent));
}

/** Shares are compared to three decimals. */
function shareIn(meetings: readonly Meeting[], kind: Kind): number {
  const [won, lost] = balanceOf(meetings, kind);
  return won + lost > 0 ? Math.round((1000 * won) / (won + lost)) : 0;
}

function share(kind: Kind): Criterion {
  return (entry, _, { meetingsOf }) => shareIn(meetingsOf(entry), kind);
}

function shareAmongTied(kind: Kind): Criterion {
  return (entry, tied, { meetingsOf }) => shareIn(among(meetingsOf(entry), tied), kind);
}

function difference(kind: Kind): Criterion {
  return (entry, _, { meetingsOf }) => {
    const [won, lost] = balanceOf(meetingsOf(entry), kind);
    return won - lost;
  };
}

function fewestLostBy(...outcomes: Outcome[]): Criterion {
  return (entry, _, { meetingsOf }) =>
    -sum(meetingsOf(entry), ({ result, outcome }) => Number(result === "lost" && outcomes.includes(outcome)));
}

function opponentsPoints(weights: Record<Meeting["result"], number>): Criterion {
  return (entry, _, { meetingsOf, pointsOf }) =>
    sum(meetingsOf(entry), ({ opponent, result }) => (opponent === null ? 0 : weights[result] * pointsOf(opponent)));
}

export const CRITERIA = {
  wins: (entry, _, { meetingsOf }) => balanceOf(meetingsOf(entry), "matches")[0],
  points: (entry, _, { pointsOf }) => pointsOf(entry),
  head_to_head: (entry, tied, { meetingsOf }) =>
    tied.size === 2 ? balanceOf(among(meetingsOf(entry), tied), "matches")[0] : 0,
  match_share: share("matches"),
  fewest_forfeits: fewestLostBy("defaulted", "double_default", "walkover", "double_walkover", "retired"),
  fewest_defaults: fewestLostBy("defaulted", "double_default"),
  fewest_walkovers: fewestLostBy("walkover", "double_walkover"),
  fewest_retirements: fewestLostBy("retired"),
  set_share: share("sets"),
  game_share: share("games"),
  score_share: share("score"),
  tied_match_share: shareAmongTied("matches"),
  tied_set_share: shareAmongTied("sets"),
  tied_game_share: shareAmongTied("games"),
  tied_score_share: shareAmongTied("score"),
  set_difference: difference("sets"),
  game_difference: difference("games"),
  score_difference: difference("score"),
  score_for: (entry, _, { meetingsOf }) => balanceOf(meetingsOf(entry), "score")[0],
  buchholz: opponentsPoints({ won: 1, drawn: 1, lost: 1 }),
  sonneborn_berger: opponentsPoints({ won: 1, drawn: 0.5, lost: 0 }),
  seed: (entry, _, { seedOf }) => -seedOf(entry),
  // Each entrant keeps one ticket, so no other result can change a lot that has been shown.
  lot: (entry, _, { lot, seedOf }) => seededRandom(`${lot} ${seedOf(entry)}`)(),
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
