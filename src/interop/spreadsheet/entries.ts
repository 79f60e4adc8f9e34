import { addEntries, withoutDuplicates } from "../../competition/actions/entries.ts";
import { type EntryInput, NewEntry } from "../../competition/actions/entry-input.ts";
import type { Draft } from "../../competition/draft.ts";
import { type Entry, MAX_ENTRIES } from "../../competition/facts/entry.ts";
import { divisionFor } from "../../competition/lookup.ts";
import { parseOrRefuse } from "../../parse.ts";
import { shuffle } from "../../random.ts";
import { BadRequest } from "../../refusal.ts";
import { readEmoji } from "./emoji.ts";
import { evidenceIn, MAX_TITLE_ROWS, recordsIn } from "./layout.ts";
import { columnKey, numberIn, readSheet, refusalAt, type Sheet } from "./read.ts";

const OWN_FIELDS = ["code", "emoji", "division", "status", "rookie", "team_id"];
/** Other columns become attributes, which anybody can read. */
const PERSONAL = /^personal\.|e_?mail|phone|mobile|address|contact|birth|^dob$/;
const FLAGS = new Map([
  ...["true", "yes", "y", "1", "x"].map((word) => [word, true] as const),
  ...["false", "no", "n", "0"].map((word) => [word, false] as const),
]);

interface EntrySheet extends Pick<Sheet, "subject" | "notices"> {
  entries: { line: number; input: EntryInput }[];
}

function inputFrom(sheet: Sheet, line: number, fields: ReadonlyMap<string, string>): EntryInput {
  const name = fields.get("name");
  if (name === undefined) throw refusalAt(sheet, line, "the name is empty. Fill it in, or remove the row.");
  if (name.includes("\n")) throw refusalAt(sheet, line, "the name runs over several lines. Is a quote left open?");
  const [emoji, rookie] = [fields.get("emoji"), fields.get("rookie")];
  const others = [...fields].filter(([key]) => key !== "name" && !OWN_FIELDS.includes(key));
  const kept = (isPersonal: boolean): object | undefined => {
    const own = others.filter(([key]) => PERSONAL.test(key) === isPersonal);
    const value = (cell: string): unknown => (isPersonal ? cell : (numberIn(cell) ?? cell));
    const pairs = own.map(([key, cell]) => [key.replace(/^(personal|attributes)\./, ""), value(cell)]);
    return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
  };
  const given = {
    name: name.replace(/\s+/g, " "),
    code: fields.get("code"),
    team_id: fields.get("team_id"),
    division: fields.get("division")?.toLowerCase(),
    status: fields.has("status") ? columnKey(fields.get("status") ?? "") : undefined,
    emoji: emoji && readEmoji(sheet, line, emoji),
    rookie: rookie && (FLAGS.get(rookie.toLowerCase()) ?? rookie),
    attributes: kept(false),
    personal: kept(true),
  };
  const input = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  return parseOrRefuse(NewEntry, input, `${sheet.subject}, line ${line}`);
}

/** Reads `name[,emoji]` lines, or a sheet with a header. */
export function readEntrySheet(bytes: Uint8Array, subject: string, encoding?: string): EntrySheet {
  const sheet = readSheet(bytes, {
    subject,
    encoding,
    maxRows: MAX_ENTRIES + MAX_TITLE_ROWS + 1,
    evidence: evidenceIn,
  });
  const entries = recordsIn(sheet).map(({ line, fields }) => ({ line, input: inputFrom(sheet, line, fields) }));
  if (entries.length === 0) throw new BadRequest(`${subject} holds no entries. Put one name on each line.`);
  return { subject, entries, notices: sheet.notices };
}

interface EnterOptions {
  division?: string | undefined;
  shuffle?: boolean | undefined;
  /** Passes over those already entered, instead of refusing them. */
  duplicates?: "skip" | undefined;
}

/** Voters could not tell two of one name apart, and a file sent twice is seldom meant. */
function checkNamesAreNew({ facts }: Draft, sheet: EntrySheet): void {
  const places = new Map(
    facts.entries.all.map(({ division, name, code }) => [`${division} ${name}`, `entered, as ${code}`]),
  );
  for (const { line, input } of sheet.entries) {
    const key = `${divisionFor(facts, input.division, `${sheet.subject}, line ${line}, division`)} ${input.name}`;
    const place = places.get(key);
    if (place) throw refusalAt(sheet, line, `${input.name} is already ${place}. Remove or rename it.`);
    places.set(key, `on line ${line}`);
  }
}

/** All or nothing. */
export async function enterSheet(
  draft: Draft,
  sheet: EntrySheet,
  options: EnterOptions,
): Promise<{ added: Entry[]; notices: string[] | undefined }> {
  const given = sheet.entries.map(({ line, input }) => ({ line, input: { division: options.division, ...input } }));
  const inputs = given.map(({ input }) => input);
  const kept = options.duplicates ? withoutDuplicates(draft.facts, inputs) : { fresh: inputs, notices: [] };
  const fresh = new Set<EntryInput>(kept.fresh);
  const listed = given.filter(({ input }) => fresh.has(input));
  checkNamesAreNew(draft, { ...sheet, entries: listed });

  const entries = options.shuffle ? shuffle(listed, Math.random) : listed;
  const added = await addEntries(
    draft,
    entries.map(({ input }) => input),
    (index, field) => `${sheet.subject}, line ${entries[index]?.line}, ${field}`,
  );
  const notices = [...sheet.notices, ...kept.notices];
  return { added, notices: notices.length > 0 ? notices : undefined };
}
