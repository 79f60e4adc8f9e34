// Runs the test files at or below the paths given, or all of them. Options (`--name=value`) go to Node's test runner.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { NEEDS_POSTGRES, postgresServer, scratchFolder } from "../test/support/databases.ts";
import { filesUnder } from "./files.ts";

// Node's default leaves one core idle. One process more than the cores fills the time that the others spend waiting.
const PROCESSES = availableParallelism() + 1;

/** Loading the server takes longer than most files' tests, so the files are dealt among a few that import them. */
function sharingProcesses(files: readonly string[]): string[] {
  const folder = scratchFolder();
  const entries = new Set<string>();
  for (const [index, file] of files.entries()) {
    const entry = join(folder, `share-${index % PROCESSES}.mjs`);
    appendFileSync(entry, `import ${JSON.stringify(pathToFileURL(file))};\n`);
    entries.add(entry);
  }
  return [...entries];
}

const given = process.argv.slice(2);
const options = given.filter((argument) => argument.startsWith("-"));
const paths = given.filter((argument) => !argument.startsWith("-"));
const searched = paths.length > 0 ? paths : ["test"];
const files = filesUnder(...searched).filter((path) => path.endsWith(".test.ts"));
if (files.length === 0) {
  console.error(`There is no *.test.ts file in ${searched.join(" or ")}.`);
  process.exit(1);
}

const defaults = [`--test-concurrency=${PROCESSES}`];
if (!options.some((option) => option.startsWith("--test-reporter="))) defaults.push("--test-reporter=spec");

// The tests make much short-lived garbage, and a larger nursery collects it less often.
const heap = ["--min-semi-space-size=64", "--max-semi-space-size=64"];
const command = [...heap, "--import", "tsx", "--test", ...defaults, ...options, ...sharingProcesses(files)];
const postgres = NEEDS_POSTGRES.skip ? {} : { MATCHDESK_TEST_POSTGRES: await postgresServer() };
const runner = spawn(process.execPath, command, { stdio: "inherit", env: { ...process.env, ...postgres } });
const [status] = await once(runner, "exit");
if (NEEDS_POSTGRES.skip) console.error(`\nOnly SQLite was tested, because ${NEEDS_POSTGRES.skip}.`);
process.exitCode = status ?? 1;
