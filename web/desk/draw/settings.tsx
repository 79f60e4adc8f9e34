import type { ReactNode } from "react";
import type { Stage } from "../../competition/stages.tsx";
import { Check, Field, NUMBER, type Option, Select, TextArea } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import { SCALES } from "../../rankings/policy.ts";
import type { NewStage } from "./formats.tsx";

/** A number, unless it has `choices` or a `kind`. Left empty, the server's default applies. */
interface Setting {
  label: string;
  usual?: string;
  hint?: string;
  min?: number;
  choices?: readonly Option[];
  kind?: "flag" | "text";
  /** It shapes a league's plan, and is not kept with the stage. */
  plans?: true;
}

const SETTINGS = {
  third_place: { label: "Play for third place", kind: "flag" },
  lowest_wins: { label: "The lowest score or time wins", kind: "flag" },
  per_match: { label: "Teams in a match", usual: "Automatic", min: 2 },
  advance: { label: "Going on from each", usual: "Half" },
  best_of: { label: "Best of", usual: "1" },
  best_of_final: { label: "Final is best of", usual: "As the others" },
  groups: { label: "Groups", usual: "Automatic" },
  legs: { label: "Times each pair meets", usual: "1" },
  rounds: { label: "Rounds", usual: "Until you end it" },
  appearances: { label: "Matches for each team", usual: "As many as fit", plans: true },
  rest: { label: "Slots of rest between", usual: "Automatic", min: 0, plans: true },
  slots: { label: "At most so many slots", usual: "All that are free", plans: true },
  plan: {
    label: "A ready-made plan",
    usual: "1 | 2 | 3 | 4",
    hint: "One time slot to a line. Numbers stand for the entries, in order.",
    kind: "text",
    plans: true,
  },
  arity: { label: "At most so many teams", usual: "All", min: 2 },
  qualifiers: { label: "Stop when so many are left", usual: "Play to a winner", hint: "For a qualifying draw." },
  feed_rounds: { label: "Last round whose losers join", usual: "All", hint: "For losers of any round." },
  rating_step: { label: "Rating gained by a win", usual: "0", min: 0, hint: "For pairing only." },
  playoffs: {
    label: "Losers play on",
    choices: [
      ["", "No"],
      ["all", "For every place"],
    ],
  },
  deal: {
    label: "Seeds go into groups",
    choices: [
      ["", "There and back"],
      ["straight", "Always from the first"],
    ],
  },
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
  withdrawn_results: {
    label: "If somebody withdraws",
    choices: [
      ["", "Their results stand"],
      ["annul", "Their results are struck out"],
    ],
  },
  point_cap: { label: "A set ends at the latest on", usual: "As the sport has it", min: 0 },
  serve_rule: {
    label: "Serving",
    choices: [
      ["", "As the sport has it"],
      ["tennis", "A game each"],
      ["table-tennis", "Two points each"],
      ["rally-winner", "Whoever won the rally"],
      ["side-out", "Only the server scores"],
      ["side-out-doubles", "Only the server scores, in doubles"],
      ["none", "Nobody serves"],
    ],
  },
} satisfies Partial<Record<keyof NewStage, Setting>>;

export type SettingName = keyof typeof SETTINGS;

/** A value that only a program can set is shown as such, and stays until another is chosen. */
const SET_ELSEWHERE: Option = ["kept", "As already set"];

function Control({ name, value }: { name: SettingName; value: unknown }): ReactNode {
  const { label, usual, hint, min = 1, choices, kind }: Setting = SETTINGS[name];
  if (kind === "flag") return <Check {...{ name, label }} defaultChecked={value === true} />;
  if (kind === "text") return <TextArea {...{ name, label, hint }} placeholder={usual} />;
  const defaultValue = value === undefined || value === null ? "" : String(value);
  if (!choices) return <Field {...{ name, label, hint, min, defaultValue }} {...NUMBER} placeholder={usual} />;
  if (Array.isArray(value)) return <Select {...{ name, label }} options={[SET_ELSEWHERE, ...choices]} />;
  return <Select {...{ name, label, hint, defaultValue }} options={choices} />;
}

/** The controls of these settings, for a new stage or as a stage has them. */
export function Settings({ names, stage }: { names: readonly SettingName[]; stage?: Stage }): ReactNode {
  return names
    .filter((name) => !stage || !("plans" in SETTINGS[name]))
    .map((name) => <Control key={name} name={name} value={stage && Reflect.get(stage, name)} />);
}

/** Those that the form has no control for are undefined. */
export function readSettings(fields: Fields): Pick<NewStage, SettingName> {
  const values = Object.entries<Setting>(SETTINGS).map(([name, { choices, kind }]) => {
    if (kind === "flag") return [name, fields.checked(name) || undefined];
    return [name, choices || kind ? fields.text(name) : fields.number(name)];
  });
  return Object.fromEntries(values);
}
