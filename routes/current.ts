import type { FastifyRequest } from "fastify";
import { z } from "zod";
import type { Clock } from "../src/competition/clock.ts";
import { Time } from "../src/competition/facts/fields.ts";
import { type Current, CurrentView, viewCurrent } from "../src/competition/views/current.ts";
import { formatMoment, type Moment, momentIn, SECOND, storedMoment } from "../src/schedule/moment.ts";
import type { Answer, Variant } from "./http/answer.ts";
import { COMMON_HEADERS, JSON_TYPE, toJson } from "./http/answers.ts";
import type { App } from "./http/route.ts";

const MINUTE = 60 * SECOND;
const NEVER_STORED = { "cache-control": "no-store" };

const Query = z.object({ at: Time.optional().describe("Previews the clock at this time. Send a + as %2B.") });

/** Everything but the time is serialised once; `time` is the last key, so it is simply added to the end. */
function liveAnswer(view: Current["view"], offset: number, clock: Clock): Answer {
  const start = Buffer.from(`${toJson(view).slice(0, -1)},"time":"`);
  let latest: { ms: number; variant: Variant } | undefined;
  return {
    size: 2 * start.length,
    variantFor(): Variant {
      const ms = clock.scheduleTime();
      if (latest?.ms === ms) return latest.variant;
      const body = Buffer.concat([start, Buffer.from(`${formatMoment({ ms, offset })}"}`)]);
      const headers = {
        ...COMMON_HEADERS,
        ...NEVER_STORED,
        "content-type": JSON_TYPE,
        "content-length": String(body.length),
      };
      latest = { ms, variant: { status: 200, headers, body } };
      return latest.variant;
    },
  };
}

function isBetween(clock: Clock, from: number, until: number): () => boolean {
  return () => {
    const now = clock.scheduleTime();
    return from <= now && now < until;
  };
}

function keepLive(request: FastifyRequest, { view, until }: Current, now: Moment): void {
  const { answers, desk } = request.server;
  // A time zone changes its offset only on a whole minute.
  const minuteEnd = (Math.floor(now.ms / MINUTE) + 1) * MINUTE;
  const stillHolds = isBetween(desk.clock, now.ms, Math.min(until, minuteEnd));
  answers.keep(request, liveAnswer(view, now.offset, desk.clock), "scene", stillHolds);
}

export function currentRoutes(app: App): void {
  app.get(
    "/current",
    {
      schema: {
        tags: ["Schedule"],
        summary: "Read what is happening now",
        querystring: Query,
        response: { 200: CurrentView },
      },
      config: { role: "anyone" },
    },
    (request, reply) => {
      const { scene, query } = request;
      const ms = query.at === undefined ? app.desk.clock.scheduleTime() : storedMoment(query.at).ms;
      const now = momentIn(scene.facts.competition.timezone, ms);
      const current = viewCurrent(scene, ms);
      if (query.at === undefined) keepLive(request, current, now);
      reply.headers(NEVER_STORED);
      return { ...current.view, time: formatMoment(now) };
    },
  );
}
