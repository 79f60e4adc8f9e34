import type { Schemas } from "../api/client.ts";
import type { Stage } from "./stages.tsx";

export type TieBreak = Schemas["TieBreak"];

/** Each as it follows "ahead on". */
export const TIE_BREAK_NAMES: Record<TieBreak["by"], string> = {
  wins: "matches won",
  points: "points, with draws",
  head_to_head: "wins against each other",
  match_share: "share of matches won",
  fewest_forfeits: "fewest matches given up",
  fewest_defaults: "fewest defaults",
  fewest_walkovers: "fewest walkovers given",
  fewest_retirements: "fewest retirements",
  set_share: "share of sets won",
  game_share: "share of games won",
  score_share: "share of the score",
  tied_match_share: "share of matches won among those level",
  tied_set_share: "share of sets won among those level",
  tied_game_share: "share of games won among those level",
  tied_score_share: "share of the score among those level",
  tied_points: "points among those level",
  tied_score_difference: "score difference among those level",
  tied_score_for: "total score among those level",
  set_difference: "set difference",
  game_difference: "game difference",
  score_difference: "score difference",
  score_for: "total score",
  score_against: "score against",
  scores_recorded: "scores or times recorded",
  buchholz: "opponents’ points (Buchholz)",
  sonneborn_berger: "points of those beaten (Sonneborn–Berger)",
  seed: "seeding",
  lot: "the drawing of lots",
  organiser: "the organiser’s decision",
};

export function plain(figure: number): string {
  return figure.toLocaleString("en", { maximumFractionDigits: 6 });
}

export function signed(figure: number): string {
  return figure.toLocaleString("en", { maximumFractionDigits: 6, signDisplay: "exceptZero" });
}

function share(figure: number): string {
  return figure.toLocaleString("en", { style: "percent", maximumFractionDigits: 1 });
}

/** "score difference: +5 to +1" */
export function tieBreakInWords({ by, figures }: TieBreak, { format }: Stage): string {
  const name = by === "score_for" && format === "league" ? "game points" : TIE_BREAK_NAMES[by];
  const write = by.endsWith("_share") ? share : by.endsWith("_difference") ? signed : plain;
  return figures ? `${name}: ${figures.map(write).join(" to ")}` : name;
}
