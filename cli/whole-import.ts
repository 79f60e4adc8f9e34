import type { Command } from "commander";
import { type Imported, type Incoming, importCompetition } from "../src/competition/actions/import.ts";
import type { Desk } from "../src/competition/desk.ts";
import type { Facts } from "../src/competition/facts/facts.ts";
import { validate } from "../src/competition/validation/validate.ts";
import { sceneOf } from "../src/competition/views/scene.ts";
import { COMMAND_LINE, type CompetitionOptions, competitionCommand } from "./desk.ts";

export interface WholeImportOptions extends CompetitionOptions {
  force?: true;
}

/** A subcommand of `import` that brings in a whole competition. */
export function wholeImportCommand(parent: Command, usage: string, settings?: { isDefault: boolean }): Command {
  return competitionCommand(parent, usage, settings).option("--force", "back up, then replace changes made since");
}

function counted(count: number, one: string, many: string): string {
  return `${count} ${count === 1 ? one : many}`;
}

/** Such as `8 entries, 7 matches, 1 result`. */
export function sizeOf({ entries, results }: Facts, matches: number): string {
  return [
    counted(entries.size, "entry", "entries"),
    counted(matches, "match", "matches"),
    counted(results.size, "result", "results"),
  ].join(", ");
}

/** Imports, and says what became of it. */
export async function importWhole(desk: Desk, incoming: Incoming, options: WholeImportOptions): Promise<Imported> {
  const imported = await importCompetition(desk, COMMAND_LINE, incoming, {
    slug: options.competition,
    force: options.force,
  });
  const { facts, outcome, isDefault, backup } = imported;
  const { slug } = facts.competition;
  const scene = sceneOf(facts, "admin");
  const counts = sizeOf(facts, scene.progress.matches.length);
  const verb = { created: "Created", updated: "Updated", unchanged: "Nothing has changed in" }[outcome];
  if (backup) console.log(`Backed up to ${backup}`);
  console.log(`${verb} ${slug}: ${counts}. It is served at /competitions/${slug}${isDefault ? " and at /" : ""}.`);
  const { errors, warnings } = validate(scene);
  if (errors + warnings > 0)
    console.log(`Errors: ${errors}. Warnings: ${warnings}. To list them: matchdesk validate -c ${slug}`);
  return imported;
}
