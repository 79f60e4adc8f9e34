import type { Command } from "commander";
import { readJson } from "../../src/text.ts";
import { COMMAND_LINE, type CompetitionOptions, competitionCommand, withDesk } from "../desk.ts";
import { readGivenFile } from "../files.ts";
import { sizeOf } from "../whole-import.ts";

export function addImportTba(parent: Command): void {
  competitionCommand(parent, "tba <files...>")
    .description("team, match and event files saved from The Blue Alliance's API v3")
    .action(async (names: string[], options: CompetitionOptions) => {
      const { readTba } = await import("../../src/interop/tba/read.ts");
      const { importTba } = await import("../../src/interop/tba/import.ts");
      const contents = names.map(async (name) => ({ name, contents: readJson(await readGivenFile(name), name) }));
      const files = readTba(await Promise.all(contents));
      const { competitions, oddities } = await withDesk(options, (desk) =>
        desk.write(COMMAND_LINE, (change) => importTba(change, files, options.competition)),
      );
      for (const facts of competitions) {
        const { name, slug } = facts.competition;
        console.log(`${name} now has ${sizeOf(facts, facts.matches.size)}. It is served at /competitions/${slug}.`);
      }
      for (const oddity of oddities) console.log(`Oddity: ${oddity}`);
    });
}
