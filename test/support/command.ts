import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import type { TestContext } from "node:test";
import { fileURLToPath } from "node:url";
import { ADMIN_TOKEN } from "./app.ts";
import { atEnd } from "./at-end.ts";

/** As built; `npm test` builds first. */
export const MAIN = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

function settings(databaseUrl: string, more?: NodeJS.ProcessEnv) {
  return {
    ...process.env,
    DATABASE_URL: databaseUrl,
    HOST: "127.0.0.1",
    PORT: "0",
    MATCHDESK_ADMIN_TOKEN: ADMIN_TOKEN,
    ...more,
  };
}

/** Runs a command to its end. */
export function matchdesk(databaseUrl: string, ...args: string[]) {
  return new Promise<{ status: number; stdout: string; stderr: string }>((resolve) => {
    execFile(
      process.execPath,
      [MAIN, ...args],
      { env: settings(databaseUrl), maxBuffer: 2 ** 28 },
      (error, stdout, stderr) => resolve({ status: Number(error?.code ?? 0), stdout, stderr }),
    );
  });
}

/** Starts `matchdesk serve` on a free loopback port. It is killed when the test ends. */
export async function serve(
  t: TestContext,
  databaseUrl: string,
  { args = [] as string[], env = {} as NodeJS.ProcessEnv } = {},
) {
  const child = spawn(process.execPath, [MAIN, "serve", ...args], {
    env: settings(databaseUrl, env),
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  atEnd(t, () => void child.kill("SIGKILL"));
  let greeting = "";
  for await (const line of createInterface(child.stdout)) {
    greeting += `${line}\n`;
    if (line.startsWith("Admin token")) break;
  }
  const url = /http:\S+/.exec(greeting)?.[0];
  if (!url) throw new Error(`The server did not start: ${greeting}`);

  return {
    url,
    greeting,
    send: (method: string, path: string, body?: unknown, token = ADMIN_TOKEN) =>
      fetch(url + path, { method, body: JSON.stringify(body), headers: { authorization: `Bearer ${token}` } }),
    // biome-ignore lint/suspicious/noExplicitAny: an answer's shape is what the test is about to check
    get: async (path: string): Promise<any> => (await fetch(url + path)).json(),
    /** Gives the exit status, or null if the signal ended it. */
    async stop(signal: NodeJS.Signals = "SIGTERM"): Promise<number | null> {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}
