import type { IncomingHttpHeaders } from "node:http";
import type { FastifyReply, FastifyRequest } from "fastify";
import { ANONYMOUS, type Caller, hasRole, type Role } from "../../src/access/roles.ts";
import type { Desk } from "../../src/competition/desk.ts";
import { BadRequest, Forbidden, Unauthorized } from "../../src/refusal.ts";
import { COMMON_HEADERS, CURSOR_HEADER } from "./answers.ts";
import { credentialOf, identify } from "./credentials.ts";
import { mountOf } from "./mount.ts";
import { batchOf } from "./open-batches.ts";
import { answerUnrouted, noSuchPath } from "./unrouted.ts";

function isWrite({ method }: FastifyRequest): boolean {
  return method !== "GET";
}

function isFromOtherSite({ headers }: FastifyRequest): boolean {
  const { origin, host } = headers;
  if (origin === undefined || headers["sec-fetch-site"] === "same-origin") return false;
  return !URL.canParse(origin) || new URL(origin).host !== host;
}

/** Outside its own competition, a tied token counts for nothing. */
function isOutOfReach({ routeOptions, server, mount }: FastifyRequest, { competition_id }: Caller): boolean {
  const { scope } = routeOptions.config;
  if (competition_id === null || scope === "any") return false;
  return scope === "server" || server.desk.directory.find(mount.slug)?.id !== competition_id;
}

function authorise(request: FastifyRequest, caller: Caller, needed: Role): Caller {
  if (isOutOfReach(request, caller)) {
    if (needed === "anyone") return ANONYMOUS;
    throw new Forbidden({
      message: "This token is tied to one competition.",
      forPrograms: "Use it under that one's /competitions/{slug}.",
      forPeople: "Open that one's pages.",
    });
  }
  if (hasRole(caller, needed)) return caller;
  if (caller.role === "anyone")
    throw new Unauthorized({
      message: `This needs the role ${needed}.`,
      forPrograms: "Send Authorization: Bearer TOKEN.",
      forPeople: "Sign in first.",
    });
  throw new Forbidden(`This needs the role ${needed}, and the token of ${caller.name} has the role ${caller.role}.`);
}

/** A browser's tabs share one cookie, so a write that one has kept may go out after somebody else has signed in. */
function checkOfficial({ headers }: FastifyRequest, { name, role }: Caller): void {
  const author = headers["matchdesk-official"];
  if (author === undefined || (role !== "anyone" && author === encodeURIComponent(name.toWellFormed()))) return;
  throw new Unauthorized({
    forPrograms: "The official named in Matchdesk-Official is not the one who is signed in.",
    forPeople: "Somebody else has signed in on this device.",
  });
}

/** The status of a route's first answer in its schema is the one that it gives unless its handler says otherwise. */
function usualStatus({ routeOptions }: FastifyRequest): number {
  return Number(Object.keys(routeOptions.schema?.response ?? {})[0] ?? 200);
}

/** The client has heard of a change from another server, which this one has yet to hear of. */
export function isBehindClient(desk: Desk, url: string, headers: IncomingHttpHeaders): boolean {
  const cursor = headers[CURSOR_HEADER];
  if (typeof cursor !== "string") return false;
  return Number.parseInt(cursor, 10) > (desk.directory.find(mountOf(url).slug)?.revision ?? -1);
}

/** Decides who is asking, whether they may, and about which competition, all before the body is read. */
export async function admit(request: FastifyRequest, reply: FastifyReply): Promise<unknown> {
  request.arrivedAt = performance.now();
  request.now = request.server.desk.clock.now();
  reply.headers(COMMON_HEADERS);
  request.caller = ANONYMOUS;
  if (request.is404) return answerUnrouted(request, reply);
  if (request.url.includes("%00")) throw new BadRequest("An address must not hold a NUL character.");
  const { role = "admin", scope, signIn } = request.routeOptions.config;
  if (scope && request.mount.slug !== undefined) throw noSuchPath(request);
  // The router takes a trailing slash for an empty name.
  if (Object.entries(request.params ?? {}).some(([name, value]) => value === "" && name !== "*"))
    throw noSuchPath(request);

  const credential = credentialOf(request);
  const caller = await identify(request, credential);
  checkOfficial(request, caller);
  request.caller = authorise(request, caller, role);
  if (isWrite(request) && credential?.kind !== "bearer" && isFromOtherSite(request)) {
    throw new Forbidden({
      forPrograms: "A write from another site needs a token in Authorization: Bearer.",
      forPeople: "This page was opened at another address than the server's. Open the server's own.",
    });
  }
  const { answers, desk, limits } = request.server;
  if (isWrite(request) && request.caller.role === "anyone" && !signIn) limits.anonymousWrites.spend(request);
  const { originalUrl, raw } = request;
  if (isBehindClient(desk, originalUrl, raw.headers) && !desk.outage) await desk.sync().catch(() => undefined);
  if (answers.serve(request.caller, originalUrl, raw, reply.raw)) return reply.hijack();
  request.directory = desk.directory;
  if (!scope) request.snapshot = await (batchOf(request) ?? desk).read(request.mount.slug);
  reply.code(usualStatus(request));
  return undefined;
}
