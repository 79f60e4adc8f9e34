// Installs whatever is missing. It is plain JavaScript because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";

function hasLockedPackages() {
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  return Object.entries(packages).every(([folder, { version, optional }]) => {
    if (folder === "" || optional) return true;
    const manifest = `${folder}/package.json`;
    return existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).version === version;
  });
}

// An interrupted install, or another version of Node.js, leaves the package without a binary that loads.
function hasSqliteBinary() {
  try {
    const Sqlite = createRequire(import.meta.url)("better-sqlite3");
    new Sqlite(":memory:").close();
    return true;
  } catch {
    return false;
  }
}

/** @param {string} command */
function run(command) {
  console.error(`Running "${command}". If SQLite has to be compiled, this takes a few minutes.`);
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", process.stderr, process.stderr] });
  if (status !== 0) process.exit(status ?? 1);
}

// A linked node_modules belongs to another checkout.
if (!lstatSync("node_modules", { throwIfNoEntry: false })?.isSymbolicLink()) {
  // Unlike `npm ci`, this keeps what is already there if the network turns out to be down.
  if (!hasLockedPackages()) run("npm install --no-save --include=dev --no-audit --no-fund");
  if (!hasSqliteBinary()) run("npm rebuild better-sqlite3");
}
