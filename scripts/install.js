// Installs the locked packages if any is missing. It is plain JavaScript because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readFileSync } from "node:fs";

const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
const isComplete = Object.entries(packages).every(([folder, { version, optional }]) => {
  if (folder === "" || optional) return true;
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).version === version;
});
// A linked node_modules belongs to another checkout.
const isLinked = lstatSync("node_modules", { throwIfNoEntry: false })?.isSymbolicLink();

if (!isComplete && !isLinked) {
  console.error("Installing packages. If SQLite has to be compiled, this takes a few minutes.");
  // Unlike `npm ci`, this keeps what is already there if the network turns out to be down.
  const { status } = spawnSync("npm install --no-save --include=dev --no-audit --no-fund", {
    shell: true,
    stdio: ["ignore", process.stderr, process.stderr],
  });
  process.exitCode = status ?? 1;
}
