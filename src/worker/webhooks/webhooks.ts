import { randomBytes } from "node:crypto";
import { z } from "zod";
import type { Change } from "../../competition/change.ts";
import type { Directory } from "../../competition/directory.ts";
import { typeFrom, VERBS } from "../../competition/event-types.ts";
import { Id, newId, Slug, Timestamp } from "../../competition/facts/fields.ts";
import { BadRequest, NotFound } from "../../refusal.ts";
import type { Database } from "../../store/store.ts";
import { OutgoingUrl } from "../outgoing.ts";

const MAX_WEBHOOKS = 100;

const NOUNS = Object.keys(VERBS);

const Topic = z
  .string()
  .regex(
    new RegExp(`^(\\*|(${NOUNS.join("|")})(\\.([a-z_]{1,40}|\\*))?)$`),
    `must be *, a type such as result.recorded, or one of the nouns ${NOUNS.join(", ")}`,
  )
  .superRefine((topic, context) => {
    const [about, verb = "*"] = topic.split(".");
    const verbs: readonly string[] | undefined = Object.entries(VERBS).find(([noun]) => noun === about)?.[1];
    if (verb === "*" || !verbs || verbs.includes(verb)) return;
    context.addIssue(`must be one of ${verbs.map((each) => `${about}.${each}`).join(", ")}, or ${about} for them all`);
  });

export const NewWebhook = z
  .strictObject({
    url: OutgoingUrl,
    topics: z
      .array(Topic)
      .min(1)
      .max(50)
      .optional()
      .describe("Nouns or whole types of the event log. By default, all."),
    competition: Slug.optional().describe("By default, every competition and the server's own events."),
  })
  .meta({ example: { url: "https://scores.example/hook", topics: ["result", "delay.created"] } });

export const WebhookPatch = NewWebhook.pick({ url: true, topics: true })
  .extend({ paused: z.boolean().describe("Events wait, and are sent when it is resumed.") })
  .partial()
  .meta({ example: { paused: true } });

export const WebhookView = z
  .object({
    id: Id,
    url: z.string(),
    topics: z.array(z.string()),
    competition: z.string().nullable(),
    paused: z.boolean(),
    cursor: z.int().describe("The id of the last event that has been dealt with."),
    problem: z.string().nullable().describe("Why the last attempt failed."),
    created_at: Timestamp,
  })
  .meta({ id: "Webhook" });
export type WebhookView = z.infer<typeof WebhookView>;

export const IssuedWebhook = WebhookView.extend({
  secret: z.string().describe("Signs each delivery. Shown this once."),
});

export const DeliveryView = z
  .object({
    event: z.int(),
    type: z.string(),
    at: Timestamp,
    status: z.int().nullable().describe("Null if there was no answer."),
    problem: z.string().nullable(),
  })
  .meta({ id: "Delivery" });

export type WebhookRow = Awaited<ReturnType<Database["webhook"]["findFirstOrThrow"]>>;

export function viewWebhook(directory: Directory, row: WebhookRow): WebhookView {
  const { id, url, topics, competition_id, paused, cursor, problem, created_at } = row;
  const competition = directory.byId(competition_id ?? "")?.slug ?? null;
  return { id, url, topics: JSON.parse(topics), competition, paused, cursor, problem, created_at };
}

export async function requireWebhook(db: Database, id: string): Promise<WebhookRow> {
  const row = await db.webhook.findUnique({ where: { id } });
  if (!row) throw new NotFound({ message: `There is no webhook ${id}.`, forPrograms: "GET /webhooks lists them." });
  return row;
}

/** The rest of an address is often a secret, and other webhooks read the log. */
function announce(change: Change, verb: "Created" | "Changed" | "Deleted", { id, url }: WebhookRow): void {
  change.announce(typeFrom("webhook", verb), `${verb} a webhook to ${new URL(url).host}.`, { id });
}

export async function createWebhook(
  change: Change,
  input: z.infer<typeof NewWebhook>,
): Promise<z.infer<typeof IssuedWebhook>> {
  const { url, topics = ["*"], competition } = input;
  const competition_id = competition === undefined ? null : change.directory.find(competition)?.id;
  if (competition_id === undefined) throw new BadRequest(`competition: there is no competition ${competition}.`);
  if ((await change.db.webhook.count()) >= MAX_WEBHOOKS)
    throw new BadRequest(`A server has at most ${MAX_WEBHOOKS} webhooks.`);
  const secret = `whsec_${randomBytes(24).toString("base64")}`;
  // It starts after the event that announces it.
  const progress = { cursor: change.directory.revision + 1, paused: false, edition: 0 };
  const fields = { id: newId(), url, topics: JSON.stringify(topics), competition_id, secret, created_at: change.now };
  const row = await change.db.webhook.create({ data: { ...fields, ...progress } });
  announce(change, "Created", row);
  return { ...viewWebhook(change.directory, row), secret };
}

/** Any change also ends its back-off. */
export async function changeWebhook(
  change: Change,
  id: string,
  patch: z.infer<typeof WebhookPatch>,
): Promise<WebhookView> {
  await requireWebhook(change.db, id);
  const data = { ...patch, topics: patch.topics && JSON.stringify(patch.topics), edition: { increment: 1 } };
  const row = await change.db.webhook.update({ where: { id }, data });
  announce(change, "Changed", row);
  return viewWebhook(change.directory, row);
}

export async function deleteWebhook(change: Change, id: string): Promise<void> {
  announce(change, "Deleted", await requireWebhook(change.db, id));
  await change.db.webhook.delete({ where: { id } });
}

/** Newest first. */
export async function readDeliveries(db: Database, webhook_id: string): Promise<z.infer<typeof DeliveryView>[]> {
  await requireWebhook(db, webhook_id);
  const rows = await db.delivery.findMany({ where: { webhook_id }, orderBy: { number: "desc" } });
  return rows.map(({ event, type, at, status, problem }) => ({ event, type, at, status, problem }));
}
