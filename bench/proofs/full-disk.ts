import { execFileSync } from "node:child_process";
import { mkdtempSync, rmdirSync, rmSync, statfsSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startPostgres } from "../../test/support/databases.ts";
import type { Measure } from "../measure.ts";
import { Server } from "../server.ts";
import { checkIntegrity } from "./integrity.ts";
import { Ledger } from "./ledger.ts";

const REFUSALS = 20;
/** Enough for a few writes, so that the disk fills in the middle of one. */
const LEFT_FREE_BYTES = 300_000;

/** A file system of its own, in memory, so that no real disk is filled. Mounting it needs root, on Linux. */
async function onSmallDisk(megabytes: number, work: (disk: string) => Promise<Measure[]>): Promise<Measure[]> {
  const disk = mkdtempSync(join(tmpdir(), "matchdesk-disk-"));
  try {
    execFileSync("mount", ["-t", "tmpfs", "-o", `size=${megabytes}m`, "tmpfs", disk]);
    return await work(disk).finally(() => execFileSync("umount", ["--lazy", disk]));
  } finally {
    rmdirSync(disk);
  }
}

async function fillUp(name: string, url: string, disk: string): Promise<Measure[]> {
  let server = await Server.matchdesk(url);
  const ledger = await Ledger.open(server);
  const { bavail, bsize } = statfsSync(disk);
  const ballast = join(disk, "ballast");
  writeFileSync(ballast, Buffer.alloc(bavail * bsize - LEFT_FREE_BYTES));

  const refusals: string[] = [];
  while (refusals.length < REFUSALS) {
    const refusal = await ledger.write(server, 0);
    if (refusal) refusals.push(`${refusal.status} ${await refusal.text()}`);
  }
  await ledger.audit(server);
  await server.stop("SIGKILL");
  server = await Server.matchdesk(url);
  await ledger.audit(server);

  rmSync(ballast);
  const refusedAfterwards = await ledger.write(server, 0);
  await ledger.audit(server);
  await server.stop();
  const unclear = refusals.filter((text) => !/^503 .*disk is full/.test(text));
  const none = { unit: "", atMost: 0 };
  return [
    { name: `${name}: refusals that do not name the full disk`, value: unclear.length, ...none, detail: unclear[0] },
    ...ledger.measures(name, `${REFUSALS} refused, then killed and started while still full`),
    { name: `${name}: refused once there is room`, value: refusedAfterwards ? 1 : 0, ...none },
  ];
}

export async function run(): Promise<Measure[]> {
  const sqlite = await onSmallDisk(8, async (disk) => {
    const url = `file:${join(disk, "matchdesk.db")}`;
    return [...(await fillUp("SQLite", url, disk)), await checkIntegrity(url)];
  });
  const postgresql = await onSmallDisk(256, async (disk) => {
    const postgres = await startPostgres(disk);
    return fillUp("PostgreSQL", postgres.url, disk).finally(() => postgres.remove());
  });
  return [...sqlite, ...postgresql];
}
