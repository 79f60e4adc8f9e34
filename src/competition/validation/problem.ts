import { z } from "zod";
import { Id } from "../facts/fields.ts";

export const Problem = z
  .object({
    code: z.string().meta({ example: "missing-scores" }),
    level: z.enum(["error", "warning", "hint"]),
    message: z.string().describe("What is wrong, and what to do."),
    advice: z.string().optional().describe("How a program can put it right."),
    match: Id.optional(),
    attribute: z.string().optional().describe("The key to give to POST /entries/make-private."),
  })
  .meta({ id: "Problem" });
export type Problem = z.infer<typeof Problem>;

const MAX_NAMED = 12;

export function listOf(names: readonly string[]): string {
  const more = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : "";
  return `${names.slice(0, MAX_NAMED).join(", ")}${more}`;
}
