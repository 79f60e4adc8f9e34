// Writes openapi.yaml from the routes. With --check, fails if the committed file is out of date instead.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { stringify } from "yaml";
import { buildApp } from "../routes/app.ts";
import { openDesk } from "../src/competition/open.ts";

const FILE = "openapi.yaml";

const scratch = mkdtempSync(join(tmpdir(), "matchdesk-openapi-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const desk = await openDesk(`file:${join(scratch, "empty.db")}`);
const app = buildApp({ desk, logger: { level: "error" } });
const answer = await app.inject("/openapi.json");
await app.close();
await desk.close();
if (answer.statusCode !== 200) throw new Error("The routes could not be described.");

const text = `# Generated from the routes by \`npm run openapi\`.\n${stringify(answer.json(), { lineWidth: 120 })}`;
if (!process.argv.includes("--check")) writeFileSync(FILE, text);
else if (!existsSync(FILE) || readFileSync(FILE, "utf8") !== text) {
  console.error(`${FILE} is out of date. Run npm run openapi, and commit it.`);
  process.exitCode = 1;
}
