#!/usr/bin/env node
// The built command's entry point. It runs the bundle beside it, with the bytecode that an earlier server left.
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";

const bundle = fileURLToPath(new URL("command.cjs", import.meta.url));
const source = readFileSync(bundle);
// V8 compares only a script's length with its bytecode's, which a version unpacked over another might share.
const cache = `${bundle}.${crc32(source)}-${process.version}-${process.platform}-${process.arch}.cache`;
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(source.toString(), { filename: bundle, cachedData });

/** It takes its name only once it is whole, because V8 trusts what it is given. */
function saveBytecode(): void {
  try {
    writeFileSync(`${cache}.${process.pid}`, script.createCachedData());
    renameSync(`${cache}.${process.pid}`, cache);
  } catch {
    // A read-only installation just starts a little more slowly.
  }
}

if (process.argv[2] === "serve" && script.cachedDataRejected !== false) {
  process.on("exit", (status) => status === 0 && saveBytecode());
}
script.runInThisContext()(createRequire(import.meta.url), import.meta.url);
