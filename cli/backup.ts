import type { Command } from "commander";
import { type DatabaseOptions, databaseCommand, withDesk } from "./desk.ts";

export function addBackup(program: Command): void {
  databaseCommand(program, "backup [file]")
    .description("copy the whole database to a file, even while it is in use, and print the file's path")
    .action(async (path: string | undefined, options: DatabaseOptions) => {
      console.log(await withDesk(options, (desk) => desk.store.backup({ label: "manual", path })));
    });
}
