import { isDeepStrictEqual } from "node:util";
import { MAX_MATCHES } from "../draws/limits.ts";
import { BadRequest } from "../refusal.ts";
import { tieFormatOf } from "./derive/match-rules.ts";
import { derived, type Facts } from "./facts/facts.ts";
import { derivedId } from "./facts/fields.ts";
import { type Match, newMatch } from "./facts/match.ts";
import type { Table } from "./facts/table.ts";

type Inputs = Pick<Facts, "matches" | "stages">;

function partKey(tieId: string | null, collection: string, position: number): string {
  return JSON.stringify([tieId, collection, position]);
}

/** A bye is no tie. A sub-match that keeps its collection and position keeps its id, line-up and settings. */
function partsFor(facts: Inputs, tie: Match, existing: ReadonlyMap<string, Match>): Match[] {
  const format = tieFormatOf(facts, tie);
  if (!format || tie.slots.filter(({ kind }) => kind !== "bye" && kind !== "empty").length !== 2) return [];
  const places = format.collections.flatMap(({ name, count }) =>
    Array.from({ length: count }, (_, index) => ({ collection: name, position: index + 1, isOnly: count === 1 })),
  );
  return places.map(({ collection, position, isOnly }, order) => {
    const key = partKey(tie.id, collection, position);
    const old = existing.get(key);
    const label = isOnly ? collection : `${collection} ${position}`;
    const match = newMatch({
      id: derivedId(key),
      created_at: tie.updated_at,
      arena: tie.arena,
      ...(order === 0 && { start_time: tie.start_time, gap_before: tie.gap_before }),
      ...old,
      stage_id: tie.stage_id,
      parent_id: tie.id,
      position: tie.position,
      key: `${tie.key.slice(0, 200)}/${label}`,
      name: tie.name ? `${tie.name.slice(0, 200)}, ${label}` : label,
      round: tie.round,
      bracket: tie.bracket,
      slots: tie.slots,
      sub_match: { players: {}, order_of_finish: null, ...old?.sub_match, collection, position, order },
    });
    return old && isDeepStrictEqual(old, match) ? old : match;
  });
}

/** The matches, with each team tie given exactly the sub-matches of its format. */
export const withSubMatches = derived(["matches", "stages"], (facts): Table<Match> => {
  const existing = new Map<string, Match>();
  for (const match of facts.matches.all) {
    const { parent_id, sub_match } = match;
    if (sub_match) existing.set(partKey(parent_id, sub_match.collection, sub_match.position), match);
  }
  const wanted = new Set<Match>();
  for (const tie of facts.matches.all) {
    for (const part of partsFor(facts, tie, existing)) wanted.add(part);
    if (wanted.size > 0 && facts.matches.size - existing.size + wanted.size > MAX_MATCHES) {
      throw new BadRequest(
        `tie_format: its sub-matches would take the competition past ${MAX_MATCHES} matches. Use fewer of them.`,
      );
    }
  }
  return facts.matches
    .without([...existing.values()].filter((match) => !wanted.has(match)))
    .with([...wanted].filter((match) => facts.matches.get(match.id) !== match));
});
