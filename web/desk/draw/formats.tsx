import type { Body } from "../../api/client.ts";
import type { SettingName } from "./settings.tsx";

export type NewStage = Body<"POST /stages">;
export type FormatName = NewStage["format"];

interface Format {
  name: string;
  hint: string;
  /** How its matches come about: all at once, a round at a time, or named one by one. */
  matches: "drawn" | "paired" | "listed" | "rolling";
  settings: SettingName[];
  /** Folded away. */
  rare?: SettingName[];
  /** Shown before anybody asks for more. */
  common?: true;
  hasTable?: true;
}

function knockout(name: string, hint: string, ...settings: SettingName[]): Format {
  return { name, hint, matches: "drawn", settings: [...settings, "best_of", "best_of_final"], rare: ["arity"] };
}

function inRounds(name: string, hint: string, ...rare: SettingName[]): Format {
  return { name, hint, matches: "paired", settings: ["rounds", "best_of"], rare, hasTable: true };
}

export const FORMATS: Record<FormatName, Format> = {
  "single-elimination": {
    ...knockout("Knockout", "One loss and you are out."),
    settings: ["best_of", "best_of_final", "third_place"],
    rare: ["per_match", "advance", "playoffs", "qualifiers", "arity"],
    common: true,
  },
  "double-elimination": {
    ...knockout("Double elimination", "Out after two losses.", "grand_final"),
    rare: ["per_match", "advance", "arity"],
    common: true,
  },
  "round-robin": {
    name: "Round robin",
    hint: "Everybody meets, in one group or several.",
    matches: "drawn",
    settings: ["groups", "legs", "best_of"],
    rare: ["deal", "arity"],
    common: true,
    hasTable: true,
  },
  swiss: { ...inRounds("Swiss", "Each round pairs those on equal scores.", "legs"), common: true },
  league: {
    name: "League",
    hint: "A planned timetable, for two or more to a match.",
    matches: "listed",
    settings: ["appearances", "per_match", "rest"],
    rare: ["slots", "plan"],
    hasTable: true,
  },
  "level-based": {
    ...inRounds("Level-based", "Each round pairs those of similar rating.", "legs", "rating_step"),
    settings: ["rounds", "rating_scale", "best_of"],
  },
  rolling: { name: "Rolling polls", hint: "Paired as each Discord poll is posted.", matches: "rolling", settings: [] },
  automatic: {
    name: "Knockout in fours",
    hint: "Four to a match, seeded as SRComp does.",
    matches: "drawn",
    settings: ["arity"],
  },
  consolation: {
    ...knockout("With consolation", "Early losers get their own bracket.", "consolation"),
    rare: ["feed_rounds", "arity"],
  },
  "triple-elimination": knockout("Triple elimination", "Out after three losses."),
  compass: knockout("Compass", "Losers move sideways, so all play several times."),
  rebuy: knockout("Rebuy", "Early losers may come back in.", "rebuys"),
  "last-chance": knockout("Last chance", "Losers play on for a way back."),
  staggered: knockout("Staggered", "Better seeds join later."),
  "ad-hoc": inRounds("Rounds by hand", "You pair each round, and a table is kept."),
  custom: {
    name: "Bracket by hand",
    hint: "You add each match, and say who goes on.",
    matches: "listed",
    settings: [],
  },
};
