import type { Command } from "commander";
import type { Facts } from "../src/competition/facts/facts.ts";
import { newId } from "../src/competition/facts/fields.ts";
import { validate } from "../src/competition/validation/validate.ts";
import { sceneOf } from "../src/competition/views/scene.ts";
import { type CompetitionOptions, competitionCommand, withDesk } from "./desk.ts";
import { loadCompstate, type ScoringOptions, timeoutOption } from "./import/compstate.ts";

/** Higher statuses mean something else to a shell. */
const HIGHEST_STATUS = 125;

function report(facts: Facts): void {
  const { problems, errors, warnings } = validate(sceneOf(facts, "admin"));
  for (const { level, code, message } of problems) console.log(`${level} ${code}: ${message}`);
  console.log(`Errors: ${errors}. Warnings: ${warnings}.`);
  process.exitCode = Math.min(errors, HIGHEST_STATUS);
}

export function addValidate(program: Command): void {
  competitionCommand(program, "validate")
    .description("list a competition's problems; the exit status is the number of errors")
    .argument("[dir]", "an SRComp compstate to check instead; this runs the Python code in its scoring folder")
    .addOption(timeoutOption())
    .action(async (dir: string | undefined, options: CompetitionOptions & ScoringOptions) => {
      if (dir !== undefined) return report((await loadCompstate(dir, options)).build(newId()));
      await withDesk(options, async (desk) => report((await desk.read(options.competition)).facts));
    });
}
