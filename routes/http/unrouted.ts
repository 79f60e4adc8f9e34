import type { FastifyReply, FastifyRequest } from "fastify";
import { NotFound, Refusal } from "../../src/refusal.ts";
import { pathOf } from "./mount.ts";

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"] as const;
const PREFLIGHT_SECONDS = 7200;

export function noSuchPath({ originalUrl }: FastifyRequest): NotFound {
  return new NotFound({
    message: `Nothing is served at ${pathOf(originalUrl).slice(0, 200)}.`,
    forPrograms: "/docs lists the routes.",
  });
}

/** For a request that no route takes: OPTIONS and preflights, a wrong method, or a wrong path. */
export function answerUnrouted(request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const url = pathOf(request.url);
  const methods = METHODS.filter((method) =>
    request.server.findRoute({ method: method === "HEAD" ? "GET" : method, url }),
  );
  if (methods.length === 0) throw noSuchPath(request);
  const allowed = [...methods, "OPTIONS"].join(", ");
  reply.header("allow", allowed);
  if (request.method !== "OPTIONS") throw new Refusal(405, "MethodNotAllowed", `This path takes only ${allowed}.`);
  return reply
    .header("access-control-allow-methods", allowed)
    .header("access-control-allow-headers", request.headers["access-control-request-headers"] ?? "Authorization")
    .header("access-control-max-age", PREFLIGHT_SECONDS)
    .code(200)
    .send();
}
