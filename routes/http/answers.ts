import type { FastifyReply, FastifyRequest } from "fastify";
import { configure } from "safe-stable-stringify";
import { etagOf, FixedAnswer } from "./answer.ts";
import { sendNotices } from "./notices.ts";

const stringify = configure({ deterministic: true, circularValue: Error });

const frozenJson = new WeakMap<object, string>();

function isFrozen(item: unknown): item is object {
  return typeof item === "object" && item !== null && Object.isFrozen(item);
}

function itemJson(item: unknown): string {
  if (!isFrozen(item)) return stringify(item) ?? "null";
  // The round trip leaves one flat string, where the serialiser left a tree of pieces that every join would walk.
  const json = frozenJson.get(item) ?? Buffer.from(stringify(item) ?? "null").toString();
  frozenJson.set(item, json);
  return json;
}

/**
 * Keys are sorted, because SRComp's screens lay out their columns in key order. A view that outlives a write is
 * frozen, and in a list such as `{matches: […]}` is serialised only once.
 */
export function toJson(value: unknown): string {
  const fields = typeof value === "object" && value?.constructor === Object ? Object.entries(value) : [];
  if (!fields.some(([, field]) => Array.isArray(field) && field.some(isFrozen))) return stringify(value) ?? "";
  const members = fields
    .filter(([, field]) => field !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(
      ([key, field]) =>
        `${JSON.stringify(key)}:${Array.isArray(field) ? `[${field.map(itemJson).join(",")}]` : stringify(field)}`,
    );
  return `{${members.join(",")}}`;
}

export const JSON_TYPE = "application/json; charset=utf-8";

/** The last cursor that a client had from /events. Shared caches key on it, so never answer from before that change. */
export const CURSOR_HEADER = "matchdesk-cursor";
const VARY = "Accept-Encoding, Authorization, Cookie, Matchdesk-Cursor";

/**
 * On every answer, errors too. No cookie crosses origins, since credentials are never allowed.
 * A page that needs to load or run anything sets a content policy of its own.
 */
export const COMMON_HEADERS = {
  "access-control-allow-origin": "*",
  "access-control-expose-headers": "ETag",
  "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
};

/** Browsers always ask again. Only an answer that depends on nothing but its address may be reused by a proxy. */
function cachingFor({ caller, routeOptions, server }: FastifyRequest): string {
  if (caller.role !== "anyone") return "private, no-cache";
  const seconds = server.settings.sharedCacheSeconds;
  return routeOptions.config.cache && seconds > 0 ? `public, max-age=0, s-maxage=${seconds}` : "no-cache";
}

function finishRead(request: FastifyRequest, reply: FastifyReply, payload: Buffer | string): Buffer | undefined {
  // Whatever a route asks for, no shared cache may hold an official's view.
  if (request.caller.role !== "anyone" || !reply.hasHeader("cache-control"))
    reply.header("cache-control", cachingFor(request));
  reply.header("vary", VARY);
  const answer = new FixedAnswer(typeof payload === "string" ? Buffer.from(payload) : payload, {
    ...reply.getHeaders(),
  } as Record<string, string>);
  const { cache } = request.routeOptions.config;
  if (cache) request.server.answers.keep(request, answer, cache, request.stillHolds);
  const { status, headers, body } = answer.variantFor(request.headers);
  reply.code(status).headers(headers);
  return body;
}

function finish(request: FastifyRequest, reply: FastifyReply, payload: unknown): unknown {
  const isWhole = typeof payload === "string" || Buffer.isBuffer(payload);
  const isSuccess = isWhole && reply.statusCode <= 201 && reply.getHeader("cache-control") !== "no-store";
  const isRead = request.method === "GET";
  if (isSuccess && isRead) return finishRead(request, reply, payload) ?? null;
  if (isSuccess && payload.length > 0) reply.header("etag", etagOf(payload));
  sendNotices(request, reply);
  reply.header("cache-control", "no-store");
  return payload;
}

/** Gives each successful answer its ETag, and each read its compression, its 304 and its place in the cache. */
export async function finishAnswer(request: FastifyRequest, reply: FastifyReply, payload: unknown): Promise<unknown> {
  const body = finish(request, reply, payload);
  request.server.metrics.countAnswer(request, reply);
  return body;
}
