import { writeFile } from "node:fs/promises";
import type { Command } from "commander";
import { parseOrRefuse } from "../src/parse.ts";
import { type CompetitionOptions, competitionCommand, withDesk } from "./desk.ts";
import { fileRefusal } from "./files.ts";

export function addExport(program: Command): void {
  competitionCommand(program, "export [file]")
    .description("write a whole competition, to a file or to standard output")
    .option("--format <name>", "matchdesk (the default), tods or statcrew")
    .option("--match <id>", "for statcrew: the team tie")
    .action(async (file: string | undefined, options: CompetitionOptions) => {
      const { ExportChoice, exportAs } = await import("../src/interop/export-formats.ts");
      const choice = parseOrRefuse(ExportChoice, options, "The command");
      const { slug, content } = await withDesk(options, async (desk) => {
        const { facts } = await desk.read(options.competition);
        return { slug: facts.competition.slug, ...(await exportAs(desk.store, facts, choice)) };
      });
      const text = typeof content === "string" ? content : `${JSON.stringify(content, null, 2)}\n`;
      if (file === undefined || file === "-") return void process.stdout.write(text);
      // It may hold personal details, so only its owner may read it.
      await writeFile(file, text, { mode: 0o600 }).catch((error) => Promise.reject(fileRefusal("write", file, error)));
      console.log(`Exported ${slug} to ${file}`);
    });
}
