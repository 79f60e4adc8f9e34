import { STATUS_CODES } from "node:http";
import type { Socket } from "node:net";
import type { FastifyReply, FastifyRequest } from "fastify";
import { z } from "zod";
import { Refusal } from "../../src/refusal.ts";
import { explainStorageError } from "../../src/store/storage-fault.ts";
import { labelled, REASONS, REMEDIES, type Remedy, type Wording } from "../../src/wording.ts";
import { FRECON_DIALECT } from "../scouting/errors.ts";
import { COMMON_HEADERS, JSON_TYPE, toJson } from "./answers.ts";
import { pathOf } from "./mount.ts";

const USUAL_RETRY_SECONDS = 2;

const RemedyView = z
  .object({
    action: z.enum(Object.keys(REMEDIES) as Remedy[]),
    query: z.record(z.string(), z.string()).optional().describe("Repeat the write with this added to its query."),
  })
  .meta({ id: "Remedy", description: "A way round a refusal. One with no query is something to see to first." });

const FieldView = z.object({
  field: z.string().describe("Its path in the request; empty for the request as a whole.").meta({ example: "name" }),
  label: z.string().describe("What to call it, if your form has no name for it."),
  message: z.string().describe("What is wrong with it, to follow its label and a colon."),
});

export const ErrorView = z
  .object({
    error: z.object({
      code: z.int().describe("The same as the status."),
      name: z.string().meta({ example: "BadRequest" }),
      description: z.string().describe("What is wrong, and what to do."),
      reason: z.enum(REASONS).describe("A stable code. More may be added."),
      message: z.string().describe("The description for somebody who is no programmer."),
      fields: z.array(FieldView).optional().describe("The message, field by field, if it is about fields."),
      remedies: z.array(RemedyView).optional(),
      details: z.record(z.string(), z.unknown()).optional(),
    }),
  })
  .meta({
    id: "Error",
    description: "The request was refused, and nothing has changed.",
    example: {
      error: {
        code: 400,
        name: "BadRequest",
        description: "The body is not valid. name: must not be blank.",
        reason: "invalid",
        message: "Name: must not be blank.",
        fields: [{ field: "name", label: "Name", message: "must not be blank." }],
      },
    },
  });

/** Other systems' APIs keep their own error shapes, for every address under a prefix. */
const DIALECTS = [FRECON_DIALECT];

function refusalWith(status: number, told: string | Wording): Refusal {
  return new Refusal(status, (STATUS_CODES[status] ?? "Error").replace(/\W/g, ""), told);
}

function bodyOf({ code, name, message, details, reason, plain, fields, remedies }: Refusal): string {
  const error: z.infer<typeof ErrorView>["error"] = {
    code,
    name,
    description: message,
    details,
    reason,
    message: plain,
    fields: fields.length > 0 ? fields.map(labelled) : undefined,
    remedies: remedies.length > 0 ? remedies.map((action) => ({ action, ...REMEDIES[action] })) : undefined,
  };
  return toJson({ error });
}

/** Anything that is not the client's doing is logged, and the client learns nothing of its cause. */
function refusalFor(error: Error & { statusCode?: number }, request: FastifyRequest): Refusal {
  const { statusCode = 500 } = error;
  const explained = statusCode < 500 ? error : explainStorageError(error);
  const known = explained instanceof Refusal ? explained : undefined;
  // An outage is logged when it starts, not with every request that meets it.
  if (known && (known.code < 500 || request.server.desk.outage)) return known;
  if (statusCode === 413) {
    const { bodyLimit } = request.routeOptions;
    return refusalWith(413, {
      forPrograms: `The body is too large: the limit here is ${bodyLimit} bytes.`,
      forPeople: `That is too large: the limit is ${Math.floor(bodyLimit / 1024).toLocaleString("en")} KB.`,
    });
  }
  if (!known && statusCode < 500)
    return refusalWith(statusCode, { forPrograms: error.message, forPeople: "The server could not read that." });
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
