import { type Command, Option } from "commander";
import { z } from "zod";
import type { Desk } from "../../src/competition/desk.ts";
import type { Compstate } from "../../src/interop/compstate/read.ts";
import { parseOrRefuse } from "../../src/parse.ts";
import { Refusal } from "../../src/refusal.ts";
import { withDesk } from "../desk.ts";
import { stopSignal } from "../stop-signal.ts";
import { importWhole, type WholeImportOptions, wholeImportCommand } from "../whole-import.ts";

const Timeout = z.coerce.number().positive().max(86_400);

export interface ScoringOptions {
  timeout: number;
}

type CompstateOptions = WholeImportOptions & ScoringOptions & { watch?: true };

export function timeoutOption(): Option {
  return new Option("--timeout <seconds>", "how long a compstate's scoring code may run")
    .argParser((seconds) => parseOrRefuse(Timeout, seconds, "--timeout"))
    .default(30);
}

/** Reads a compstate, saying that its code is about to run, and passes on any warnings. */
export async function loadCompstate(dir: string, { timeout }: ScoringOptions): Promise<Compstate> {
  const { readCompstate } = await import("../../src/interop/compstate/read.ts");
  console.log(`Reading ${dir}. This runs the Python code in its scoring folder.`);
  const compstate = await readCompstate(dir, { timeout });
  for (const warning of compstate.warnings) console.error(`Warning: ${warning}`);
  return compstate;
}

async function follow(desk: Desk, dir: string, options: CompstateOptions): Promise<void> {
  const { changesIn } = await import("../../src/interop/compstate/watch.ts");
  const stop = new AbortController();
  void stopSignal().then(() => stop.abort());
  for await (const _ of changesIn(dir, stop.signal)) {
    try {
      await importWhole(desk, await loadCompstate(dir, options), options);
    } catch (error) {
      console.error(error instanceof Refusal ? `matchdesk: ${error.message}` : error);
      console.error("Nothing was imported, so the last good state stands.");
    }
    console.log("Watching for changes. Ctrl+C stops.");
  }
}

export function addImportCompstate(parent: Command): void {
  wholeImportCommand(parent, "compstate <dir>")
    .description("an SRComp compstate; this runs the Python code in its scoring folder")
    .option("--watch", "import again whenever the folder changes")
    .addOption(timeoutOption())
    .action(async (dir: string, options: CompstateOptions) => {
      if (options.watch) return withDesk(options, (desk) => follow(desk, dir, options));
      const compstate = await loadCompstate(dir, options);
      await withDesk(options, (desk) => importWhole(desk, compstate, options));
    });
}
