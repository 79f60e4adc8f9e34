import type { FastifyRequest, FastifySchemaCompiler } from "fastify";
import { z } from "zod";
import { parseOrRefuse } from "../../src/parse.ts";
import { forBoth } from "../../src/plain-issue.ts";
import { BadRequest, Refusal } from "../../src/refusal.ts";
import { readJson } from "../../src/text.ts";
import { term } from "../../src/wording.ts";
import type { App } from "./route.ts";

export const MAX_BODY_BYTES = 8 * 1024 * 1024;
export const MAX_EXPORT_BYTES = 128 * 1024 * 1024;
const MAX_ANONYMOUS_BODY_BYTES = 1024 * 1024;

/** A body that is a file, in either direction. */
export const FileBody = z
  .custom<Buffer>(
    (value) => Buffer.isBuffer(value),
    forBoth(term("must be a file; with curl, use --data-binary @FILE", "must be a file")),
  )
  .meta({ type: "string", format: "binary", description: "The file." });

/** A sheet, where a body may also be JSON. It fails as a wrong type, so that faults in JSON are told in JSON's terms. */
export const SheetBody = z.instanceof(Buffer).register(z.globalRegistry, FileBody.meta() ?? {});
const SHEET_TYPES = ["text/csv", "text/tab-separated-values", "application/vnd.ms-excel"];

const SUBJECTS: Record<string, string> = { body: "The body", querystring: "The query", params: "The path" };

/** Reading bytes costs little, and parsing them a lot, so this is asked in between. */
function withinAllowance({ caller }: FastifyRequest, bytes: Buffer): Buffer {
  if (caller.role !== "anyone" || bytes.length <= MAX_ANONYMOUS_BODY_BYTES) return bytes;
  const forPrograms = `The body is too large: with no token, the limit is ${MAX_ANONYMOUS_BODY_BYTES} bytes.`;
  throw new Refusal(413, "PayloadTooLarge", {
    forPrograms,
    forPeople: "That is too large to send without signing in.",
  });
}

/** Reads every body as JSON whatever type it claims, so that a bare `curl -d` works. */
export function takeJson(app: App): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser<Buffer>("*", { parseAs: "buffer" }, async (request: FastifyRequest, bytes: Buffer) =>
    readJson(withinAllowance(request, bytes), "The body"),
  );
}

/** For routes registered on `app`, bodies of this type arrive as a Buffer. Call it inside `app.register`. */
export function takeBytes(app: App, type: string): void {
  if (type === "*") app.removeAllContentTypeParsers();
  app.addContentTypeParser<Buffer>(type, { parseAs: "buffer" }, async (request: FastifyRequest, bytes: Buffer) =>
    withinAllowance(request, bytes),
  );
}

export function charsetIn(contentType = ""): string | undefined {
  return /charset="?([\w-]+)/i.exec(contentType)?.[1];
}

export function takeSheets(app: App): void {
  for (const type of SHEET_TYPES) takeBytes(app, type);
}

export const compileValidator: FastifySchemaCompiler<z.ZodType> =
  ({ schema, httpPart = "" }) =>
  (data) => {
    try {
      return { value: parseOrRefuse(schema, data ?? undefined, SUBJECTS[httpPart] ?? "The request") };
    } catch (error) {
      if (error instanceof BadRequest) return { error };
      throw error;
    }
  };
