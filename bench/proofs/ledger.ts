import type { LoggedEvent } from "../../src/competition/event.ts";
import type { Measure } from "../measure.ts";
import { ADMIN_TOKEN, type Server } from "../server.ts";

export const WRITERS = 4;
const EVENTS_AT_ONCE = 1000;

interface Listed {
  id: string;
  teams: string[];
  scores?: { game: Record<string, number> };
}

/**
 * Makes writes, notes which were acknowledged, and holds a server to them. Each write is numbered, and is a batch that
 * enters a pair of teams and gives its writer's match that number as a score, so half of one shows in several ways.
 */
export class Ledger {
  readonly #acknowledged = new Set<number>();
  readonly #lost = new Set<number>();
  readonly #halves = new Set<string>();
  #sent = 0;
  /** Written although the writer never heard so, which is allowed. */
  unacknowledged = 0;

  private constructor(private readonly matches: Listed[]) {}

  static async open(server: Server): Promise<Ledger> {
    const players = Array.from({ length: 2 * WRITERS }, (_, index) => ({ name: `P${index}`, code: `P${index}` }));
    await server.send("POST", "/entries", players);
    const pairs = Array.from({ length: WRITERS }, (_, index) => ({ teams: [`P${index}`, `P${index + WRITERS}`] }));
    await server.send("POST", "/stages", { format: "league", matches: pairs });
    return new Ledger((await server.send<{ matches: Listed[] }>("GET", "/matches")).matches);
  }

  get acknowledged(): number {
    return this.#acknowledged.size;
  }

  /** Gives the refusal, if there is one. It throws if the server has gone. */
  async write(server: Server, writer: number): Promise<Response | undefined> {
    const number = ++this.#sent;
    const { id, teams: [one = "", other = ""] = [] } = this.matches[writer] ?? {};
    const pair = ["a", "b"].map((half) => ({
      name: `W${writer}-${number}${half}`,
      code: `W${writer}-${number}${half}`,
    }));
    const steps = [
      { method: "POST", path: "/entries", body: pair },
      { method: "PUT", path: `/matches/${id}/result`, body: { scores: { [one]: number, [other]: 0 } } },
    ];
    const response = await fetch(`${server.url}/batch`, {
      method: "POST",
      headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
      body: JSON.stringify({ steps }),
    });
    if (!response.ok) return response;
    this.#acknowledged.add(number);
    await response.arrayBuffer();
    return undefined;
  }

  /** No write may be under way. */
  async audit(server: Server): Promise<void> {
    const { entries } = await server.send<{ entries: { code: string }[] }>("GET", "/entries");
    const codes = new Set(entries.map(({ code }) => code));
    const halves = [...codes].flatMap((code) => /^W(\d+)-(\d+)/.exec(code)?.[0] ?? []);
    const writes = [...new Set(halves)].map((stem) => ({
      stem,
      writer: Number(stem[1]),
      number: Number(stem.slice(3)),
    }));
    const present = new Set(writes.map(({ number }) => number));
    for (const number of this.#acknowledged) if (!present.has(number)) this.#lost.add(number);
    this.unacknowledged = [...present].filter((number) => !this.#acknowledged.has(number)).length;

    for (const { stem } of writes) this.#expect(codes.has(`${stem}a`) && codes.has(`${stem}b`), `${stem} is no pair`);
    const { matches } = await server.send<{ matches: Listed[] }>("GET", "/matches");
    for (const [index, { teams, scores }] of matches.entries()) {
      const last = Math.max(0, ...writes.flatMap(({ writer, number }) => (writer === index ? number : [])));
      this.#expect((scores?.game[teams[0] ?? ""] ?? 0) === last, `match ${index} lacks the score ${last}`);
    }
    const { teams } = await server.send<{ teams: unknown[] }>("GET", "/directory/teams");
    this.#expect(teams.length === codes.size, `${teams.length} teams for ${codes.size} entries`);
    await this.#auditLog(server, writes.length);
  }

  measures(name: string, detail: string): Measure[] {
    const acknowledged = `of ${this.acknowledged}; ${detail}`;
    return [
      { name: `${name}: acknowledged writes lost`, value: this.#lost.size, unit: "", atMost: 0, detail: acknowledged },
      { name: `${name}: half-writes`, value: this.#halves.size, unit: "", atMost: 0, detail: [...this.#halves][0] },
    ];
  }

  async #auditLog(server: Server, writes: number): Promise<void> {
    const log: LoggedEvent[] = [];
    for (let offset = 0; offset === log.length; offset += EVENTS_AT_ONCE) {
      const path = `/audit?limit=${EVENTS_AT_ONCE}&offset=${offset}`;
      log.push(...(await server.send<{ events: LoggedEvent[] }>("GET", path)).events);
    }
    const { revision } = await server.send<{ revision: number }>("GET", "/state");
    this.#expect(log.length === revision, `${log.length} events at revision ${revision}`);
    const results = log.filter(({ type }) => type.startsWith("result.")).length;
    this.#expect(results === writes, `${results} results logged for ${writes} writes`);
  }

  #expect(holds: boolean, fault: string): void {
    if (!holds) this.#halves.add(fault);
  }
}
