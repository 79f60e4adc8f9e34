import assert from "node:assert/strict";
import { test } from "node:test";
import { matchdesk } from "../support/command.ts";
import { freshDatabase, NEEDS_POSTGRES } from "../support/databases.ts";
import { addTeam, open, teamIds } from "./rows.ts";

test("backup and restore move a server from SQLite to PostgreSQL", NEEDS_POSTGRES, async (t) => {
  const [from, to] = [await freshDatabase("sqlite"), await freshDatabase("postgresql")];
  await (await open(t, from)).transact((db) => addTeam(db, "a"));
  const file = (await matchdesk(from, "backup")).stdout.trim();
  assert.equal((await matchdesk(to, "restore", file)).stdout, `Restored ${file}.\n`);
  assert.deepEqual(await teamIds((await open(t, to)).read), ["a"]);
});

test("a database that cannot be used ends a command with one line and a failing status", async () => {
  const { status, stderr } = await matchdesk("matchdesk.db", "backup");
  assert.equal(status, 1);
  assert.match(stderr, /^matchdesk: DATABASE_URL must start with file: or postgresql:.*\n$/);
});
