import { randomUUID } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import type { Driver } from "./driver.ts";
import { reasonOf, StorageFault } from "./storage-fault.ts";

const USUAL_BACKUPS_KEPT = 20;
/** Ends the names of the backups that matchdesk takes by itself. No other backup is ever deleted. */
const AUTOMATIC = "before-";
/** By this age, a partial file has been left by a process that was killed. */
const ABANDONED_MS = 3_600_000;

export interface BackupOptions {
  /** Why it was made; ends the file's name. */
  label: string;
  /** A file that does not exist yet. By default, one named for the time, in the backups' folder. */
  path?: string;
}

/** A backup is a SQLite database, whichever provider it came from. It takes its name only once it is whole. */
export async function backUp(driver: Driver, { label, path }: BackupOptions): Promise<string> {
  const kept = backupsKept();
  const folder = process.env.MATCHDESK_BACKUP_DIR;
  const stem = resolve(folder ? join(folder, basename(driver.backupStem)) : driver.backupStem);
  const ending = label.replace(/[^\w-]+/g, "-").slice(0, 80);
  const target = resolve(path ?? unusedName(stem, ending));
  if (existsSync(target)) throw new StorageFault(`${target} already exists. Name a new file for the backup.`);
  const partial = `${target}.${randomUUID()}.partial`;
  try {
    await mkdir(dirname(target), { recursive: true });
    // It holds personal details, so only its owner may read it.
    await writeFile(partial, "", { mode: 0o600 });
    await driver.copyTo(partial);
    await rename(partial, target);
  } catch (error) {
    if (existsSync(partial)) await rm(partial);
    throw new StorageFault(`Cannot write the backup ${target} (${reasonOf(error)}). Check the folder and its space.`);
  }
  // Failing to tidy up is no reason to refuse the change that the backup is for.
  if (path === undefined && ending.startsWith(AUTOMATIC))
    await prune(stem, ending, target, kept).catch(() => undefined);
  return target;
}

export function backupsKept(): number {
  const given = process.env.MATCHDESK_BACKUPS_KEPT?.trim();
  if (!given) return USUAL_BACKUPS_KEPT;
  if (!/^[1-9]\d*$/.test(given)) throw new StorageFault("MATCHDESK_BACKUPS_KEPT must be a whole number, 1 or more.");
  return Number(given);
}

function unusedName(stem: string, ending: string): string {
  for (let ms = Date.now(); ; ms++) {
    const path = `${stem}-${new Date(ms).toISOString().replace(/[-:.]/g, "")}-${ending}.db`;
    if (!existsSync(path)) return path;
  }
}

/** Each kind is counted apart, so that a run of small deletions cannot push out the copy from before an upgrade. */
async function prune(stem: string, ending: string, newest: string, kept: number): Promise<void> {
  const paths = (await readdir(dirname(stem))).map((name) => join(dirname(stem), name)).sort();
  const endingOf = (path: string): string =>
    (path.startsWith(stem) && /^-\d{8}T\d{9}Z-(.+)$/.exec(path.slice(stem.length))?.[1]) || "";
  // The newest is kept by name, since a laptop's clock may have been put back.
  const older = paths.filter((path) => path !== newest && endingOf(path) === `${ending}.db`).reverse();
  for (const path of older.slice(kept - 1)) await rm(path);
  for (const path of paths.filter((each) => endingOf(each).endsWith(".partial"))) {
    if (Date.now() - (await stat(path)).mtimeMs > ABANDONED_MS) await rm(path);
  }
}
