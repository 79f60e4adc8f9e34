import assert from "node:assert/strict";
import type { TestContext } from "node:test";
import { type AppOptions, buildApp } from "../../routes/app.ts";
import { keepInSync } from "../../src/competition/keep-in-sync.ts";
import { openDesk } from "../../src/competition/open.ts";
import type { Provider } from "../../src/store/driver.ts";
import { atEnd } from "./at-end.ts";
import { readyDatabase, scratchFolder, USUAL_PROVIDER } from "./databases.ts";
import { setVariables } from "./surroundings.ts";

export const ADMIN_TOKEN = "test-admin-token-0123456789";

interface Sending {
  /** The admin's by default; null sends none. */
  token?: string | null;
  headers?: Record<string, string>;
}

interface Starting extends Partial<Omit<AppOptions, "desk">> {
  provider?: Provider;
  /** An existing database. */
  url?: string;
  /** Stops the clock at this time; `setTime` moves it. */
  time?: string;
  /** Follows other processes as `serve` does, looking this often when no notice comes. */
  syncMs?: number;
}

export type TestApp = Awaited<ReturnType<typeof startApp>>;

/** A new server on a new database, closed when the test ends. Every answer is checked against its schema. */
export async function startApp(
  t: TestContext,
  { provider = USUAL_PROVIDER, url, time, syncMs, ...options }: Starting = {},
) {
  let stopped = time === undefined ? undefined : Date.parse(time);
  const now = () => stopped ?? Date.now();
  const databaseUrl = url ?? (await readyDatabase(t, provider));
  // PostgreSQL's backups would otherwise go in the current folder.
  if (!process.env.MATCHDESK_BACKUP_DIR) setVariables(t, { MATCHDESK_BACKUP_DIR: scratchFolder() });
  const desk = await openDesk(databaseUrl, { now, scheduleTime: now });
  const app = buildApp({ desk, adminToken: ADMIN_TOKEN, checkAnswers: true, logger: { level: "error" }, ...options });
  if (syncMs) app.addHook("onClose", keepInSync(desk, { onOutage: () => undefined, everyMs: syncMs }));
  atEnd(t, async () => {
    await app.close();
    await desk.close();
  });

  /** A string or Buffer body goes as it is; anything else as JSON. */
  async function send(method: string, path: string, body?: unknown, { token = ADMIN_TOKEN, headers }: Sending = {}) {
    const response = await app.inject({
      method: method as "GET",
      url: path,
      payload: body as object | undefined,
      headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
    });
    const isJson =
      response.body !== "" &&
      !response.headers["content-encoding"] &&
      /json/.test(String(response.headers["content-type"]));
    return {
      status: response.statusCode,
      headers: response.headers,
      bytes: response.rawPayload,
      body: isJson ? response.json() : response.body,
    };
  }

  /** For a request that must succeed; gives the body. */
  async function ok(method: string, path: string, body?: unknown, sending?: Sending) {
    const answer = await send(method, path, body, sending);
    assert.ok(answer.status < 300, `${method} ${path}: ${answer.status} ${JSON.stringify(answer.body)}`);
    return answer.body;
  }

  /** For a request that must be refused with this status and description; gives the error. */
  async function refused(status: number, description: RegExp, ...request: Parameters<typeof send>) {
    const answer = await send(...request);
    assert.equal(answer.status, status, JSON.stringify(answer.body));
    assert.match(answer.body.error.description, description);
    return answer.body.error;
  }

  return {
    app,
    desk,
    databaseUrl,
    send,
    ok,
    refused,
    /** As the public. */
    get: (path: string) => ok("GET", path, undefined, { token: null }),
    /** Enters teams whose names are their codes. */
    enter: (...codes: string[]) =>
      ok(
        "POST",
        "/entries",
        codes.map((code) => ({ code, name: code })),
      ),
    tokenFor: async (role: string, competition?: string): Promise<string> =>
      (await ok("POST", "/tokens", { name: `${role} ${competition ?? ""}`, role, competition })).token,
    /** Starts listening on loopback, and gives the address. */
    listen: () => app.listen({ host: "127.0.0.1", port: 0 }),
    setTime(next: string) {
      stopped = Date.parse(next);
    },
  };
}
