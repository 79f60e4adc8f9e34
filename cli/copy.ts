import type { Command } from "commander";
import { type DatabaseOptions, databaseCommand } from "./desk.ts";

export function addCopy(program: Command): void {
  databaseCommand(program, "copy <url>")
    .description("copy the whole installation to another database, such as from SQLite to PostgreSQL")
    .option("--force", "back up, then replace what that database already holds")
    .action(async (target: string, { databaseUrl, force }: DatabaseOptions & { force?: true }) => {
      const { copyDatabase } = await import("../src/store/restore.ts");
      const { from, to, previous } = await copyDatabase(databaseUrl, target, { force });
      console.log(`Copied ${from} to ${to}. Set DATABASE_URL to the copy, and start matchdesk again.`);
      if (previous) console.log(`What it replaced is in ${previous}`);
    });
}
