import { parse } from "node:path";
import { type Command, Option } from "commander";
import { z } from "zod";
import { createCompetition } from "../../src/competition/actions/competitions.ts";
import type { Change } from "../../src/competition/change.ts";
import type { Draft } from "../../src/competition/draft.ts";
import type { EnteredList } from "../../src/interop/spreadsheet/entries.ts";
import { EnteringChoices, ReadingChoices, Role } from "../../src/interop/spreadsheet/entry-list/choices.ts";
import { parseOrRefuse } from "../../src/parse.ts";
import { Conflict } from "../../src/refusal.ts";
import { firstFree, slugFrom } from "../../src/slug.ts";
import { COMMAND_LINE, type CompetitionOptions, competitionCommand, withDesk } from "../desk.ts";
import { readGivenFile } from "../files.ts";

const MAX_SHEET_BYTES = 8 * 1024 * 1024;

interface EntriesOptions extends CompetitionOptions {
  encoding?: string;
  skipDuplicates?: true;
  update?: true;
}

const Choices = z.object({ ...ReadingChoices.shape, ...EnteringChoices.shape });

/** The flags are the query's options, spelled for a command line. */
function choicesIn(options: EntriesOptions): z.infer<typeof Choices> {
  const given = Object.entries(options).map(([flag, value]) => [
    flag.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
    value === true ? "true" : value,
  ]);
  const duplicates = options.update ? "update" : options.skipDuplicates && "skip";
  return parseOrRefuse(Choices, { ...Object.fromEntries(given), duplicates }, "An option");
}

/** No import adds to a sample, so in its place the list starts a competition of its own. */
async function openTarget(change: Change, file: string, named: string | undefined): Promise<Draft> {
  const { directory } = change;
  const listing = directory.find(named);
  if (listing && listing.origin?.kind !== "sample") return change.open(listing.id);
  if (listing && named) throw new Conflict(`${named} is a sample, and no import adds to one. Name another.`);
  const slug = named ?? firstFree(slugFrom(parse(file).name, "entries"), (each) => directory.find(each) !== undefined);
  return createCompetition(change, { slug, name: slug, ...(named === undefined && { default: true }) });
}

function columnLines({ columns }: EnteredList): string[] {
  const skipped = columns.skipped[0] ? [`Columns skipped: ${columns.skipped.join(", ")}.`] : [];
  const listed = (headings: string[]): string => headings.join(", ") || "none";
  return [`Public columns: ${listed(columns.public)}.`, `Private columns: ${listed(columns.private)}.`, ...skipped];
}

async function importEntries(file: string, options: EntriesOptions): Promise<void> {
  const { contextOf, enterSheet, readEntryFile } = await import("../../src/interop/spreadsheet/entries.ts");
  const choices = choicesIn(options);
  const bytes = await readGivenFile(file, MAX_SHEET_BYTES);
  const lines = await withDesk(options, async (desk) => {
    const listing = desk.directory.find(options.competition);
    const existing = listing && listing.origin?.kind !== "sample" ? await desk.read(listing.slug) : undefined;
    const context = existing && contextOf(existing.facts, choices.division);
    const list = await readEntryFile(bytes, file, { ...choices, ...context, encoding: options.encoding });
    return desk.write(COMMAND_LINE, async (change) => {
      const draft = await openTarget(change, file, options.competition);
      const entered = await enterSheet(draft, list, choices);
      const { competition, entries } = draft.facts;
      const where = change.directory.byId(competition.id)
        ? competition.slug
        : `the new competition ${competition.slug}`;
      const updated = options.update ? ` and updated ${entered.updated.length}` : "";
      return [
        ...(entered.notices ?? []),
        ...(list.hasHeader || list.columns.some(({ role }) => role !== "name" && role !== "emoji")
          ? columnLines(entered)
          : []),
        `Entered ${entered.added.length}${updated} in ${where}, which now has ${entries.size}.`,
      ];
    });
  });
  console.log(lines.join("\n"));
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function addImportEntries(parent: Command): void {
  competitionCommand(parent, "entries <file>")
    .description("a list of names, name,emoji lines, or a CSV or .xlsx sheet with a header")
    .option("-s, --shuffle", "enter them in a random order")
    .option("--division <slug>", "for rows that name none")
    .option("--skip-duplicates", "pass over those already entered")
    .addOption(new Option("--update", "update those already entered, and add the rest").conflicts("skipDuplicates"))
    .option("--match-known", "a name known from another division or competition is that person")
    .option("--person <line:who>", "who is on one line: a team's id, new, or namesake", collect)
    .option("--name-column <heading>", "the column of names, by heading or number")
    .option("--column <heading:role>", `what a column becomes: ${Role.options.join(", ")}`, collect)
    .option("--unrecognised <public|private>", "by default public, except in a form's export")
    .option("--header <true|false>", "whether the first row holds headings")
    .option("--decimal <point|comma>", "the decimal mark of numbers such as 2,150")
    .option("--dates <day-first|month-first>", "the order of dates such as 03/04/2014")
    .option("--sheet <name>", "a workbook's sheet")
    .option("--omit <line>", "a line to leave out", collect)
    .option("--encoding <name>", "for a file that is neither Unicode nor Windows-1252, such as shift_jis")
    .action(importEntries);
}
