import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "../../scripts/free-port.ts";
import { startPostgres } from "../../test/support/databases.ts";
import type { Measure } from "../measure.ts";
import { ADMIN_TOKEN, Server } from "../server.ts";

const READS = 1000;
const WRITES = 20;
const SECRET = "ada@example.org";
const ADMIN = { authorization: `Bearer ${ADMIN_TOKEN}` };

/** The example as it is shipped, but for its addresses and folders. */
function startNginx(folder: string, port: number, servers: Server[]): ChildProcess {
  const site = readFileSync("deploy/nginx.conf", "utf8")
    .replace("/var/lib/nginx/matchdesk", join(folder, "cache"))
    .replace("server 127.0.0.1:5112;", servers.map((server) => `server 127.0.0.1:${server.port};`).join(" "))
    .replace("listen 80;", `listen 127.0.0.1:${port};`);
  const folders = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`);
  const main = `daemon off; pid nginx.pid; events {} http { access_log off; ${folders.join(" ")}\n${site} }`;
  writeFileSync(join(folder, "nginx.conf"), main);
  return spawn("nginx", ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], { stdio: "inherit" });
}

async function read(url: string, headers: Record<string, string> = {}): Promise<string> {
  const response = await fetch(url, { headers });
  if (!response.ok) throw new Error(`${url} gave ${response.status}.`);
  return response.text();
}

async function readsOfTeams(servers: Server[]): Promise<number> {
  const names = [
    "matchdesk_cache_hits_total",
    'matchdesk_http_requests_total{method="GET",route="/teams",status="200"}',
  ];
  const counts = await Promise.all(servers.flatMap((server) => names.map((name) => server.metric(name))));
  return counts.reduce((total, count) => total + (count || 0), 0);
}

async function readsPassedOn(url: string, servers: Server[]): Promise<Measure> {
  for (let count = 0; count < READS; count++) await read(`${url}/teams`);
  const value = await readsOfTeams(servers);
  return {
    name: `Of ${READS} public reads, those that reached a server`,
    value,
    unit: "",
    atLeast: 1,
    atMost: READS / 10,
  };
}

/** An admin and the public take turns at one address, and each must get their own view. */
async function viewsMixedUp(url: string): Promise<Measure> {
  const signedIn = await fetch(`${url}/session`, {
    method: "POST",
    headers: { origin: url },
    body: JSON.stringify({ token: ADMIN_TOKEN }),
  });
  const cookie = signedIn.headers.get("set-cookie")?.split(";")[0] ?? "";
  let value = 0;
  for (const headers of [ADMIN, undefined, { cookie }, undefined, ADMIN, undefined]) {
    if ((await read(`${url}/entries`, headers)).includes(SECRET) !== (headers !== undefined)) value++;
  }
  return { name: "Views given to the wrong caller", value, unit: "", atMost: 0 };
}

/** Reads as the pages do: after each event of the stream, with its cursor. */
async function staleReads(url: string, server: Server): Promise<Measure> {
  const { body } = await fetch(`${url}/events`, { headers: { accept: "text/event-stream" } });
  let value = 0;
  let written = 0;
  for await (const text of body?.pipeThrough(new TextDecoderStream()) ?? []) {
    const cursor = /^id: (.+)/m.exec(text)?.[1];
    if (cursor === undefined || !/^event: (ready|change)/m.test(text)) continue;
    const { entries } = JSON.parse(await read(`${url}/entries`, { "matchdesk-cursor": cursor }));
    if (entries.length !== written + 1) value++;
    if (written === WRITES) break;
    await server.send("POST", "/entries", { name: `Team ${written++}` });
  }
  if (written < WRITES) throw new Error("The stream ended early.");
  return { name: "Stale reads after an event", value, unit: "", atMost: 0, detail: `of ${WRITES}` };
}

export async function run(): Promise<Measure[]> {
  const postgres = await startPostgres();
  const [one, other] = await Promise.all([Server.matchdesk(postgres.url), Server.matchdesk(postgres.url)]);
  await one.send("POST", "/entries", { name: "Ada", personal: { email: SECRET } });
  const folder = mkdtempSync(join(tmpdir(), "matchdesk-nginx-"));
  // Started by root, nginx works as another user.
  chmodSync(folder, 0o755);
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const nginx = startNginx(folder, port, [one, other]);
  const exited = once(nginx, "exit");
  try {
    while (nginx.exitCode === null && !(await fetch(`${url}/health`).catch(() => undefined))) await sleep(20);
    return [await readsPassedOn(url, [one, other]), await viewsMixedUp(url), await staleReads(url, one)];
  } finally {
    nginx.kill();
    await Promise.all([exited, one.stop(), other.stop()]);
    rmSync(folder, { recursive: true });
  }
}
