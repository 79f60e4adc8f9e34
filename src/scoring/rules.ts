import { z } from "zod";
import { FormatCode, type MatchFormat, parseFormat, type SetRule } from "./format-code.ts";

const STANDARD_TENNIS = "SET3-S:6/TB7";
const BADMINTON = { game: 21, cap: 30 };

export const ServeRule = z.enum(["tennis", "table-tennis", "rally-winner", "side-out", "side-out-doubles", "none"]);
export type ServeRule = z.infer<typeof ServeRule>;

/** How a match is scored: a format code, and the two things that a code cannot say. */
export const Scoring = z
  .object({
    match_format: FormatCode,
    point_cap: z
      .int()
      .min(0)
      .max(999)
      .describe("Whoever reaches it wins a set of plain points. By default 30 in sets to 21; 0 for none."),
    serve_rule: ServeRule.describe("By default, that of the sport which the format suggests."),
  })
  .partial();
export type Scoring = z.infer<typeof Scoring>;

export interface Rules extends MatchFormat {
  code: string;
  cap: number | undefined;
  serve: ServeRule;
}

function usualServe({ unit, set }: MatchFormat): ServeRule {
  if (unit !== "set") return "none";
  if (set.kind !== "points") return "tennis";
  if (set.rally || set.to >= 15) return "rally-winner";
  return set.to === 11 ? "table-tennis" : "tennis";
}

export function rulesFrom({ match_format: code = STANDARD_TENNIS, point_cap, serve_rule }: Scoring): Rules {
  const format = parseFormat(code);
  const isBadminton = format.set.kind === "points" && format.set.to === BADMINTON.game && !format.set.rally;
  const cap = point_cap ?? (isBadminton ? BADMINTON.cap : 0);
  return { ...format, code, cap: cap || undefined, serve: serve_rule ?? usualServe(format) };
}

/** The rule of the set that follows so many. */
export function setRuleAfter({ sets, set, finalSet }: MatchFormat, played: number): SetRule {
  return played === sets - 1 ? (finalSet ?? set) : set;
}

/** A tiebreak in place of a set counts as one game, where a sport of plain points counts every point. */
export function isMatchTiebreak({ set }: MatchFormat, rule: SetRule): boolean {
  return rule.kind === "points" && set.kind !== "points";
}
