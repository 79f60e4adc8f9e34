import type { FastifyReply } from "fastify";
import { z } from "zod";

const MEDIA_TYPES = { svg: "image/svg+xml", html: "text/html", csv: "text/csv", ics: "text/calendar" };
type Kind = keyof typeof MEDIA_TYPES;

/** Users' text is escaped where it is written. This also stops a browser from running or fetching anything. */
const INERT = "default-src 'none'; style-src 'unsafe-inline'";

/** The part of a route's schema that says it answers with a document that is not JSON. */
export function documentAnswer(kind: Kind): { produces: string[]; response: { 200: z.ZodString } } {
  return { produces: [MEDIA_TYPES[kind]], response: { 200: z.string().describe(`The ${kind.toUpperCase()} file.`) } };
}

/** With a name, which must need no quoting, a browser saves it instead of showing it. */
export function asDocument(reply: FastifyReply, kind: Kind, text: string, name?: string): string {
  reply.type(`${MEDIA_TYPES[kind]}; charset=utf-8`).header("content-security-policy", INERT);
  if (name) reply.header("content-disposition", `attachment; filename="${name}.${kind}"`);
  return text;
}
