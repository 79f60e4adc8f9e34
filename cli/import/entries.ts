import { parse } from "node:path";
import type { Command } from "commander";
import { createCompetition } from "../../src/competition/actions/competitions.ts";
import type { Change } from "../../src/competition/change.ts";
import type { Draft } from "../../src/competition/draft.ts";
import { Conflict } from "../../src/refusal.ts";
import { firstFree, slugFrom } from "../../src/slug.ts";
import { COMMAND_LINE, type CompetitionOptions, competitionCommand, withDesk } from "../desk.ts";
import { readGivenFile } from "../files.ts";

const MAX_SHEET_BYTES = 8 * 1024 * 1024;

interface EntriesOptions extends CompetitionOptions {
  shuffle?: true;
  division?: string;
  encoding?: string;
  skipDuplicates?: true;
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

async function importEntries(file: string, options: EntriesOptions): Promise<void> {
  const { enterSheet, readEntrySheet } = await import("../../src/interop/spreadsheet/entries.ts");
  const sheet = readEntrySheet(await readGivenFile(file, MAX_SHEET_BYTES), file, options.encoding);
  const lines = await withDesk(options, (desk) =>
    desk.write(COMMAND_LINE, async (change) => {
      const draft = await openTarget(change, file, options.competition);
      const duplicates = options.skipDuplicates && "skip";
      const { added, notices = [] } = await enterSheet(draft, sheet, { ...options, duplicates });
      const { competition, entries } = draft.facts;
      const where = change.directory.byId(competition.id)
        ? competition.slug
        : `the new competition ${competition.slug}`;
      return [...notices, `Entered ${added.length} in ${where}, which now has ${entries.size}.`];
    }),
  );
  console.log(lines.join("\n"));
}

export function addImportEntries(parent: Command): void {
  competitionCommand(parent, "entries <file>")
    .description("a list of names, name,emoji lines, or a CSV sheet with a header")
    .option("-s, --shuffle", "enter them in a random order")
    .option("--division <slug>", "for rows that name none")
    .option("--skip-duplicates", "pass over those already entered")
    .option("--encoding <name>", "for a file that is neither Unicode nor Windows-1252, such as shift_jis")
    .action(importEntries);
}
