import type { FastifyReply } from "fastify";
import { z } from "zod";
import { PUBLIC_VIEW } from "./http/route.ts";

const MEDIA_TYPES = { svg: "image/svg+xml", html: "text/html", csv: "text/csv", ics: "text/calendar" };
type Kind = keyof typeof MEDIA_TYPES;

/** Users' text is escaped where it is written. This also stops a browser from running or fetching anything. */
const INERT = "default-src 'none'; style-src 'unsafe-inline'";

export const DOCUMENTS_TAG = "Pictures and files";

interface TextAnswer {
  200: { description: string; content: Record<string, { schema: z.ZodString }> };
}

/** Unlike `produces`, this leaves a route's errors described as JSON. */
export function textAnswer(mediaType: string, description: string): TextAnswer {
  return { 200: { description, content: { [mediaType]: { schema: z.string() } } } };
}

interface DocumentRoute<Schema> {
  schema: Schema & { tags: string[]; response: TextAnswer };
  config: typeof PUBLIC_VIEW;
}

/** The options of a route that shows part of a competition as something other than JSON. */
export function documentRoute<Schema extends { summary: string }>(kind: Kind, schema: Schema): DocumentRoute<Schema> {
  const response = textAnswer(MEDIA_TYPES[kind], `The ${kind.toUpperCase()} file.`);
  return { schema: { ...schema, tags: [DOCUMENTS_TAG], response }, config: PUBLIC_VIEW };
}

/** With a name, which must need no quoting, a browser saves it instead of showing it. */
export function asDocument(reply: FastifyReply, kind: Kind, text: string, name?: string): string {
  reply.type(`${MEDIA_TYPES[kind]}; charset=utf-8`).header("content-security-policy", INERT);
  if (name) reply.header("content-disposition", `attachment; filename="${name}.${kind}"`);
  return text;
}
