import type { z } from "zod";
import type { Term } from "./wording.ts";

/** How zod starts the messages that it writes itself. Those that a schema gives are in people's words already. */
const BY_ZOD = /^(Too (small|big)|Invalid|Unrecognized)\b/;

const TYPES: Record<string, string> = {
  number: "must be a number",
  int: "must be a whole number",
  string: "must be text",
  boolean: "must be yes or no",
  array: "must be a list",
};

const FORMATS: Record<string, string> = {
  url: "must be a web address, starting with http:// or https://",
  date: "must be a day of the calendar",
  datetime: "must be a day and a time",
};

/** For a refinement whose message is in the API's terms. */
export function forBoth({ forPrograms, forPeople }: Term): { error: string; params: { forPeople: string } } {
  return { error: forPrograms, params: { forPeople } };
}

export const UNUSABLE = "cannot be used as it is";

function bound(origin: string, side: string, limit: number | bigint): string {
  const figure = `${side} ${limit.toLocaleString("en")}`;
  if (origin === "string") return `must be ${figure} character${limit === 1 ? "" : "s"} long`;
  return origin === "array" ? `must list ${figure}` : `must be ${figure}`;
}

/** What is wrong with one value, to follow the label of its field. */
export function plainIssue(issue: z.core.$ZodIssue): string {
  if (issue.code === "custom" && issue.params?.forPeople) return issue.params.forPeople;
  const format = issue.code === "invalid_format" && FORMATS[issue.format];
  if (format) return format;
  if (issue.code === "invalid_union" && issue.errors.length > 0) return UNUSABLE;
  if (!BY_ZOD.test(issue.message)) return issue.message;
  switch (issue.code) {
    case "invalid_type":
      return /received null$/.test(issue.message) ? "is required" : (TYPES[issue.expected] ?? UNUSABLE);
    case "too_small":
      if (issue.origin === "string" && issue.minimum === 1) return "must not be blank";
      return bound(issue.origin, issue.inclusive === false ? "more than" : "at least", issue.minimum);
    case "too_big":
      return bound(issue.origin, issue.inclusive === false ? "less than" : "at most", issue.maximum);
    case "invalid_value":
      return `must be one of: ${issue.values.map((value) => String(value).replaceAll("_", " ")).join(", ")}`;
    case "invalid_format":
      return "is not written in the right form";
    case "not_multiple_of":
      return `must be a multiple of ${issue.divisor}`;
    default:
      return UNUSABLE;
  }
}
