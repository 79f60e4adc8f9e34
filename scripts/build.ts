// Builds dist/ from nothing, unless it was built from exactly the files that are here now.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundleCommand, warmCommand } from "./bundle.ts";
import { filesUnder } from "./files.ts";
import "./generate.ts";
import "./api-types.ts";

const SHIPPED = ["cli", "routes", "src", "prisma/migrations"];
const INPUTS = [
  ...SHIPPED,
  "web",
  "scripts",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "tsconfig.build.json",
];
const STAMP = "dist/.made-from";

function fingerprint(): string {
  const hash = createHash("sha256");
  for (const path of filesUnder(...INPUTS)) hash.update(`${path}\0`).update(readFileSync(path));
  return hash.digest("hex");
}

function run(command: string): void {
  // npm reads the name of the packed file from standard output.
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", process.stderr, process.stderr] });
  if (status !== 0) process.exit(status ?? 1);
}

async function build(): Promise<void> {
  rmSync("dist", { recursive: true, force: true });
  run("tsc --project tsconfig.build.json");
  const assets = filesUnder(...SHIPPED).filter((path) => !path.endsWith(".ts") && !/store.generated/.test(path));
  for (const path of assets) cpSync(path, join("dist", path));
  await bundleCommand();
  run("vite build web");
  await warmCommand();
}

const madeFrom = fingerprint();
if (!existsSync(STAMP) || readFileSync(STAMP, "utf8") !== madeFrom) {
  console.error("Building matchdesk.");
  await build();
  writeFileSync(STAMP, madeFrom);
}
