import type { Command } from "commander";
import { type DatabaseOptions, databaseCommand } from "./desk.ts";

export function addRestore(program: Command): void {
  databaseCommand(program, "restore <file>")
    .description("replace the whole database with a backup, after backing it up; running servers follow")
    .action(async (file: string, options: DatabaseOptions) => {
      const { restoreBackup } = await import("../src/store/restore.ts");
      const previous = await restoreBackup(options.databaseUrl, file);
      console.log(`Restored ${file}.`);
      if (previous) console.log(`What it replaced is in ${previous}`);
    });
}
