import { writeFile } from "node:fs/promises";
import type { Command } from "commander";
import { type CompetitionOptions, competitionCommand, withDesk } from "./desk.ts";
import { fileRefusal } from "./files.ts";

export function addExport(program: Command): void {
  competitionCommand(program, "export [file]")
    .description("write a whole competition as JSON, to a file or to standard output")
    .action(async (file: string | undefined, options: CompetitionOptions) => {
      const { exportCompetition } = await import("../src/interop/native/export.ts");
      const document = await withDesk(options, (desk) =>
        exportCompetition(desk.store, desk.directory.require(options.competition).id),
      );
      const text = `${JSON.stringify(document, null, 2)}\n`;
      if (file === undefined || file === "-") return void process.stdout.write(text);
      // It holds personal details, so only its owner may read it.
      await writeFile(file, text, { mode: 0o600 }).catch((error) => Promise.reject(fileRefusal("write", file, error)));
      console.log(`Exported ${document.competition.slug} to ${file}`);
    });
}
