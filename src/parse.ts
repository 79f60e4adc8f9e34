import type { z } from "zod";
import { plainIssue, UNUSABLE } from "./plain-issue.ts";
import { BadRequest } from "./refusal.ts";
import { describeFault, type Fault } from "./wording.ts";

interface Finding extends Fault {
  /** The message in people's words. */
  plain: string;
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

function faultsIn(issue: z.core.$ZodIssue, parent: readonly PropertyKey[]): Finding[] {
  const path = [...parent, ...issue.path];
  if (issue.code === "invalid_union") {
    const [nearest] = issue.errors.filter((branch) => distance(branch) < Infinity).sort((a, b) => a.length - b.length);
    if (nearest) return nearest.flatMap((inner) => faultsIn(inner, path));
    const types = issue.errors.flat().flatMap((inner) => (inner.code === "invalid_type" ? inner.expected : []));
    if (types.length > 0)
      return [{ field: fieldName(path), message: `expected ${[...new Set(types)].join(" or ")}`, plain: UNUSABLE }];
  }
  if (issue.code === "invalid_key") return issue.issues.flatMap((inner) => faultsIn(inner, path));
  if (issue.code === "unrecognized_keys") {
    return issue.keys.map((key) => ({
      field: fieldName([...path, key]),
      message: "is not a known field",
      plain: "does not apply here",
    }));
  }
  return [
    {
      field: fieldName(path),
      message: issue.message.replace(/^Invalid (input|option): /, ""),
      plain: plainIssue(issue),
    },
  ];
}

export function faultsOf(error: z.ZodError): Finding[] {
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
  const found = faultsOf(parsed.error).slice(0, MAX_FAULTS_LISTED);
  const first = found.slice(0, MAX_FAULTS_TOLD);
  const told = first.map(({ field, message }) => (field ? `${field}: ${message}` : message));
  const more = found.length > first.length ? ["and more"] : [];
  const fields = first.map(({ field, plain }) => ({
    field,
    message: field ? `${plain}.` : `That is not valid: ${plain}.`,
  }));
  throw new BadRequest(
    {
      forPrograms: `${subject} is not valid. ${[...told, ...more].join("; ")}.`,
      forPeople: fields.map(describeFault).join(" "),
      fields,
    },
    { faults: found.map(({ field, message }) => ({ field, message })) },
  );
}
