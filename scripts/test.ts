// Runs the test files at or below the paths given, or all of them. Options (`--name=value`) go to Node's test runner.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { postgresServer } from "../test/support/databases.ts";
import { filesUnder } from "./files.ts";

const given = process.argv.slice(2);
const options = given.filter((argument) => argument.startsWith("-"));
const paths = given.filter((argument) => !argument.startsWith("-"));
const searched = paths.length > 0 ? paths : ["test"];
const files = filesUnder(...searched).filter((path) => path.endsWith(".test.ts"));
if (files.length === 0) {
  console.error(`There is no *.test.ts file in ${searched.join(" or ")}.`);
  process.exit(1);
}

// Node's default leaves one core idle, which on two cores doubles the time.
const defaults = [`--test-concurrency=${availableParallelism()}`];
if (!options.some((option) => option.startsWith("--test-reporter="))) defaults.push("--test-reporter=spec");

const runner = spawn(process.execPath, ["--import", "tsx", "--test", ...defaults, ...options, ...files], {
  stdio: "inherit",
  env: { ...process.env, MATCHDESK_TEST_POSTGRES: await postgresServer() },
});
const [status] = await once(runner, "exit");
process.exitCode = status ?? 1;
