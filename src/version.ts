import { existsSync, readFileSync } from "node:fs";

/** This file is one folder below package.json in the source, and two below it once built. */
function readVersion(): string {
  const beside = new URL("../package.json", import.meta.url);
  const file = existsSync(beside) ? beside : new URL("../../package.json", import.meta.url);
  return JSON.parse(readFileSync(file, "utf8")).version;
}

export const VERSION = readVersion();
