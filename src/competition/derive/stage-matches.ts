import { derived, type Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";

const groupedOf = derived(["matches"], ({ matches }): Map<string, Match[]> => {
  const groups = new Map<string, Match[]>();
  for (const match of matches.all) {
    const key = `${match.stage_id} ${match.kind}`;
    const group = groups.get(key);
    if (group) group.push(match);
    else groups.set(key, [match]);
  }
  // A match added to an earlier round goes to the end of that round. Sub-matches share their tie's position.
  const orderInTie = ({ sub_match }: Match): number => sub_match?.order ?? -1;
  for (const group of groups.values()) {
    group.sort((a, b) => a.round - b.round || a.position - b.position || orderInTie(a) - orderInTie(b));
  }
  return groups;
});

/** A stage's matches of one kind, in playing order. */
export function matchesOf(
  facts: Pick<Facts, "matches">,
  stageId: string | null,
  kind: Match["kind"] = "regular",
): readonly Match[] {
  return groupedOf(facts).get(`${stageId} ${kind}`) ?? [];
}
