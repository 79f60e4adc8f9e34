import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { Attributes } from "../../src/competition/facts/fields.ts";
import type { Refusal } from "../../src/refusal.ts";
import { Invalid } from "../../src/scouting/frecon/values.ts";

export const PREFIX = "/scouting";

export const FreconError = z
  .object({
    context: z
      .object({ params: z.record(z.string(), z.string()).nullable(), post_data: z.unknown().optional() })
      .nullable(),
    errors: z.array(z.string()),
  })
  .meta({ id: "ScoutingError", description: "The request was refused, and nothing has changed." });
export type FreconError = z.infer<typeof FreconError>;

/** A body that is itself past the limits is not sent back. */
export function freconError(refusal: Refusal, params: Record<string, string> | null, body: unknown): FreconError {
  const errors = refusal instanceof Invalid ? [...refusal.errors] : [refusal.message];
  if (refusal.code !== 422) return { context: refusal.code === 404 && params ? { params } : null, errors };
  return { context: { params, post_data: Attributes.safeParse({ body }).success ? body : null }, errors };
}

/** How errors are worded for every address under the prefix, routed or not. */
export const FRECON_DIALECT = {
  prefix: PREFIX,
  // Some clients send the password in their base URL only once they are asked for it.
  challenge: 'Basic realm="matchdesk scouting", Bearer',
  bodyOf(refusal: Refusal, { params, body, is404 }: FastifyRequest): FreconError {
    return freconError(refusal, is404 ? {} : { ...(params as Record<string, string>) }, body);
  },
};
