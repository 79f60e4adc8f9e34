import { createHash, createHmac } from "node:crypto";
import type { Desk } from "../../competition/desk.ts";
import { type LoggedEvent, readEvents } from "../../competition/event.ts";
import type { Database } from "../../store/store.ts";
import type { Job, Next, Task } from "../job.ts";
import type { Lease } from "../lease.ts";
import { type Courier, describeStatus, type Reply, Unreachable } from "../outgoing.ts";
import { retryTime } from "../retry-after.ts";
import type { WebhookRow } from "./webhooks.ts";

const DELIVERIES_KEPT = 500;
const EVENTS_PER_RUN = 200;
/** Standard Webhooks asks for 15 to 30 seconds. */
const ANSWER_WAIT_MS = 30_000;
const GONE = 410;

interface Attempt {
  status: number | null;
  problem: string | null;
  /** When the receiver asked to be tried again. */
  retryAt?: number;
}

function problemWith(reply: Reply): string | null {
  if (reply.status >= 200 && reply.status < 300) return null;
  if (reply.status === GONE) return "It answered 410 Gone, so the webhook was paused. Resume it, or delete it.";
  return `It answered ${describeStatus(reply)}.`;
}

function isWanted({ topics, competition_id }: WebhookRow, event: LoggedEvent): boolean {
  const [noun] = event.type.split(".");
  const names = ["*", noun, `${noun}.*`, event.type];
  const wanted: string[] = JSON.parse(topics);
  return (
    (competition_id ?? event.competition_id) === event.competition_id && wanted.some((topic) => names.includes(topic))
  );
}

/** As the Standard Webhooks specification has them, so that its libraries can check a delivery. */
function signedHeaders(
  { id: webhook, secret }: WebhookRow,
  event: LoggedEvent,
  body: string,
  now: number,
): Record<string, string> {
  // The time is part of it because a restored database uses event numbers again.
  const id = `msg_${createHash("sha256").update(`${webhook} ${event.id} ${event.at}`).digest("hex").slice(0, 32)}`;
  const timestamp = String(Math.floor(now / 1000));
  const key = Buffer.from(secret.replace("whsec_", ""), "base64");
  const signature = createHmac("sha256", key).update(`${id}.${timestamp}.${body}`).digest("base64");
  return { "webhook-id": id, "webhook-timestamp": timestamp, "webhook-signature": `v1,${signature}` };
}

/** Sends the event log to each webhook in order: an event is not sent until the one before it has been accepted. */
export class WebhookJob implements Job {
  readonly name = "webhooks";

  constructor(
    private readonly desk: Desk,
    private readonly courier: Courier,
  ) {}

  async tasks(): Promise<Task[]> {
    const where = { paused: false, cursor: { lt: this.desk.directory.revision } };
    const rows = await this.desk.store.read.webhook.findMany({ where });
    return rows.map(({ id, edition }) => ({
      key: `webhook ${id}`,
      lane: `webhook ${id}`,
      competition_id: null,
      // Without the cursor, or a run that got some way before it failed would skip its wait.
      step: String(edition),
      run: (lease) => this.#catchUp(id, lease),
    }));
  }

  async #catchUp(id: string, lease: Lease): Promise<Next> {
    const db = this.desk.store.read;
    const start = await db.webhook.findUnique({ where: { id } });
    if (!start) return { kind: "done" };
    const events = await readEvents(db, {
      where: { id: { gt: start.cursor } },
      orderBy: { id: "asc" },
      take: EVENTS_PER_RUN,
    });

    for (const event of events.filter((each) => isWanted(start, each))) {
      const webhook = await db.webhook.findUnique({ where: { id } });
      if (webhook?.edition !== start.edition || webhook.paused) return { kind: "done" };
      const attempt = await this.#send(webhook, event);
      await lease.note({}, (writing) => this.#record(writing, webhook, event, attempt));
      if (attempt.status === GONE) return { kind: "done" };
      if (attempt.problem !== null) return { kind: "back-off", notBefore: attempt.retryAt };
      lease.failures = 0;
    }
    const data = { cursor: events.at(-1)?.id };
    await lease.note(
      {},
      async (writing) => void (await writing.webhook.updateMany({ where: { id, edition: start.edition }, data })),
    );
    return { kind: "done" };
  }

  async #send(webhook: WebhookRow, event: LoggedEvent): Promise<Attempt> {
    const competition = this.desk.directory.byId(event.competition_id ?? "")?.slug ?? null;
    const body = JSON.stringify({ ...event, competition });
    const headers = {
      "content-type": "application/json",
      ...signedHeaders(webhook, event, body, this.desk.clock.now()),
    };
    try {
      const reply = await this.courier.send(webhook.url, {
        method: "POST",
        headers,
        body,
        maxBytes: 0,
        timeoutMs: ANSWER_WAIT_MS,
      });
      const retryAt = retryTime(reply.headers["retry-after"], this.desk.clock.now());
      return { status: reply.status, problem: problemWith(reply), retryAt };
    } catch (error) {
      if (error instanceof Unreachable) return { status: null, problem: error.message };
      throw error;
    }
  }

  async #record(db: Database, webhook: WebhookRow, event: LoggedEvent, { status, problem }: Attempt): Promise<void> {
    const { id: webhook_id, edition } = webhook;
    // The admin may have given it another address while the old one was answering.
    if (status === GONE) await db.webhook.updateMany({ where: { id: webhook_id, edition }, data: { paused: true } });
    const data = { problem, ...(problem === null && { cursor: event.id }) };
    if ((await db.webhook.updateMany({ where: { id: webhook_id }, data })).count === 0) return;
    const last = await db.delivery.findFirst({ where: { webhook_id }, orderBy: { number: "desc" } });
    const number = (last?.number ?? 0) + 1;
    const at = new Date(this.desk.clock.now()).toISOString();
    await db.delivery.create({ data: { webhook_id, number, event: event.id, type: event.type, at, status, problem } });
    await db.delivery.deleteMany({ where: { webhook_id, number: { lte: number - DELIVERIES_KEPT } } });
  }
}
