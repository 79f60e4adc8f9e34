import type { Command } from "commander";
import { addImportBracketBot } from "./import/bracket-bot.ts";
import { addImportBracketData } from "./import/bracket-data.ts";
import { addImportCompstate } from "./import/compstate.ts";
import { addImportEntries } from "./import/entries.ts";
import { addImportFrecon } from "./import/frecon.ts";
import { addImportNative } from "./import/native.ts";
import { addImportTba } from "./import/tba.ts";

export function addImport(program: Command): void {
  const parent = program.command("import").description("bring in a competition, or entries, from a file or folder");
  addImportNative(parent);
  addImportCompstate(parent);
  addImportFrecon(parent);
  addImportTba(parent);
  addImportBracketData(parent);
  addImportEntries(parent);
  addImportBracketBot(parent);
}
