import { addEntries, withoutDuplicates } from "../competition/actions/entries.ts";
import { type EntryInput, NewEntry } from "../competition/actions/entry-input.ts";
import type { Draft } from "../competition/draft.ts";
import { type Entry, MAX_ENTRIES } from "../competition/facts/entry.ts";
import { divisionFor } from "../competition/lookup.ts";
import { parseOrRefuse } from "../parse.ts";
import { shuffle } from "../random.ts";
import { BadRequest } from "../refusal.ts";
import { columnKey, numberIn, readSheet, recordsUnder, refusalAt, type Sheet, type SheetRow } from "./sheet.ts";
import { looksLikeEmoji, readEmoji } from "./sheet-emoji.ts";

/** In order of preference. */
const NAME_HEADINGS = ["name", "names", "entry_name", "team_name", "entry", "entries", "team", "teams", "player"];
const OWN_FIELDS = ["code", "emoji", "division", "status", "rookie", "team_id"];
/** Other columns become attributes, which anybody can read. */
const PERSONAL = /^personal\.|e_?mail|phone|mobile|address|contact|birth|^dob$/;
const MAX_TITLE_ROWS = 10;
const FLAGS = new Map([
  ...["true", "yes", "y", "1", "x"].map((word) => [word, true] as const),
  ...["false", "no", "n", "0"].map((word) => [word, false] as const),
]);

export interface EntrySheet extends Pick<Sheet, "subject" | "notices"> {
  entries: { line: number; input: EntryInput }[];
}

function nameKeyIn(cells: readonly string[]): string | undefined {
  const keys = cells.map(columnKey);
  if (looksLikeEmoji(cells[1] ?? "")) return undefined;
  return NAME_HEADINGS.find((heading) => keys.includes(heading)) ?? (keys.indexOf("emoji") > 0 ? keys[0] : undefined);
}

/** In a plain list, Team or Player further down is an entry like any other. */
function headerOf({ rows }: Sheet): SheetRow | undefined {
  const firstEntry = rows.findIndex(({ cells }) => looksLikeEmoji(cells[1] ?? ""));
  return rows
    .slice(0, Math.min(MAX_TITLE_ROWS + 1, firstEntry < 0 ? Infinity : firstEntry))
    .find(({ cells }, index) => {
      const key = nameKeyIn(cells);
      return key && (index === 0 || cells.length > 1 || (key === "name" && index <= 2));
    });
}

function recordsIn(sheet: Sheet): { line: number; fields: Map<string, string> }[] {
  const header = headerOf(sheet);
  if (header) {
    for (const { line, cells } of sheet.rows.slice(0, sheet.rows.indexOf(header))) {
      sheet.notices.push(`Line ${line} ("${cells[0]?.slice(0, 60)}") was passed over, as a title above the header.`);
    }
    const nameAt = header.cells.map(columnKey).indexOf(nameKeyIn(header.cells) ?? "");
    const records = recordsUnder(sheet, header);
    const nameKey = columnKey(header.cells[nameAt] ?? "");
    const renamed = ([key, cell]: [string, string]): [string, string] => [key === nameKey ? "name" : key, cell];
    return records.map(({ line, fields }) => ({ line, fields: new Map([...fields].map(renamed)) }));
  }
  return sheet.rows.map(({ line, cells: [name = "", emoji = "", ...more] }) => {
    if (more.length > 0) {
      const remedy = 'Put a name that holds a comma in "quotes", or add a header row with a column called name.';
      throw refusalAt(sheet, line, `with no header, a line is a name and perhaps an emoji. ${remedy}`);
    }
    return { line, fields: new Map(Object.entries({ name, emoji }).filter(([, cell]) => cell !== "")) };
  });
}

function inputFrom(sheet: Sheet, line: number, fields: ReadonlyMap<string, string>): EntryInput {
  const name = fields.get("name");
  if (name === undefined) throw refusalAt(sheet, line, "the name is empty. Fill it in, or remove the row.");
  if (name.includes("\n")) throw refusalAt(sheet, line, "the name runs over several lines. Is a quote left open?");
  const [emoji, rookie] = [fields.get("emoji"), fields.get("rookie")];
  const others = [...fields].filter(([key]) => key !== "name" && !OWN_FIELDS.includes(key));
  const kept = (isPersonal: boolean): object | undefined => {
    const own = others.filter(([key]) => PERSONAL.test(key) === isPersonal);
    const value = (cell: string): unknown => (isPersonal ? cell : (numberIn(sheet, cell) ?? cell));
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
    evidence: (cells) => (nameKeyIn(cells) ? MAX_ENTRIES : Number(cells[1] === "" || looksLikeEmoji(cells[1] ?? ""))),
  });
  const entries = recordsIn(sheet).map(({ line, fields }) => ({ line, input: inputFrom(sheet, line, fields) }));
  if (entries.length === 0) throw new BadRequest(`${subject} holds no entries. Put one name on each line.`);
  return { subject, entries, notices: sheet.notices };
}

export interface EnterOptions {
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
