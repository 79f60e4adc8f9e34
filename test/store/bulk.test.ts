import assert from "node:assert/strict";
import { test } from "node:test";
import { loadSnapshot } from "../../src/competition/storage.ts";
import { startApp } from "../support/app.ts";
import { PROVIDERS } from "../support/databases.ts";

for (const provider of PROVIDERS) {
  test(`${provider}: more rows than one statement holds are added, changed and read back whole`, async (t) => {
    const api = await startApp(t, { provider });
    await api.enter(...Array.from({ length: 1100 }, (_, index) => `T${index}`));
    await api.ok("PATCH", "/entries/T1099", { position: 1 });
    const { facts } = await api.desk.read(undefined);
    const stored = await api.desk.store.snapshot((db) => loadSnapshot(db, facts.competition.id));
    assert.equal(stored.facts.entries.all[0].code, "T1099");
    assert.deepEqual(stored.facts.entries.all, facts.entries.all);
  });
}
