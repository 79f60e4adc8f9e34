import { createHash, randomBytes } from "node:crypto";
import { z } from "zod";
import { forBoth } from "../../plain-issue.ts";
import { formatMoment, isTimeZone, readMoment } from "../../schedule/moment.ts";
import { term } from "../../wording.ts";

export const Id = z.string().regex(/^[0-9a-f]{24}$/, "must be 24 lower-case hex digits");

export function newId(): string {
  return randomBytes(12).toString("hex");
}

/** The same parts always give the same id, so a second import or draw updates rows instead of replacing them. */
export function derivedId(...parts: (string | number)[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 24);
}

/** Free text that both databases store unchanged. */
export const Text = z
  .string()
  .max(4000)
  .refine((text) => !text.includes("\0") && text.isWellFormed(), "must not hold NUL or broken Unicode");

export const Name = Text.trim().min(1, "must not be blank").max(300);

export const Code = z
  .string()
  .regex(/^[\p{L}\p{N}_-]{1,32}$/u, "must be 1 to 32 letters, digits, - or _")
  .refine((code) => code !== "__proto__", "is reserved");

export const Slug = z
  .string()
  .regex(/^[a-z0-9][a-z0-9_-]{0,63}$/, "must be 1 to 64 lower-case letters, digits, - or _, and start with no sign");

export const Colour = Text.max(64).describe("A CSS colour. SRComp's screens tint best with #rrggbb.");

export const Count = z.int().min(0).max(1_000_000_000);

export const TimeZone = z.string().max(64).refine(isTimeZone, "must be an IANA time zone, such as Europe/London");

/** An instant that keeps the offset it was written in. */
export const Time = z
  .string()
  .overwrite((text) => {
    const moment = readMoment(text);
    return moment ? formatMoment(moment) : text;
  })
  .refine(
    (text) => readMoment(text) !== undefined,
    forBoth(term("must be a time with an offset, such as 2030-06-01T10:00:00+01:00", "must be a day and a time")),
  )
  .meta({ format: "date-time", example: "2030-06-01T10:00:00+01:00" });

/** When a row was made or changed, in UTC. */
export const Timestamp = z.iso.datetime();

const MAX_ATTRIBUTE_DEPTH = 16;
const MAX_ATTRIBUTE_LENGTH = 65_536;

function isWithinDepth(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return true;
  return depth > 0 && Object.values(value).every((inner) => isWithinDepth(inner, depth - 1));
}

/** Whatever else the user wants to keep with a row. */
export const Attributes = z
  .record(z.string(), z.unknown())
  .refine((value) => isWithinDepth(value, MAX_ATTRIBUTE_DEPTH), {
    error: `must be nested at most ${MAX_ATTRIBUTE_DEPTH} deep`,
    abort: true,
  })
  .refine(
    (value) => JSON.stringify(value).length <= MAX_ATTRIBUTE_LENGTH,
    `must be at most ${MAX_ATTRIBUTE_LENGTH} characters as JSON`,
  );
export type Attributes = z.infer<typeof Attributes>;

/** What every listed row has: its id, and where it stands among its kind. */
export const Listed = z.object({ id: Id, position: Count });

export const Stamped = z.object({ created_at: Timestamp, updated_at: Timestamp });
