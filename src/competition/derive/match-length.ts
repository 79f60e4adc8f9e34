import { readAgeCode } from "../../draws/eligibility.ts";
import { entriesIn } from "../../draws/source.ts";
import { type MatchKind, type MatchTiming, type PlayType, timingFor } from "../../schedule/match-timing.ts";
import { type CourtRules, USUAL_COURT_RULES } from "../facts/booking.ts";
import { type Entry, isCompetitor } from "../facts/entry.ts";
import { derived, type Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import { Table } from "../facts/table.ts";
import { collectionOf, scoringOf } from "./match-rules.ts";
import { subMatchesOf } from "./team-ties.ts";

export const LENGTH_PARTS = ["court_rules", "matches", "stages", "entries", "divisions"] as const;
type Inputs = Pick<Facts, (typeof LENGTH_PARTS)[number]>;

const OLDEST_JUNIOR = 18;
/** Lengths go by the format that is laid down, so that scoring a point never touches the schedule. */
const NO_LOGS: Facts["point_logs"] = Table.of([]);

export function courtRulesOf({ court_rules }: Pick<Facts, "court_rules">): Omit<CourtRules, "id"> {
  return court_rules.all[0] ?? USUAL_COURT_RULES;
}

function typeOfEntry(entry: Entry | undefined): PlayType {
  const size = entry?.members.length ?? 0;
  if (size > 2) return "team";
  return size === 2 ? "doubles" : "singles";
}

/** By stage, so that a match has its type before anybody is known to be in it. */
const stageTypesOf = derived(["stages", "entries"], ({ stages, entries }): Map<string, PlayType> => {
  const types = new Map<string, PlayType>();
  for (const { id, intake, division } of stages.all) {
    const entrant =
      intake.kind === "entries"
        ? entries.get(intake.entries[0] ?? "")
        : entries.all.find((entry) => entry.division === division && isCompetitor(entry));
    types.set(id, (intake.kind === "stage" && types.get(intake.stage)) || typeOfEntry(entrant));
  }
  return types;
});

function categoryOf(facts: Inputs, division: string | undefined): string {
  const given = new Map(Object.entries(courtRulesOf(facts).categories)).get(division ?? "");
  const age = facts.divisions.all.find(({ slug }) => slug === division)?.eligibility.age;
  const oldest = (typeof age === "string" ? readAgeCode(age) : age)?.max ?? Infinity;
  return given ?? (oldest <= OLDEST_JUNIOR ? "junior" : "adult");
}

export function kindOf(facts: Inputs, match: Match): MatchKind {
  const laidDown = { stages: facts.stages, matches: facts.matches, point_logs: NO_LOGS };
  const collection = collectionOf(laidDown, match);
  const division = facts.stages.get(match.stage_id ?? "")?.division;
  const listed = facts.entries.get(entriesIn(match.slots)[0] ?? "");
  return {
    match_format: scoringOf(laidDown, match).match_format,
    type: collection?.type ?? ((!listed && stageTypesOf(facts).get(match.stage_id ?? "")) || typeOfEntry(listed)),
    category: categoryOf(facts, division),
    division,
  };
}

/** A team tie plays its collections in turn, each across the courts that it holds. */
export function timingOf(facts: Inputs, match: Match, courts = 1): MatchTiming {
  const parts = subMatchesOf(facts, match.id);
  if (parts.length === 0) return timingFor(kindOf(facts, match), courtRulesOf(facts).timings);
  const waves = parts
    .filter(({ sub_match }) => (sub_match.position - 1) % Math.max(1, courts) === 0)
    .map((part) => timingOf(facts, part));
  return { average: waves.reduce((sum, { average }) => sum + average, 0), recovery: waves.at(-1)?.recovery ?? 0 };
}
