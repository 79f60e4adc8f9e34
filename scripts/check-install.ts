// Installs matchdesk in each way that a user can, in an empty folder, and checks that it serves there.
//   npm run check-install [-- packed git clone]     "git" and "clone" see only what has been committed
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { filesUnder } from "./files.ts";
import { freePort } from "./free-port.ts";

const PATHS = ["/health", "/matches", "/openapi.json", "/docs", "/ui"];
const START_WAIT_MS = 600_000;

const scratch = mkdtempSync(join(tmpdir(), "matchdesk-install-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const env: NodeJS.ProcessEnv = {
  ...process.env,
  // `npm run` points these at this checkout, whose tools must not stand in for missing ones.
  PATH: process.env.PATH?.replace(/[^:]*node_modules\/\.bin:/g, ""),
  npm_config_local_prefix: undefined,
  npm_config_better_sqlite3_local_prebuilds: scratch,
  npm_config_prefer_offline: "true",
  npm_config_loglevel: "error",
  DATABASE_URL: undefined,
  HOST: "127.0.0.1",
};

function run(folder: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd: folder, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

/** Offers this checkout's SQLite binary to its install script, which might otherwise compile for minutes. */
function offerSqliteBinary(): void {
  const folder = "node_modules/better-sqlite3";
  const { version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const name = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}`;
  run(folder, "tar", "-czhf", join(scratch, `${name}.tar.gz`), "build/Release/better_sqlite3.node");
}

async function checkServes(folder: string, program: string, ...args: string[]): Promise<void> {
  const port = await freePort();
  const server = spawn(program, args, {
    cwd: folder,
    env: { ...env, PORT: String(port) },
    stdio: ["ignore", "ignore", "inherit"],
    detached: true,
  });
  const exited = once(server, "exit");
  const isRunning = (): boolean => server.exitCode === null && server.signalCode === null;
  const get = (path: string): Promise<Response> => fetch(`http://127.0.0.1:${port}${path}`);
  try {
    const deadline = Date.now() + START_WAIT_MS;
    while (!(await get("/health").catch(() => undefined))) {
      assert.ok(isRunning() && Date.now() < deadline, `"${program} ${args.join(" ")}" never served`);
      await sleep(100);
    }
    for (const path of PATHS) assert.equal((await get(path)).status, 200, `GET ${path}`);
  } finally {
    // The whole group, since npm runs the server as a grandchild.
    if (server.pid && isRunning()) process.kill(-server.pid);
    await exited;
  }
}

async function checkPackage(folder: string, source: string): Promise<void> {
  writeFileSync(join(folder, "package.json"), JSON.stringify({ allowScripts: { "better-sqlite3": true } }));
  run(folder, "npm", "install", "--no-audit", "--no-fund", source);
  const installed = join(folder, "node_modules/matchdesk/dist");
  const shipped = filesUnder(installed).map((path) => relative(installed, path));
  for (const kind of ["sqlite.sql", "postgresql.sql", ".py", "draws/index.d.ts"]) {
    assert.ok(
      shipped.some((path) => path.endsWith(kind)),
      `The package has no *${kind}`,
    );
  }
  assert.ok(!existsSync(join(folder, "node_modules/prisma")), "Prisma's command line is only for development");
  run(folder, process.execPath, "--input-type=module", "--eval", 'import "matchdesk/draws"');
  await checkServes(folder, join(folder, "node_modules/.bin/matchdesk"), "serve");
}

const CHECKS: Record<string, (folder: string) => Promise<void>> = {
  packed(folder: string): Promise<void> {
    const name = run(".", "npm", "pack", "--silent", "--pack-destination", scratch).trim();
    return checkPackage(folder, join(scratch, name));
  },
  git(folder: string): Promise<void> {
    const commit = run(".", "git", "rev-parse", "HEAD").trim();
    return checkPackage(folder, `git+${pathToFileURL(resolve("."))}#${commit}`);
  },
  async clone(folder: string): Promise<void> {
    run(".", "git", "clone", "--quiet", ".", folder);
    const builtAt = (): number => statSync(join(folder, "dist/cli/main.js")).mtimeMs;
    await checkServes(folder, "npm", "start");
    const first = builtAt();
    await checkServes(folder, "npm", "start");
    assert.equal(builtAt(), first, "A second start built again");
    assert.equal(run(folder, "git", "status", "--porcelain"), "", "Starting changed the clone");
  },
};

offerSqliteBinary();
const asked = process.argv.slice(2);
for (const name of asked.length > 0 ? asked : Object.keys(CHECKS)) {
  const check = CHECKS[name];
  assert.ok(check, `There is no check "${name}". Choose from ${Object.keys(CHECKS).join(", ")}.`);
  await check(mkdtempSync(join(scratch, `${name}-`)));
  console.log(`${name}: installs and serves`);
}
