import assert from "node:assert/strict";
import { test } from "node:test";
import { editedReleases } from "../../scripts/released-migrations.ts";
import { readMigrations } from "../../src/store/migrations.ts";
import { openStore } from "../../src/store/store.ts";
import { UPGRADES, upgradeExport } from "../../src/store/upgrades.ts";
import { freshDatabase, PROVIDERS, scratchFolder } from "../support/databases.ts";
import { enterFolder } from "../support/surroundings.ts";
import { addTeam, open, runSql } from "./rows.ts";

const MARK = { model: "Team", list: "teams", column: "attributes", rewrite: (old, { id }) => ({ ...old, was: id }) };

for (const provider of PROVIDERS) {
  const withUpgrades = (...upgrades) => [...readMigrations(provider), { name: "9000_later", sql: "", upgrades }];

  async function usedDatabase(t) {
    enterFolder(t, scratchFolder());
    const url = await freshDatabase(provider);
    await (await open(t, url)).transact((db) => addTeam(db, "a"));
    await runSql(url, `UPDATE "Team" SET attributes = '{}'`);
    return url;
  }

  test(`a migration rewrites stored JSON on ${provider}`, async (t) => {
    const url = await usedDatabase(t);
    await open(t, url, withUpgrades(MARK));
    assert.deepEqual(await runSql(url, 'SELECT attributes FROM "Team"'), [{ attributes: '{"was":"a"}' }]);
  });

  test(`a rewrite that fails undoes those before it on ${provider}`, async (t) => {
    const url = await usedDatabase(t);
    const broken = { ...MARK, rewrite: () => assert.fail("no good") };
    await assert.rejects(openStore(url, withUpgrades(MARK, broken)), /9000_later failed, and nothing was changed/);
    assert.deepEqual(await runSql(url, 'SELECT attributes FROM "Team"'), [{ attributes: "{}" }]);
  });

  test(`a released ${provider} migration that changes or goes is noticed`, () => {
    const [first, ...later] = readMigrations(provider);
    assert.deepEqual(editedReleases(provider, [first, ...later]), []);
    assert.deepEqual(editedReleases(provider, [{ ...first, sql: `${first.sql} ` }, ...later]), ["0001_initial"]);
    assert.deepEqual(editedReleases(provider, later), ["0001_initial"]);
  });
}

test("an export gets only the upgrades that came after its version", () => {
  const steps = { second: [MARK], third: [{ list: "teams", column: "motto", initial: null }] };
  const teams = [{ id: "a", attributes: {} }];
  assert.deepEqual(upgradeExport({ teams }, 1, steps), {
    version: 3,
    teams: [{ id: "a", attributes: { was: "a" }, motto: null }],
  });
  assert.deepEqual(upgradeExport({ teams }, 2, steps).teams, [{ id: "a", attributes: {}, motto: null }]);
  assert.deepEqual(upgradeExport({ teams }, 3, steps).teams, teams);
});

test("every list of upgrades belongs to a migration, in the migrations' order", () => {
  const names = readMigrations("sqlite").map(({ name }) => name);
  assert.deepEqual(
    Object.keys(UPGRADES),
    names.filter((name) => name in UPGRADES),
  );
});
