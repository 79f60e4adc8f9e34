import type { Command } from "commander";
import { readJson } from "../../src/text.ts";
import { COMMAND_LINE, type CompetitionOptions, competitionCommand, withDesk } from "../desk.ts";
import { readGivenFile } from "../files.ts";

export function addImportFrecon(parent: Command): void {
  competitionCommand(parent, "frecon <dump>")
    .description("a file saved from FReCon's /dump, or from /scouting/dump")
    .action(async (file: string, options: CompetitionOptions) => {
      const { readDump } = await import("../../src/interop/frecon/read.ts");
      const { importDump } = await import("../../src/interop/frecon/import.ts");
      const dump = readDump(readJson(await readGivenFile(file), file), file);
      const { counts, slugs, oddities } = await withDesk(options, (desk) =>
        desk.write(COMMAND_LINE, (change) => importDump(change, dump, options.competition)),
      );
      for (const { collection, added, updated, unchanged } of counts) {
        console.log(`${collection}: ${added} added, ${updated} updated, ${unchanged} unchanged`);
      }
      for (const slug of slugs) console.log(`Served at /competitions/${slug}`);
      for (const oddity of oddities) console.log(`Oddity: ${oddity}`);
    });
}
