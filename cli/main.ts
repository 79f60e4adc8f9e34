import { Command } from "commander";
import { Refusal } from "../src/refusal.ts";
import { VERSION } from "../src/version.ts";
import { addBackup } from "./backup.ts";
import { addCopy } from "./copy.ts";
import { addDelay } from "./delay.ts";
import { addDeploy } from "./deploy.ts";
import { addExport } from "./export.ts";
import { addImport } from "./import.ts";
import { addPolls } from "./polls.ts";
import { addRestore } from "./restore.ts";
import { addServe } from "./serve.ts";
import { addToken } from "./token.ts";
import { addValidate } from "./validate.ts";

const program = new Command("matchdesk")
  .description("A self-hosted competition server.")
  .version(VERSION)
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError("Add --help for the usage.");

addServe(program);
addImport(program);
addExport(program);
addValidate(program);
addDelay(program);
addPolls(program);
addDeploy(program);
addToken(program);
addBackup(program);
addRestore(program);
addCopy(program);

// `matchdesk export | head` is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof Refusal ? `matchdesk: ${error.message}` : error);
  process.exitCode = 1;
});
