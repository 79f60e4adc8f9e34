import type { z } from "zod";
import { BadRequest } from "./refusal.ts";

interface Fault {
  /** Such as `matches[2].teams`; empty for the value as a whole. */
  field: string;
  message: string;
}

const MAX_FAULTS_TOLD = 5;
const MAX_FAULTS_LISTED = 100;

function fieldName(path: readonly PropertyKey[]): string {
  return path
    .map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key).slice(0, 80)}`))
    .join("")
    .replace(/^\./, "");
}

/** How far a value is from one branch of a union: the wrong type is furthest, then the more faults the further. */
function distance(branch: readonly z.core.$ZodIssue[]): number {
  return branch.some(({ code, path }) => code === "invalid_type" && path.length === 0) ? Infinity : branch.length;
}

function faultsIn(issue: z.core.$ZodIssue, parent: readonly PropertyKey[]): Fault[] {
  const path = [...parent, ...issue.path];
  if (issue.code === "invalid_union") {
    const [nearest] = issue.errors.filter((branch) => distance(branch) < Infinity).sort((a, b) => a.length - b.length);
    if (nearest) return nearest.flatMap((inner) => faultsIn(inner, path));
    const types = issue.errors.flat().flatMap((inner) => (inner.code === "invalid_type" ? inner.expected : []));
    if (types.length > 0) return [{ field: fieldName(path), message: `expected ${[...new Set(types)].join(" or ")}` }];
  }
  if (issue.code === "invalid_key") return issue.issues.flatMap((inner) => faultsIn(inner, path));
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => ({ field: fieldName([...path, key]), message: "is not a known field" }));
  }
  return [{ field: fieldName(path), message: issue.message.replace(/^Invalid (input|option): /, "") }];
}

export function faultsOf(error: z.ZodError): Fault[] {
  return error.issues.slice(0, MAX_FAULTS_LISTED).flatMap((issue) => faultsIn(issue, []));
}

function wordMissing(issue: z.core.$ZodRawIssue): string | undefined {
  return issue.code === "invalid_type" && issue.input === undefined ? "is required" : undefined;
}

/** Reads input against a schema, or refuses it, naming each field at fault. `subject` is such as "The body". */
export function parseOrRefuse<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  subject: string,
): z.output<Schema> {
  const parsed = schema.safeParse(value, { error: wordMissing });
  if (parsed.success) return parsed.data;
  const faults = faultsOf(parsed.error).slice(0, MAX_FAULTS_LISTED);
  const told = faults.slice(0, MAX_FAULTS_TOLD).map(({ field, message }) => (field ? `${field}: ${message}` : message));
  const more = faults.length > told.length ? ["and more"] : [];
  throw new BadRequest(`${subject} is not valid. ${[...told, ...more].join("; ")}.`, { faults });
}
