// Keeps the migrations in step with prisma/schema.prisma, by applying them to scratch databases and comparing.
//   npm run schema                 rewrites the newest migration, which must not have been released
//   npm run schema -- --add NAME   adds a migration
//   npm run schema -- --check      fails if the migrations do not give the schema
import { mkdirSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { parseArgs } from "node:util";
import { PROVIDERS, type Provider } from "../src/store/driver.ts";
import { applyMigrations, MIGRATIONS_FOLDER, type Migration, readMigrations } from "../src/store/migrations.ts";
import { openDriver } from "../src/store/store.ts";
import { freshDatabase } from "../test/support/databases.ts";
import { sqlToReachSchema } from "./schema-engine.ts";

async function missingAfter(provider: Provider, migrations: Migration[]): Promise<string | undefined> {
  const url = await freshDatabase(provider);
  const driver = await openDriver(url);
  await driver.alter((sql) => applyMigrations(sql, migrations));
  await driver.close();
  return sqlToReachSchema(provider, url);
}

async function check(provider: Provider): Promise<void> {
  const missing = await missingAfter(provider, readMigrations(provider));
  if (!missing) return console.log(`The ${provider} migrations give the schema.`);
  console.error(`The ${provider} migrations lack what follows. Run "npm run schema".\n\n${missing}`);
  process.exitCode = 1;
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

function rewrite(provider: Provider): Promise<void> {
  const earlier = readMigrations(provider);
  const newest = earlier.pop();
  return newest ? write(provider, newest.name, earlier) : add(provider, "initial");
}

const { values } = parseArgs({ options: { check: { type: "boolean" }, add: { type: "string" } } });
await Promise.all(
  PROVIDERS.map((provider) => {
    if (values.check) return check(provider);
    return values.add ? add(provider, values.add) : rewrite(provider);
  }),
);
