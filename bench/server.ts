import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "../scripts/free-port.ts";

export const ADMIN_TOKEN = "bench-admin-token";

const scratch = mkdtempSync(join(tmpdir(), "matchdesk-bench-"));
const running = new Set<ChildProcess>();

process.on("exit", () => {
  for (const child of running) child.kill("SIGKILL");
  rmSync(scratch, { recursive: true, force: true });
});

/** The path of a database that does not exist yet. It goes when the run ends. */
export function scratchDatabase(): string {
  return `file:${join(mkdtempSync(join(scratch, "case-")), "bench.db")}`;
}

/** A server in a process of its own, on loopback. */
export class Server {
  private constructor(
    readonly child: ChildProcess,
    readonly port: number,
  ) {}

  /** Runs `node` with these arguments and PORT set, and waits until the path answers. */
  static async start(args: string[], env: NodeJS.ProcessEnv, path = "/health"): Promise<Server> {
    const port = await freePort();
    const child = spawn(process.execPath, args, {
      env: { ...process.env, ...env, HOST: "127.0.0.1", PORT: String(port) },
      stdio: ["ignore", "ignore", "inherit"],
    });
    running.add(child.on("exit", () => running.delete(child)));
    const server = new Server(child, port);
    while (!(await fetch(server.url + path).catch(() => undefined))?.ok) {
      if (child.exitCode !== null) throw new Error(`node ${args[0]} ended before it served.`);
      await sleep(5);
    }
    return server;
  }

  /** The product, as built. */
  static matchdesk(databaseUrl: string, path?: string): Promise<Server> {
    const env = { DATABASE_URL: databaseUrl, MATCHDESK_ADMIN_TOKEN: ADMIN_TOKEN, MATCHDESK_BACKUP_DIR: scratch };
    return Server.start(["dist/cli/main.js", "serve"], env, path);
  }

  get url(): string {
    return `http://127.0.0.1:${this.port}`;
  }

  get residentMegabytes(): number {
    return Number(execFileSync("ps", ["-o", "rss=", "-p", String(this.child.pid)], { encoding: "utf8" })) / 1024;
  }

  /** As an admin. It must succeed. */
  async send<Answer>(method: string, path: string, body?: unknown): Promise<Answer> {
    const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };
    const response = await fetch(this.url + path, { method, headers, body: JSON.stringify(body) });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${text}`);
    return text === "" ? (undefined as Answer) : JSON.parse(text);
  }

  /** One figure from /metrics. */
  async metric(name: string): Promise<number> {
    const response = await fetch(`${this.url}/metrics`, { headers: { authorization: `Bearer ${ADMIN_TOKEN}` } });
    return Number(new RegExp(`^${name} (.+)`, "m").exec(await response.text())?.[1]);
  }

  async stop(signal: NodeJS.Signals = "SIGTERM"): Promise<void> {
    this.child.kill(signal);
    await once(this.child, "exit");
  }
}
