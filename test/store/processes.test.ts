import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import { freshDatabase, PROVIDERS } from "../support/databases.ts";
import { addTeam, open, revisionOf, teamIds } from "./rows.ts";

function startWriter(url, name, count) {
  const script = fileURLToPath(new URL("./writer-process.ts", import.meta.url));
  return spawn(process.execPath, ["--import", "tsx", script, url, name, String(count)], {
    stdio: ["ignore", "pipe", "inherit"],
  });
}

for (const provider of PROVIDERS) {
  describe(provider, () => {
    test("two processes that start on one new database lose none of each other's writes", async (t) => {
      const url = await freshDatabase(provider);
      const exits = await Promise.all(["a", "b"].map((name) => once(startWriter(url, name, 150), "exit")));
      assert.deepEqual(
        exits.map(([status]) => status),
        [0, 0],
      );
      const { read } = await open(t, url);
      assert.deepEqual([await revisionOf(read), await read.team.count()], [300, 300]);
    });

    test("kill -9 loses no acknowledged write, and leaves no half of one and no lock", async (t) => {
      const url = await freshDatabase(provider);
      const writer = startWriter(url, "team", Infinity);
      const acknowledged = [];
      for await (const id of createInterface(writer.stdout)) {
        if (acknowledged.push(id) === 40) writer.kill("SIGKILL");
      }
      assert.ok(acknowledged.length >= 40);

      const store = await open(t, url);
      const [stored, revision] = await store.transact(async (db) => [await teamIds(db), await revisionOf(db)]);
      assert.deepEqual(
        acknowledged.filter((id) => !stored.includes(id)),
        [],
      );
      assert.equal(revision, stored.length);
      await store.transact((db) => addTeam(db, "after"));
    });
  });
}
