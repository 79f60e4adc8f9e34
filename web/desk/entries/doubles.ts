import type { Answer } from "../../api/client.ts";
import { useOptionalRead } from "../../api/reads.ts";
import { useStored } from "../../kit/stored.ts";

export type Double = Answer<"GET /people/doubles">["doubles"][number];

export function keyOfDouble({ person, namesake }: Double): string {
  return [person.team_id, namesake.team_id].sort().join(" ");
}

/** Those who may be one person entered as two. This device remembers which the organiser has said are not. */
export function useLikelyDoubles(): [doubles: Double[], dismiss: (double: Double) => void] {
  const doubles = useOptionalRead("GET /people/doubles", {}).data?.doubles ?? [];
  const [dismissed = [], setDismissed] = useStored<string[]>("different people");
  return [
    doubles.filter((double) => !dismissed.includes(keyOfDouble(double))),
    (double) => setDismissed([...dismissed, keyOfDouble(double)]),
  ];
}
