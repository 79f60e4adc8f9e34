import { type Command, Option } from "commander";
import type { Clock } from "../src/competition/clock.ts";
import type { Desk } from "../src/competition/desk.ts";
import type { Actor } from "../src/competition/event.ts";
import { Slug } from "../src/competition/facts/fields.ts";
import { openDesk } from "../src/competition/open.ts";
import { parseOrRefuse } from "../src/parse.ts";

/** How the audit trail names changes made by a command. */
export const COMMAND_LINE: Actor = { name: "command line" };

export interface DatabaseOptions {
  databaseUrl: string;
  /** A clock whose schedule runs at another time. */
  rehearse?: Clock;
}

export interface CompetitionOptions extends DatabaseOptions {
  competition?: string;
}

/** A subcommand that works on the database. */
export function databaseCommand(parent: Command, usage: string, settings?: { isDefault: boolean }): Command {
  const option = new Option("--database-url <url>", "file:PATH or postgresql://…").env("DATABASE_URL");
  return parent.command(usage, settings).addOption(option.default("file:./matchdesk.db"));
}

/** A subcommand that works on one competition. */
export function competitionCommand(parent: Command, usage: string, settings?: { isDefault: boolean }): Command {
  return databaseCommand(parent, usage, settings).option(
    "-c, --competition <slug>",
    "the competition to act on",
    (slug: string) => parseOrRefuse(Slug, slug, "--competition"),
  );
}

export async function withDesk<Result>(
  options: DatabaseOptions,
  work: (desk: Desk) => Promise<Result>,
): Promise<Result> {
  const desk = await openDesk(options.databaseUrl, options.rehearse);
  try {
    return await work(desk);
  } finally {
    await desk.close();
  }
}
