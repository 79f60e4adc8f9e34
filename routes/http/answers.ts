import type { FastifyReply, FastifyRequest } from "fastify";
import { configure } from "safe-stable-stringify";
import { etagOf, FixedAnswer } from "./answer.ts";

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

/** On every answer, errors too. No cookie crosses origins, since credentials are never allowed. */
export const COMMON_HEADERS = {
  "access-control-allow-origin": "*",
  "access-control-expose-headers": "ETag",
  "x-content-type-options": "nosniff",
};

function finishRead(request: FastifyRequest, reply: FastifyReply, payload: Buffer | string): Buffer | undefined {
  if (!reply.hasHeader("cache-control")) {
    reply.header("cache-control", request.caller.role === "anyone" ? "no-cache" : "private, no-cache");
  }
  reply.header("vary", "Accept-Encoding, Authorization, Cookie");
  const answer = new FixedAnswer(typeof payload === "string" ? Buffer.from(payload) : payload, {
    ...reply.getHeaders(),
  } as Record<string, string>);
  const { cache } = request.routeOptions.config;
  if (cache) request.server.answers.keep(request, answer, cache);
  const { status, headers, body } = answer.variantFor(request.headers);
  reply.code(status).headers(headers);
  return body;
}

/** Gives each successful answer its ETag, and each read its compression, its 304 and its place in the cache. */
export async function finishAnswer(request: FastifyRequest, reply: FastifyReply, payload: unknown): Promise<unknown> {
  const isWhole = typeof payload === "string" || Buffer.isBuffer(payload);
  if (!isWhole || reply.statusCode > 201 || reply.getHeader("cache-control") === "no-store") return payload;
  if (request.method === "GET" || request.method === "HEAD") return finishRead(request, reply, payload) ?? null;
  if (payload.length > 0) reply.header("etag", etagOf(payload));
  return payload;
}
