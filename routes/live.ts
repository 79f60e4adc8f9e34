import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { audienceOf } from "../src/access/roles.ts";
import { ChangeView, viewChange } from "../src/live/changes.ts";
import { ClockView, viewClock } from "../src/live/clock-view.ts";
import { Cursor, latestCursor, readLog, START } from "../src/live/log.ts";
import { Refusal } from "../src/refusal.ts";
import { textAnswer } from "./documents.ts";
import type { App } from "./http/route.ts";
import { ChangeFeed, HISTORY_GONE } from "./streams/change-feed.ts";
import { Hub } from "./streams/hub.ts";
import { SrcompFeed } from "./streams/srcomp-feed.ts";

const EVENT_STREAM = "text/event-stream";
const tags = ["Live"];
const config = { role: "anyone" } as const;

const Query = z.object({
  after: Cursor.optional().describe("Without it, pages start at the first event and a stream starts from now."),
  limit: z.coerce.number().int().min(1).max(1000).default(200).describe("The most revisions that a page covers."),
});

const Page = z.object({
  events: z.array(ChangeView),
  cursor: Cursor.describe("The `after` of the next page."),
  more: z.boolean(),
});

const ChangeStream = z.string().describe("Events named ready, change, tick, reset, ping and end.");
const SRCOMP_STREAM = textAnswer(
  EVENT_STREAM,
  "Events named team, match, current-staging-matches, current-shepherding-matches, last-scored-match, knockouts, " +
    "current-delay, tiebreaker and ping.",
);

async function readPage(request: FastifyRequest, query: z.infer<typeof Query>): Promise<z.infer<typeof Page>> {
  const { server, snapshot, scene, caller } = request;
  const db = server.desk.store.read;
  const page = await readLog(db, snapshot, query.after ?? START, query.limit);
  if (!page) {
    const details = { cursor: await latestCursor(db, snapshot) };
    throw new Refusal(
      410,
      "Gone",
      { message: `${HISTORY_GONE}`, forPrograms: "Fetch everything again, and go on from details.cursor." },
      details,
    );
  }
  return { ...page, events: page.events.flatMap((event) => viewChange(scene, caller.role, event) ?? []) };
}

export function liveRoutes(app: App): void {
  const hub = new Hub(app);

  app.get(
    "/events",
    {
      schema: {
        tags,
        summary: "Read what has changed, in pages or as a stream",
        description: `With Accept: ${EVENT_STREAM} it stays open, and resumes from Last-Event-ID.`,
        querystring: Query,
        response: {
          200: {
            description: "Changes, oldest first.",
            content: { "application/json": { schema: Page }, [EVENT_STREAM]: { schema: ChangeStream } },
          },
        },
      },
      config,
    },
    (request, reply) => {
      const { headers, caller, query } = request;
      if (!headers.accept?.includes(EVENT_STREAM)) return readPage(request, query);
      const after = String(headers["last-event-id"] ?? "") || query.after;
      const { role } = caller;
      return hub.open(request, reply, { name: `events ${role}`, newFeed: () => new ChangeFeed(app.desk, role), after });
    },
  );

  app.get(
    "/stream",
    {
      schema: { tags, summary: "Follow SRComp's events", response: SRCOMP_STREAM },
      config,
    },
    (request, reply) => {
      hub.open(request, reply, { name: `stream ${audienceOf(request.caller)}`, newFeed: () => new SrcompFeed() });
    },
  );

  app.get(
    "/clock",
    {
      schema: {
        tags,
        summary: "Read the schedule's clock, and whether this is a rehearsal",
        response: { 200: ClockView },
      },
      config,
    },
    ({ scene }, reply) => {
      reply.header("cache-control", "no-store");
      return viewClock(scene, app.desk.clock);
    },
  );
}
