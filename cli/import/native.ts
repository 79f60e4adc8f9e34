import type { Command } from "commander";
import { readJson } from "../../src/text.ts";
import { withDesk } from "../desk.ts";
import { readGivenFile } from "../files.ts";
import { importWhole, type WholeImportOptions, wholeImportCommand } from "../whole-import.ts";

export function addImportNative(parent: Command): void {
  wholeImportCommand(parent, "matchdesk <file>", { isDefault: true })
    .description("a file from matchdesk export; the word matchdesk may be left out")
    .action(async (file: string, options: WholeImportOptions) => {
      const { readNative } = await import("../../src/interop/native/import.ts");
      const incoming = readNative(readJson(await readGivenFile(file), file));
      await withDesk(options, (desk) => importWhole(desk, incoming, options));
    });
}
