import { z } from "zod";

export const PlayType = z.enum(["singles", "doubles", "team"]);
export type PlayType = z.infer<typeof PlayType>;

/** In minutes: how long a match usually lasts, and how long its players then rest. */
export interface MatchTiming {
  average: number;
  recovery: number;
}

/** What a match's timing depends on. */
export interface MatchKind {
  match_format: string | undefined;
  type: PlayType;
  category: string;
  division: string | undefined;
}

/** It applies to a match that has everything it names. */
type TimingRule = Partial<MatchKind & MatchTiming>;

function usualTiming({ match_format, type, category }: MatchKind): MatchTiming {
  const afterFullSets = type === "doubles" && category === "adult" ? 30 : 60;
  switch (match_format) {
    case "SET3-S:6/TB7-F:TB10":
      return { average: 85, recovery: afterFullSets };
    case "SET3-S:4/TB7":
      return { average: 60, recovery: category === "junior" ? 60 : 30 };
    case "SET1-S:8/TB7":
      return { average: 40, recovery: 30 };
    case "SET1-S:6/TB7":
      return { average: 30, recovery: 30 };
    case "SET1-S:TB10":
      return { average: 10, recovery: 15 };
    default:
      return { average: category === "wheelchair" ? 120 : 90, recovery: afterFullSets };
  }
}

const CONDITIONS = ["match_format", "type", "category", "division"] as const;

/** A division's rule outranks any for the whole competition. */
function specificity(rule: TimingRule): number {
  return CONDITIONS.filter((name) => rule[name] !== undefined).length + (rule.division ? CONDITIONS.length : 0);
}

/** Each figure comes from the most specific rule that gives it, and from the later of two equals. */
export function timingFor(kind: MatchKind, rules: readonly TimingRule[]): MatchTiming {
  return rules
    .filter((rule) => CONDITIONS.every((name) => rule[name] === undefined || rule[name] === kind[name]))
    .sort((a, b) => specificity(a) - specificity(b))
    .reduce<MatchTiming>(
      (timing, { average = timing.average, recovery = timing.recovery }) => ({ average, recovery }),
      usualTiming(kind),
    );
}
