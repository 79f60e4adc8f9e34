import { basename, dirname, parse, resolve } from "node:path";
import type { Command } from "commander";
import { readJson } from "../../src/text.ts";
import { withDesk } from "../desk.ts";
import { readGivenFile } from "../files.ts";
import { importWhole, type WholeImportOptions, wholeImportCommand } from "../whole-import.ts";

const MAX_FILE_BYTES = 4 * 1024 * 1024;

/** The files do not name their sport, but bracket-data keeps each in a folder that does. */
function nameFrom(path: string): string {
  const [folder, year] = [basename(dirname(path)), parse(path).name];
  return (folder.includes(year) ? folder : `${folder} ${year}`).trim().slice(0, 100);
}

async function readJsonFile(file: string): Promise<unknown> {
  return readJson(await readGivenFile(file, MAX_FILE_BYTES), file);
}

export function addImportBracketData(parent: Command): void {
  wholeImportCommand(parent, "bracket-data <defaults> <year>")
    .description("a knockout for pools, from a sport's defaults.json and one year's file of bracket-data")
    .action(async (defaults: string, year: string, options: WholeImportOptions) => {
      const { readBracketData } = await import("../../src/interop/bracket-data/file.ts");
      const { planImport } = await import("../../src/interop/bracket-data/plan.ts");
      const data = readBracketData(await readJsonFile(defaults), await readJsonFile(year), `${year} over ${defaults}`);
      const path = resolve(year);
      const incoming = planImport(data, { path, name: nameFrom(path), now: new Date().toISOString() });
      await withDesk(options, (desk) => importWhole(desk, incoming, options));
    });
}
