// Keeps the migrations in step with prisma/schema.prisma, by applying them to scratch databases and comparing.
//   npm run schema                 rewrites the newest migration, unless it has been released
//   npm run schema -- --add NAME   adds a migration
//   npm run schema -- --check      fails if the migrations do not give the schema, or a released one has changed
import { mkdirSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { PROVIDERS, type Provider } from "../src/store/driver.ts";
import { applyMigrations, MIGRATIONS_FOLDER, type Migration, readMigrations } from "../src/store/migrations.ts";
import { openDriver } from "../src/store/store.ts";
import { freshDatabase } from "../test/support/databases.ts";
import { editedReleases, isReleased } from "./released-migrations.ts";
import { sqlToReachSchema } from "./schema-engine.ts";

async function missingAfter(provider: Provider, migrations: Migration[]): Promise<string | undefined> {
  const url = await freshDatabase(provider);
  const driver = await openDriver(url);
  await driver.alter((sql) => applyMigrations(sql, migrations));
  await driver.close();
  return sqlToReachSchema(provider, url);
}

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

async function check(provider: Provider): Promise<void> {
  const [edited] = editedReleases(provider, readMigrations(provider));
  if (edited) return fail(`${edited} has been released, and its ${provider}.sql has changed. Restore it.`);
  const missing = await missingAfter(provider, readMigrations(provider));
  if (!missing) return console.log(`The ${provider} migrations give the schema.`);
  fail(`The ${provider} migrations lack what follows. Run "npm run schema".\n\n${missing}`);
}

async function write(provider: Provider, name: string, earlier: Migration[]): Promise<void> {
  const sql = (await missingAfter(provider, earlier)) ?? "-- The tables do not change.\n";
  const path = join(MIGRATIONS_FOLDER, name, `${provider}.sql`);
  mkdirSync(join(MIGRATIONS_FOLDER, name), { recursive: true });
  writeFileSync(path, sql);
  console.log(`Wrote ${relative(".", path)}`);
}

function add(provider: Provider, title: string): Promise<void> {
  const earlier = readMigrations(provider);
  const number = String(earlier.length + 1).padStart(4, "0");
  return write(provider, `${number}_${title.toLowerCase().replace(/[^a-z0-9]+/g, "_")}`, earlier);
}

async function rewrite(provider: Provider): Promise<void> {
  const earlier = readMigrations(provider);
  const newest = earlier.pop();
  if (newest && !isReleased(newest.name)) return write(provider, newest.name, earlier);
  fail(`The newest ${provider} migration has been released. Add one with "npm run schema -- --add NAME".`);
}

const { values } = parseArgs({ options: { check: { type: "boolean" }, add: { type: "string" } } });
await Promise.all(
  PROVIDERS.map((provider) => {
    if (values.check) return check(provider);
    return values.add ? add(provider, values.add) : rewrite(provider);
  }),
);
