/** Why a request was refused. These never change, though more may be added. */
export const REASONS = [
  "invalid",
  "signed_out",
  "forbidden",
  "not_found",
  "conflict",
  "outdated",
  "too_large",
  "too_many_requests",
  "unavailable",
  "already_exists",
  "played_matches",
  "results_missing",
  "not_eligible",
  "no_stage",
  "does_not_fit",
  "court_taken",
  "needs_two_officials",
] as const;
export type Reason = (typeof REASONS)[number];

/** Each way round a refusal: a query to repeat the write with, or else something to see to first. */
export const REMEDIES = {
  clear_results: { query: { cascade: "clear" } },
  swap_entrants: { query: { cascade: "swap" } },
  edit_entries: {},
  edit_stages: {},
  edit_periods: {},
  edit_venue: {},
  edit_court_rules: {},
  edit_score_sheets: {},
  enter_results: {},
  see_warnings: {},
} as const;
export type Remedy = keyof typeof REMEDIES;

export interface Fault {
  /** Such as `matches[2].teams`; empty for the value as a whole. */
  field: string;
  message: string;
}

/**
 * A refusal whose two readers need different words. Routes, headers, flags and JSON keys go only in `forPrograms`.
 * Here, as in a plain string, a message about one field starts with its path and a colon.
 */
export interface Wording {
  /** What both are told first. */
  message?: string;
  forPrograms?: string;
  /** For the pages. */
  forPeople?: string;
  reason?: Reason;
  remedies?: readonly Remedy[];
  /** In people's words, when several fields are at fault. */
  fields?: readonly Fault[];
}

const FIELD_PREFIX = /^((?:[a-z_]+|\[\d+\])(?:\.[^\s:]+|\[\d+\])*): /;

/** Keys that mean nothing to people once their underscores are gone. */
const LABELS = new Map([
  ["slug", "name in links"],
  ["team_id", "person or team"],
  ["match_known", "known people"],
  ["per_match", "entrants in a match"],
  ["max_end_time", "latest end"],
  ["max_predictions", "most predictions"],
  ["attributes", "details"],
  ["from", "qualifying stage"],
  ["at", "time"],
  ["url", "address"],
  ["tie_format", "team tie"],
  ["where", "filter"],
  ["locks_at", "lock time"],
]);

function wordsFor(key: string): string {
  return LABELS.get(key) ?? key.replace(/_ids?$/, "").replaceAll("_", " ");
}

/** For the audit trail, such as "name, best of". */
export function listFields(keys: readonly string[]): string {
  return keys.map(wordsFor).join(", ");
}

/** A name for a field that no form has labelled: `payouts[1].place` is "Place in row 2". */
function labelOf(field: string): string {
  const [, row, key = "entry"] = /(?:\[(\d+)\]\.)?([^.[\]]+)(?:\[\d+\])*$/.exec(field) ?? [];
  const words = wordsFor(key);
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}${row ? ` in row ${Number(row) + 1}` : ""}`;
}

export function labelled({ field, message }: Fault): Fault & { label: string } {
  return { field, label: field && labelOf(field), message };
}

export function describeFault(fault: Fault): string {
  const { label, message } = labelled(fault);
  return label ? `${label}: ${message}` : message;
}

function joined(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

/** What each reader is told, and the fields that it is about. */
export function readWording(wording: Wording): { description: string; plain: string; fields: readonly Fault[] } {
  const description = joined(wording.message, wording.forPrograms);
  const plain = joined(wording.message, wording.forPeople);
  const [prefix = "", field] = FIELD_PREFIX.exec(description) ?? [];
  if (wording.fields || field === undefined) return { description, plain, fields: wording.fields ?? [] };
  const fault = { field, message: plain.startsWith(prefix) ? plain.slice(prefix.length) : plain };
  return { description, plain: describeFault(fault), fields: [fault] };
}

/** A few words that differ between the two readers. */
export interface Term {
  forPrograms: string;
  forPeople: string;
}

/** A key or a value, as the API writes it and as people would. */
export function term(forPrograms: string, forPeople = wordsFor(forPrograms)): Term {
  return { forPrograms, forPeople };
}

/** Such as "1 Jun 2030". */
export function spokenDay(day: string): string {
  const parts = new Date(day).toUTCString().split(" ").slice(1, 4);
  return parts.join(" ").replace(/^0/, "");
}

export function dayTerm(day: string | null): Term {
  return term(String(day), day === null ? "no day" : spokenDay(day));
}

/** For a sentence that both readers get, but for its terms: worded`Try a ${term("group_size")} of 4.` */
export function worded(texts: TemplateStringsArray, ...parts: (Term | string | number | undefined)[]): Wording {
  const write = (reader: keyof Term): string =>
    String.raw({ raw: texts }, ...parts.map((part) => (typeof part === "object" ? part[reader] : part)));
  return { forPrograms: write("forPrograms"), forPeople: write("forPeople") };
}
