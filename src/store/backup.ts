import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import type { Driver } from "./driver.ts";
import { reasonOf, StorageFault } from "./storage-fault.ts";

export interface BackupOptions {
  /** Why it was made; ends the file's name. */
  label: string;
  /** A file that does not exist yet. By default, one named for the time, in a `backups` folder. */
  path?: string;
}

/** A backup is a SQLite database, whichever provider it came from. It takes its name only once it is whole. */
export async function backUp(driver: Driver, { label, path }: BackupOptions): Promise<string> {
  const target = resolve(path ?? unusedName(driver.backupStem, label));
  if (existsSync(target)) throw new StorageFault(`${target} already exists. Name a new file for the backup.`);
  const partial = `${target}.${randomUUID()}.partial`;
  try {
    await mkdir(dirname(target), { recursive: true });
    // It holds personal details, so only its owner may read it.
    await writeFile(partial, "", { mode: 0o600 });
    await driver.copyTo(partial);
    await rename(partial, target);
    return target;
  } catch (error) {
    if (existsSync(partial)) await rm(partial);
    throw new StorageFault(`Cannot write the backup ${target} (${reasonOf(error)}). Check the folder and its space.`);
  }
}

function unusedName(stem: string, label: string): string {
  const time = new Date().toISOString().replace(/[-:]|\.\d+/g, "");
  const name = `${stem}-${time}-${label.replace(/[^\w-]+/g, "-").slice(0, 80)}`;
  let path = `${name}.db`;
  for (let copy = 2; existsSync(path); copy++) path = `${name}-${copy}.db`;
  return path;
}
