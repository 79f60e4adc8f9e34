// Runs a scratch PostgreSQL server and sends its URL to the parent process.
// It has a process of its own so that the server is removed however the parent ends.
import { spawnSync } from "node:child_process";
import { appendFileSync, chownSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { freePort } from "../../scripts/free-port.ts";
import { findPostgres, NO_POSTGRES } from "./postgres-programs.ts";

const NOBODY = 65534;
const PASSWORD = "test-password";

const programs = findPostgres();
const port = await freePort();
const folder = mkdtempSync(join(process.argv[2] ?? tmpdir(), "matchdesk-postgres-"));
const [data, log, passwordFile] = [join(folder, "data"), join(folder, "log"), join(folder, "password")];

/** PostgreSQL refuses to run as root. */
const owner = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;

function run(program: string, ...args: string[]): void {
  if (!programs) throw new Error(NO_POSTGRES);
  const { status, error } = spawnSync(join(programs, program), ["--pgdata", data, ...args], {
    ...owner,
    cwd: folder,
    stdio: ["ignore", "ignore", "inherit"],
  });
  if (status === 0) return;
  throw new Error(`${program} failed.\n${existsSync(log) ? readFileSync(log, "utf8") : ""}`, { cause: error });
}

const ORDERS = {
  start: () => run("pg_ctl", "start", "--log", log),
  stop: () => run("pg_ctl", "stop", "--mode=fast"),
  /** With no checkpoint, so that it next starts by recovering from its log. */
  crash: () => run("pg_ctl", "stop", "--mode=immediate"),
};
export type Order = keyof typeof ORDERS;

for (const ending of ["disconnect", "SIGINT", "SIGTERM", "SIGHUP"]) process.on(ending, () => process.exit());
process.on("exit", () => {
  if (existsSync(join(data, "postmaster.pid"))) ORDERS.crash();
  rmSync(folder, { recursive: true, force: true });
});
process.on("message", (order: Order) => {
  ORDERS[order]();
  process.send?.("done");
});

writeFileSync(passwordFile, PASSWORD);
if (owner) for (const path of [folder, passwordFile]) chownSync(path, owner.uid, owner.gid);
run("initdb", "--username=matchdesk", "--pwfile", passwordFile, "--auth=scram-sha-256", "--encoding=UTF8", "--no-sync");
const settings = [`port = ${port}`, "listen_addresses = '127.0.0.1'", "unix_socket_directories = ''", "fsync = off"];
appendFileSync(join(data, "postgresql.conf"), `${settings.join("\n")}\n`);
ORDERS.start();
if (process.connected) process.send?.(`postgresql://matchdesk:${PASSWORD}@127.0.0.1:${port}/postgres`);
else process.exit();
