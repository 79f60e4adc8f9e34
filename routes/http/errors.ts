import { STATUS_CODES } from "node:http";
import type { Socket } from "node:net";
import type { FastifyReply, FastifyRequest } from "fastify";
import { z } from "zod";
import { Refusal } from "../../src/refusal.ts";
import { explainStorageError } from "../../src/store/storage-fault.ts";
import { FRECON_DIALECT } from "../scouting/errors.ts";
import { COMMON_HEADERS, JSON_TYPE, toJson } from "./answers.ts";
import { pathOf } from "./mount.ts";

const USUAL_RETRY_SECONDS = 2;

export const ErrorView = z
  .object({
    error: z.object({
      code: z.int().describe("The same as the status."),
      name: z.string().meta({ example: "BadRequest" }),
      description: z.string().describe("What is wrong, and what to do."),
      details: z.record(z.string(), z.unknown()).optional(),
    }),
  })
  .meta({
    id: "Error",
    description: "The request was refused, and nothing has changed.",
    example: {
      error: { code: 400, name: "BadRequest", description: "The body is not valid. name: must not be blank." },
    },
  });

/** Other systems' APIs keep their own error shapes, for every address under a prefix. */
const DIALECTS = [FRECON_DIALECT];

function refusalWith(status: number, description: string): Refusal {
  return new Refusal(status, (STATUS_CODES[status] ?? "Error").replace(/\W/g, ""), description);
}

function bodyOf({ code, name, message, details }: Refusal): string {
  return toJson({ error: { code, name, description: message, details } });
}

/** Anything that is not the client's doing is logged, and the client learns nothing of its cause. */
function refusalFor(error: Error & { statusCode?: number }, request: FastifyRequest): Refusal {
  const { statusCode = 500 } = error;
  const explained = statusCode < 500 ? error : explainStorageError(error);
  const known = explained instanceof Refusal ? explained : undefined;
  // An outage is logged when it starts, not with every request that meets it.
  if (known && (known.code < 500 || request.server.desk.outage)) return known;
  if (statusCode === 413) {
    return refusalWith(413, `The body is too large: the limit here is ${request.routeOptions.bodyLimit} bytes.`);
  }
  if (!known && statusCode < 500) return refusalWith(statusCode, error.message);
  request.log.error({ err: error, method: request.method, path: pathOf(request.originalUrl) }, "A request failed");
  return known ?? refusalWith(500, "The server failed. Its log says why.");
}

/** Sets all but the body, for an error in any shape. */
function startRefusal(reply: FastifyReply, { code, details }: Refusal): FastifyReply {
  if (code === 401) reply.header("www-authenticate", "Bearer");
  if (code === 429 || code === 503) reply.header("retry-after", details?.retry_after ?? USUAL_RETRY_SECONDS);
  return reply.code(code).headers(COMMON_HEADERS).type(JSON_TYPE);
}

export function sendError(error: Error, request: FastifyRequest, reply: FastifyReply): void {
  const refusal = refusalFor(error, request);
  const dialect = DIALECTS.find(({ prefix }) => `${pathOf(request.url)}/`.startsWith(`${prefix}/`));
  startRefusal(reply, refusal);
  if (dialect && refusal.code === 401) reply.header("www-authenticate", dialect.challenge);
  reply.send(dialect ? toJson(dialect.bodyOf(refusal, request)) : bodyOf(refusal));
}

/** For what is not even HTTP, or has too much in its head. */
export function refuseConnection(error: Error & { code?: string }, socket: Socket): void {
  if (error.code === "ECONNRESET" || !socket.writable) return void socket.destroy();
  const status = { HPE_HEADER_OVERFLOW: 431, ERR_HTTP_REQUEST_TIMEOUT: 408 }[error.code ?? ""] ?? 400;
  const body = bodyOf(refusalWith(status, `The request could not be read: ${error.message}.`));
  const head = [`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, `Content-Type: ${JSON_TYPE}`, "Connection: close"];
  socket.end(`${head.join("\r\n")}\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`, () =>
    socket.destroy(),
  );
}
