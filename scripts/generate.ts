// Generates a Prisma client for each provider, unless those that exist were made from the same schema.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import { PROVIDERS, type Provider } from "../src/store/driver.ts";
import { schemaFor } from "./prisma-schema.ts";

const FOLDER = "src/store/generated";
const require = createRequire(import.meta.url);
const { version } = require("prisma/package.json");

async function generate(provider: Provider): Promise<void> {
  const path = `${FOLDER}/${provider}.prisma`;
  const schema = `// Derived from prisma/schema.prisma for Prisma ${version}.\n${schemaFor(provider)}`;
  const stamp = `${FOLDER}/${provider}/made-from`;
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === schema) return;

  rmSync(`${FOLDER}/${provider}`, { recursive: true, force: true });
  writeFileSync(path, schema);
  const command = [require.resolve("prisma/build/index.js"), "generate", "--schema", path];
  // Generating needs no network, so Prisma's check for updates is turned off.
  await promisify(execFile)(process.execPath, command, { env: { ...process.env, CHECKPOINT_DISABLE: "1" } });
  writeFileSync(stamp, schema);
}

mkdirSync(FOLDER, { recursive: true });
await Promise.all(PROVIDERS.map(generate));
