import type { ReactNode } from "react";
import type { Body } from "../../api/client.ts";
import { Check, Field, type Option, Select } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import { SCALES } from "../../rankings/policy.ts";

export type NewStage = Body<"POST /stages">;
export type FormatName = NewStage["format"];

/** A number, unless it has `choices` or is a `flag`. Left empty, the server's default applies. */
interface Setting {
  label: string;
  usual?: string;
  choices?: readonly Option[];
  flag?: true;
}

const SETTINGS = {
  third_place: { label: "Play for third place", flag: true },
  per_match: { label: "Teams in a match", usual: "2" },
  advance: { label: "Going on from each", usual: "Half" },
  best_of: { label: "Best of", usual: "1" },
  best_of_final: { label: "Final’s length", usual: "As the others" },
  groups: { label: "Groups", usual: "Automatic" },
  legs: { label: "Times each pair meets", usual: "1" },
  rounds: { label: "Rounds", usual: "Automatic" },
  appearances: { label: "Matches for each team", usual: "As many as fit" },
  rest: { label: "Slots of rest between", usual: "Automatic" },
  arity: { label: "At most so many teams", usual: "All" },
  grand_final: {
    label: "Grand final",
    choices: [
      ["", "Replayed if needed"],
      ["single", "One match"],
      ["none", "None"],
    ],
  },
  consolation: {
    label: "Who gets the second chance",
    choices: [
      ["", "First-round losers"],
      ["first-match", "First-match losers"],
      ["feed-in", "Losers of any round"],
      ["voluntary", "Whoever asks"],
    ],
  },
  rating_scale: { label: "Results move ratings", choices: [["", "No"], ...SCALES] },
  rebuys: {
    label: "Rebuys",
    choices: [
      ["", "Unless declined"],
      ["on-request", "On request"],
    ],
  },
} satisfies Partial<Record<keyof NewStage, Setting>>;

interface Format {
  name: string;
  hint: string;
  settings: (keyof typeof SETTINGS)[];
  /** Shown before anybody asks for more. */
  common?: true;
}

/** Formats whose matches the organiser lists one by one are made through the API. */
export const FORMATS: Partial<Record<FormatName, Format>> = {
  "single-elimination": {
    name: "Knockout",
    hint: "One loss and you are out.",
    settings: ["per_match", "advance", "best_of", "best_of_final", "third_place"],
    common: true,
  },
  "double-elimination": {
    name: "Double elimination",
    hint: "Out after two losses.",
    settings: ["grand_final", "per_match", "best_of", "best_of_final"],
    common: true,
  },
  "round-robin": {
    name: "Round robin",
    hint: "Everybody meets, in one group or several.",
    settings: ["groups", "legs", "best_of"],
    common: true,
  },
  swiss: {
    name: "Swiss",
    hint: "Each round pairs those on equal scores.",
    settings: ["rounds", "best_of"],
    common: true,
  },
  league: {
    name: "League",
    hint: "A planned timetable, for two or more to a match.",
    settings: ["appearances", "per_match", "rest"],
  },
  "level-based": {
    name: "Level-based",
    hint: "Each round pairs those of similar rating.",
    settings: ["rounds", "rating_scale"],
  },
  rolling: { name: "Rolling polls", hint: "Paired as each Discord poll is posted.", settings: [] },
  automatic: { name: "Knockout in fours", hint: "Four to a match, seeded as SRComp does.", settings: ["arity"] },
  consolation: {
    name: "With consolation",
    hint: "Early losers get their own bracket.",
    settings: ["consolation", "best_of"],
  },
  "triple-elimination": { name: "Triple elimination", hint: "Out after three losses.", settings: ["best_of"] },
  compass: { name: "Compass", hint: "Losers move sideways, so all play several times.", settings: ["best_of"] },
  rebuy: { name: "Rebuy", hint: "Early losers may come back in.", settings: ["rebuys", "best_of"] },
  "last-chance": { name: "Last chance", hint: "Losers play on for a way back.", settings: ["best_of"] },
  staggered: { name: "Staggered", hint: "Better seeds join later.", settings: ["best_of"] },
};

function settingsOf(format: FormatName): [string, Setting][] {
  return (FORMATS[format]?.settings ?? []).map((name) => [name, SETTINGS[name]]);
}

export function FormatSettings({ format }: { format: FormatName }): ReactNode {
  return settingsOf(format).map(([name, { label, usual, choices, flag }]) => {
    if (flag) return <Check key={name} {...{ name, label }} />;
    if (choices) return <Select key={name} {...{ name, label }} options={choices} />;
    return <Field key={name} {...{ name, label }} type="number" min={1} placeholder={usual} />;
  });
}

export function readSettings(format: FormatName, fields: Fields): Partial<NewStage> {
  const values = settingsOf(format).map(([name, { choices, flag }]) => {
    if (flag) return [name, fields.checked(name) || undefined];
    return [name, choices ? fields.text(name) : fields.number(name)];
  });
  return Object.fromEntries(values);
}
