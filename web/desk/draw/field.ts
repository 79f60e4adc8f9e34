import { useRead } from "../../api/reads.ts";
import { type Entry, useEntries } from "../../competition/entrants.tsx";
import type { Match } from "../../competition/matches.ts";
import type { Stage } from "../../competition/stages.tsx";
import type { Option } from "../../kit/fields.tsx";
import { inDivision } from "../entries/divisions.tsx";

const CANNOT_PLAY: readonly Entry["status"][] = ["withdrawn", "member", "official"];

/** Those of a division who could be given a match, in seed order. */
export function usePlayers(division: string | undefined): Entry[] {
  return inDivision(useEntries().values(), division).filter(({ status }) => !CANNOT_PLAY.includes(status));
}

/** A stage's entrants who are known and have not withdrawn, best seed first. */
export function useField({ seeds, arity }: Stage): Entry[] {
  const entries = useEntries();
  const field = seeds.slice(0, arity).flatMap((code) => entries.get(code ?? "") ?? []);
  return field.filter(({ status }) => status !== "withdrawn");
}

export function asOptions(entries: readonly Entry[]): Option[] {
  return entries.map(({ code, name }) => [code, name]);
}

export function useStageMatches({ id }: Stage): Match[] {
  return useRead("GET /matches").matches.filter(({ stage }) => stage === id);
}

/** Those that an organiser would count: no byes, and a series or a team tie once. */
export function realMatches(matches: readonly Match[]): Match[] {
  return matches.filter(({ status, parent }) => status !== "skipped" && status !== "cancelled" && !parent);
}

export function groupCount({ format, bracket_names }: Stage): number {
  return format === "round-robin" ? Math.max(1, bracket_names.length) : 1;
}
