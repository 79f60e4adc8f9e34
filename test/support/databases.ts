import { fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import type { TestContext } from "node:test";
import { PROVIDERS as EVERY_PROVIDER, type Provider } from "../../src/store/driver.ts";
import { atEnd } from "./at-end.ts";
import { findPostgres, NO_POSTGRES } from "./postgres-programs.ts";
import type { Order } from "./postgres-server.ts";

/** The options of a test that cannot run without PostgreSQL. */
export const NEEDS_POSTGRES = { skip: findPostgres() ? false : NO_POSTGRES };

/** Set MATCHDESK_TEST_PROVIDER=postgresql to run the API's tests on PostgreSQL. */
export const USUAL_PROVIDER = (process.env.MATCHDESK_TEST_PROVIDER ?? "sqlite") as Provider;

/** For a test of each database. A run on PostgreSQL leaves SQLite to the usual run. */
export const PROVIDERS = EVERY_PROVIDER.filter((provider) =>
  provider === "sqlite" ? USUAL_PROVIDER === "sqlite" : !NEEDS_POSTGRES.skip,
);

let scratch: string | undefined;
const migrated: Partial<Record<Provider, Promise<string>>> = {};
let server: Promise<string> | undefined;
/** Of tests that have ended. Left until the server goes, their files take minutes to delete. */
const spent: string[] = [];

/** A new, empty folder, which goes when this process ends. */
export function scratchFolder(): string {
  if (!scratch) {
    const root = mkdtempSync(join(tmpdir(), "matchdesk-test-"));
    process.on("exit", () => rmSync(root, { recursive: true, force: true }));
    scratch = root;
  }
  return mkdtempSync(join(scratch, "case-"));
}

/** The DATABASE_URL of a new database with no tables. It needs no cleaning up. */
export async function freshDatabase(provider: Provider = "sqlite"): Promise<string> {
  return provider === "sqlite" ? `file:${join(scratchFolder(), "matchdesk.db")}` : copyOnPostgres("template1");
}

/** The same for a test that is not about migrating: empty tables are copied much faster than they are made. */
export async function readyDatabase(t: TestContext, provider: Provider): Promise<string> {
  migrated[provider] ??= freshDatabase(provider).then(async (url) => {
    const { openStore } = await import("../../src/store/store.ts");
    await (await openStore(url)).close();
    return url;
  });
  const template = await migrated[provider];
  if (provider === "postgresql") {
    const url = await copyOnPostgres(basename(template));
    atEnd(t, () => void spent.push(basename(url)));
    return url;
  }
  const url = await freshDatabase(provider);
  copyFileSync(template.slice("file:".length), url.slice("file:".length));
  return url;
}

async function copyOnPostgres(template: string): Promise<string> {
  const { default: pg } = await import("pg");
  const url = new URL(await postgresServer());
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  const admin = new pg.Client(url.href);
  await admin.connect();
  try {
    for (const old of spent.splice(0)) await admin.query(`DROP DATABASE ${old} WITH (FORCE)`);
    await admin.query(`CREATE DATABASE ${name} TEMPLATE ${template}`);
  } finally {
    await admin.end();
  }
  url.pathname = name;
  return url.href;
}

/** `npm test` starts one server for every test file. A file that is run alone starts its own. */
export function postgresServer(): Promise<string> {
  const shared = process.env.MATCHDESK_TEST_POSTGRES;
  server ??= shared ? Promise.resolve(shared) : startPostgres().then(({ url }) => url);
  return server;
}

export interface Postgres {
  url: string;
  tell(order: Order): Promise<void>;
  /** Waits for it to go, which it otherwise does after this process. */
  remove(): Promise<void>;
}

/** A server of the caller's own, with its files under `parent`. */
export async function startPostgres(parent = tmpdir()): Promise<Postgres> {
  const child = fork(new URL("./postgres-server.ts", import.meta.url), [parent], {
    execArgv: ["--import", import.meta.resolve("tsx")],
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  const exited = once(child, "exit");
  async function reply(): Promise<string> {
    child.channel?.ref();
    const failed = exited.then(() => Promise.reject(new Error("The scratch PostgreSQL server has failed.")));
    const [message] = await Promise.race([once(child, "message"), failed]);
    child.unref();
    child.channel?.unref();
    return String(message);
  }
  return {
    url: await reply(),
    async tell(order) {
      child.send(order);
      await reply();
    },
    async remove() {
      child.ref();
      child.disconnect();
      await exited;
    },
  };
}
