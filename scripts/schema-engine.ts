// Prisma's schema engine as WebAssembly. The native one that `prisma migrate` runs is a download from outside npm.
import { readFileSync } from "node:fs";
import { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import pg from "pg";
import type { Provider } from "../src/store/driver.ts";
import { HISTORY } from "../src/store/migrations.ts";
import { schemaFor } from "./prisma-schema.ts";

declare const WebAssembly: {
  instantiate(bytes: Buffer, imports: object): Promise<{ instance: { exports: { __wbindgen_start(): void } } }>;
};

// The package's own entry imports its WebAssembly as a module, which Node 20 cannot do.
const bytes = readFileSync(new URL("schema_engine_bg.wasm", import.meta.resolve("@prisma/schema-engine-wasm")));
const { instance } = await WebAssembly.instantiate(bytes, { "./schema_engine_bg.js": bindings });
bindings.__wbg_set_wasm(instance.exports);
instance.exports.__wbindgen_start();

/** The engine reads PostgreSQL's catalog, which has a one-byte "char" type that the adapter refuses. It is text. */
function catalogPool(url: string): pg.Pool {
  const pool = new pg.Pool({ connectionString: url, allowExitOnIdle: true });
  const { CHAR, TEXT } = pg.types.builtins;
  const query = pool.query.bind(pool);
  return Object.assign(pool, {
    async query(config: pg.QueryConfig): Promise<pg.QueryResult> {
      const result = await query(config);
      for (const field of result.fields) if (field.dataTypeID === CHAR) field.dataTypeID = TEXT;
      return result;
    },
  });
}

/** The SQL that takes a database's tables to those of the schema; undefined if they already agree. */
export async function sqlToReachSchema(provider: Provider, url: string): Promise<string | undefined> {
  const schema = { path: "schema.prisma", content: schemaFor(provider) };
  const adapter = provider === "sqlite" ? new PrismaBetterSqlite3({ url }) : new PrismaPg(catalogPool(url));
  const engine = await bindings.SchemaEngine.new(
    { datamodels: [[schema.path, schema.content]] },
    () => undefined,
    bindMigrationAwareSqlAdapterFactory(adapter),
  );
  const { exitCode, stdout } = await engine.diff({
    from: { tag: "schemaDatasource", files: [schema], configDir: "." },
    to: { tag: "schemaDatamodel", files: [schema] },
    script: true,
    exitCode: true,
    filters: { externalTables: [provider === "sqlite" ? HISTORY : `public.${HISTORY}`], externalEnums: [] },
  });
  return exitCode === 0 ? undefined : `${stdout?.trimEnd()}\n`;
}
