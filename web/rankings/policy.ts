import { DateTime } from "luxon";
import type { Answer, Input } from "../api/client.ts";
import { useOptionalRead, useRead } from "../api/reads.ts";
import { useChoice } from "../kit/choice.ts";

export type Policy = Answer<"GET /rankings">["policies"][number];
export type Selection = NonNullable<Input<"GET /rankings/{policy}/list/{team}">["query"]>;

export const SCALES = [
  ["elo", "Elo"],
  ["utr", "UTR"],
  ["ntrp", "NTRP"],
  ["dupr", "DUPR"],
  ["wtn", "WTN"],
] as const;

export function usePolicies(): Policy[] {
  return useRead("GET /rankings").policies;
}

export function useHasRankings(): boolean {
  return Boolean(useOptionalRead("GET /rankings", {}).data?.policies.length);
}

export function paysPoints({ profiles = [], quality_wins }: Policy): boolean {
  return profiles.length > 0 || quality_wins !== undefined;
}

/** Which of a policy's lists the address asks for. */
export function useSelection(): Selection {
  const chosen = {
    as_of: useChoice("as_of")[0],
    event_type: useChoice("event_type")[0],
    gender: useChoice("gender")[0],
    age: useChoice("age")[0],
    division: useChoice("division")[0],
  };
  return Object.fromEntries(Object.entries(chosen).filter(([, value]) => value !== ""));
}

export function dayOf(date: string): string {
  return DateTime.fromISO(date).toLocaleString(DateTime.DATE_MED);
}

export function periodOf({ as_of, first_day }: { as_of: string; first_day?: string }): string {
  return first_day ? `Results from ${dayOf(first_day)} to ${dayOf(as_of)}.` : `Results up to ${dayOf(as_of)}.`;
}
