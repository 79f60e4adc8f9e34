import { createHash } from "node:crypto";
import { z } from "zod";
import type { Desk } from "../../competition/desk.ts";
import { isSameVersion, type Mark, type Snapshot } from "../../competition/snapshot.ts";
import { parseOrRefuse } from "../../parse.ts";
import { Conflict } from "../../refusal.ts";
import type { Database } from "../../store/store.ts";
import { readJson } from "../../text.ts";
import { Courier, describeStatus, type Outgoing, Unreachable } from "../../worker/outgoing.ts";
import { exportCompetition } from "../native/export.ts";
import { type Deployment, Holding } from "./receive.ts";

const UPLOAD_TIMEOUT_MS = 120_000;
const Answer = z.object({ holding: Holding.nullable() });
const Failure = z.object({ error: z.object({ description: z.string() }) });

/** How a host's copy stands to ours. */
type Standing = "new" | "current" | "behind" | "ahead" | "unrelated";

/** Two copies of a competition can reach the same revision by different writes, so a mark also hashes the event. */
async function markAt(db: Database, competition_id: string, revision: number): Promise<Mark | undefined> {
  const event = await db.event.findFirst({ where: { competition_id, revision } });
  return event
    ? { revision, digest: createHash("sha1").update(`${event.at} ${event.summary}`).digest("hex") }
    : undefined;
}

/** One version of a competition, ready to go to any number of hosts. */
export class Sender {
  /** The hosts are the user's own, named on their own command line. */
  readonly #courier = new Courier(true);

  private constructor(
    private readonly db: Database,
    private readonly competition: { id: string; slug: string },
    private readonly parcel: Omit<Deployment, "replaces">,
  ) {}

  static async of(desk: Desk, snapshot: Snapshot): Promise<Sender> {
    const { competition } = snapshot.facts;
    const document = await exportCompetition(desk.store, competition.id);
    const mark = await markAt(desk.store.read, competition.id, snapshot.revision);
    await desk.sync();
    if (!mark || !isSameVersion(snapshot, desk.directory.byId(competition.id))) {
      throw new Conflict("The competition changed while it was being read. Deploy again.");
    }
    return new Sender(desk.store.read, competition, { document, state: snapshot.state, mark });
  }

  async look(url: string, token: string): Promise<{ standing: Standing; holding: Holding | null }> {
    const holding = await this.#call(url, `?slug=${this.competition.slug}`, token, {});
    return { standing: await this.#standingOf(holding), holding };
  }

  async push(url: string, token: string, holding: Holding | null): Promise<Holding | null> {
    const body = JSON.stringify({ ...this.parcel, replaces: holding?.state ?? null });
    return this.#call(url, "", token, { method: "PUT", body, timeoutMs: UPLOAD_TIMEOUT_MS });
  }

  async #standingOf(holding: Holding | null): Promise<Standing> {
    if (!holding) return "new";
    if (holding.state === this.parcel.state) return "current";
    if (!holding.deployed) return "unrelated";
    const ours = await markAt(this.db, this.competition.id, holding.deployed.revision);
    if (ours && ours.digest !== holding.deployed.digest) return "unrelated";
    return ours && !holding.changed ? "behind" : "ahead";
  }

  async #call(url: string, query: string, token: string, outgoing: Partial<Outgoing>): Promise<Holding | null> {
    const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" };
    const address = `${url}/deployments/${this.competition.id}${query}`;
    const reply = await this.#courier.send(address, { ...outgoing, headers, maxBytes: 1024 * 1024 });
    const body = reply.headers["content-type"]?.includes("json") ? readJson(reply.body, "Its answer") : undefined;
    if (reply.status === 200) return parseOrRefuse(Answer, body, "Its answer").holding;
    const told = Failure.safeParse(body).data?.error.description ?? "Is it a matchdesk server?";
    throw new Unreachable(`It answered ${describeStatus(reply)}. ${told}`);
  }
}
