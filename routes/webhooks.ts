import { z } from "zod";
import { WebhookJob } from "../src/worker/webhooks/delivery.ts";
import {
  changeWebhook,
  createWebhook,
  DeliveryView,
  deleteWebhook,
  IssuedWebhook,
  NewWebhook,
  readDeliveries,
  requireWebhook,
  viewWebhook,
  WebhookPatch,
  WebhookView,
} from "../src/worker/webhooks/webhooks.ts";
import { ListQuery, listed } from "./http/lists.ts";
import { type App, NO_CONTENT } from "./http/route.ts";
import { write } from "./http/writes.ts";

const tags = ["Webhooks"];
const config = { role: "admin", scope: "server" } as const;
const one = { tags, params: z.object({ id: z.string() }) };

export function webhookRoutes(app: App): void {
  const { desk, courier } = app;
  const db = desk.store.read;
  app.worker.add(new WebhookJob(desk, courier));

  app.get(
    "/webhooks",
    {
      schema: {
        tags,
        summary: "List the webhooks",
        querystring: ListQuery,
        response: { 200: z.object({ webhooks: z.array(WebhookView) }) },
      },
      config,
    },
    async ({ query }) => {
      const rows = await db.webhook.findMany({ orderBy: { created_at: "asc" } });
      return {
        webhooks: listed(
          rows.map((row) => viewWebhook(desk.directory, row)),
          query,
        ),
      };
    },
  );

  app.get(
    "/webhooks/:id",
    { schema: { ...one, summary: "Read one webhook", response: { 200: WebhookView } }, config },
    async ({ params }) => viewWebhook(desk.directory, await requireWebhook(db, params.id)),
  );

  app.get(
    "/webhooks/:id/deliveries",
    {
      schema: {
        ...one,
        summary: "List a webhook's latest attempts, newest first",
        querystring: ListQuery,
        response: { 200: z.object({ deliveries: z.array(DeliveryView) }) },
      },
      config,
    },
    async ({ params, query }) => ({ deliveries: listed(await readDeliveries(db, params.id), query) }),
  );

  app.post(
    "/webhooks",
    {
      schema: {
        tags,
        summary: "Send events to an address from now on",
        body: NewWebhook,
        response: { 201: IssuedWebhook },
      },
      config,
    },
    async (request) => {
      await courier.check(request.body.url);
      return write(request, (change) => createWebhook(change, request.body));
    },
  );

  app.patch(
    "/webhooks/:id",
    {
      schema: {
        ...one,
        summary: "Change, pause or retry a webhook",
        body: WebhookPatch,
        response: { 200: WebhookView },
      },
      config,
    },
    async (request) => {
      if (request.body.url !== undefined) await courier.check(request.body.url);
      return write(request, (change) => changeWebhook(change, request.params.id, request.body));
    },
  );

  app.delete(
    "/webhooks/:id",
    { schema: { ...one, summary: "Delete a webhook", response: NO_CONTENT }, config },
    (request) => write(request, (change) => deleteWebhook(change, request.params.id)),
  );
}
