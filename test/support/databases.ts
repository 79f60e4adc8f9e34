import { fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PROVIDERS, type Provider } from "../../src/store/driver.ts";

export { PROVIDERS };

let scratch: string | undefined;
let server: Promise<string> | undefined;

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
  if (provider === "sqlite") return `file:${join(scratchFolder(), "matchdesk.db")}`;

  const { default: pg } = await import("pg");
  const url = new URL(await postgresServer());
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  const admin = new pg.Client(url.href);
  await admin.connect();
  await admin.query(`CREATE DATABASE ${name}`).finally(() => admin.end());
  url.pathname = name;
  return url.href;
}

/** `npm test` starts one server for every test file. A file that is run alone starts its own. */
export function postgresServer(): Promise<string> {
  const shared = process.env.MATCHDESK_TEST_POSTGRES;
  server ??= shared ? Promise.resolve(shared) : startPostgres();
  return server;
}

function startPostgres(): Promise<string> {
  const child = fork(new URL("./postgres-server.ts", import.meta.url), {
    execArgv: ["--import", import.meta.resolve("tsx")],
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  return new Promise((resolve, reject) => {
    child.once("exit", () => reject(new Error("The scratch PostgreSQL server did not start.")));
    child.once("message", (url) => {
      child.unref();
      child.channel?.unref();
      resolve(String(url));
    });
  });
}
