import { describeUpdate, type UpdatedEntry } from "../../competition/actions/entry-updates.ts";
import type { Draft } from "../../competition/draft.ts";
import { entrantsOf, findDivision } from "../../competition/entrants.ts";
import type { Entry } from "../../competition/facts/entry.ts";
import type { Facts } from "../../competition/facts/facts.ts";
import { divisionFor } from "../../competition/lookup.ts";
import type { EnteringChoices, ReadingChoices } from "./entry-list/choices.ts";
import { carryOut, type Visibility, visibilityOf } from "./entry-list/enter.ts";
import { planList } from "./entry-list/plan.ts";
import { type EntryList, readTextList, readWorkbookList } from "./entry-list/read-list.ts";
import { inFull, type Reading, refusing } from "./entry-list/reading.ts";
import { isZip } from "./text.ts";

const MAX_NOTICES_OF_A_KIND = 100;

export type ListOptions = ReadingChoices & Partial<Pick<Reading, "encoding" | "entrants" | "held" | "report">>;

export interface EnteredList {
  added: Entry[];
  updated: UpdatedEntry[];
  /** The headings, by who may see what was under them. */
  columns: Record<Visibility, string[]>;
  notices: string[] | undefined;
}

/** What a competition already has that bears on how a list for it is read. */
export function contextOf(facts: Facts, division: string | undefined): Pick<Reading, "entrants" | "held"> {
  const keysOf = (place: "attributes" | "personal"): Set<string> =>
    new Set(facts.entries.all.flatMap((entry) => Object.keys(entry[place])));
  const found = findDivision(facts, divisionFor(facts, division));
  return {
    // A name such as Doubles is enough, but one such as Teams does not say that a list has their players.
    entrants: found && entrantsOf(found) === "pairs" ? "pairs" : found?.eligibility.entrants,
    held: { public: keysOf("attributes"), private: keysOf("personal") },
  };
}

function readingOf(subject: string, options: ListOptions): Reading {
  return { report: refusing(subject), ...options, subject, doubts: [] };
}

/** Reads `name[,emoji]` lines, or a CSV sheet with a header. */
export function readEntrySheet(
  bytes: Uint8Array,
  subject: string,
  encoding?: string,
  options: ListOptions = {},
): EntryList {
  return readTextList(bytes, readingOf(subject, { ...options, encoding }));
}

/** The same for any file, which may be an .xlsx workbook. */
export async function readEntryFile(bytes: Uint8Array, subject: string, options: ListOptions): Promise<EntryList> {
  if (isZip(bytes)) return readWorkbookList(bytes, readingOf(subject, options));
  return readEntrySheet(bytes, subject, options.encoding, options);
}

function firstOf(notices: readonly string[]): string[] {
  const more = notices.length - MAX_NOTICES_OF_A_KIND;
  return more > 0 ? [...notices.slice(0, MAX_NOTICES_OF_A_KIND), `There are ${more} more such notices.`] : [...notices];
}

/** All or nothing. */
export async function enterSheet(draft: Draft, list: EntryList, options: EnteringChoices): Promise<EnteredList> {
  const plan = await planList(draft, list, options, refusing(list.subject));
  const { added, updated } = await carryOut(draft, plan);
  const columns: EnteredList["columns"] = { public: [], private: [], skipped: [] };
  for (const column of list.columns) columns[visibilityOf(draft.facts, column)].push(column.heading);
  const notices = [
    ...list.notices,
    ...firstOf([...new Set(plan.doubts.map(inFull))]),
    ...plan.steps.flatMap(({ action, name, input }) =>
      action === "skip" ? `${input.code ?? name} is already entered.` : [],
    ),
    ...firstOf(updated.map(describeUpdate)),
  ];
  return { added: [...added.values()], updated, columns, notices: notices.length > 0 ? notices : undefined };
}
