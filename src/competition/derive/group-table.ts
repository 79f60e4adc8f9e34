import { isDeepStrictEqual } from "node:util";
import { groupStandings, type TableRow, type TableRules } from "../../draws/group-standings.ts";
import { finishesIn, groupsIn } from "../../draws/play.ts";
import { entriesIn } from "../../draws/source.ts";
import { BYE_WON, type Meeting, meetingsIn } from "../../draws/tally.ts";
import type { Facts } from "../facts/facts.ts";
import { formatOf } from "../formats.ts";
import { matchesOf } from "./stage-matches.ts";
import type { Played } from "./standings.ts";

export interface GroupRow extends TableRow {
  group?: string;
  group_place?: number;
}

function meetingsOf(facts: Facts, { stage, entrants, resolved }: Played): Map<string, Meeting[]> {
  const matches = matchesOf(facts, stage.id);
  const meetings = meetingsIn(finishesIn(matches, resolved), entrants);
  for (const { id, parent_id } of formatOf(stage).byeWins ? matches : []) {
    const { status, seats = [] } = resolved.get(id) ?? {};
    if (status === "skipped" && !parent_id) for (const entry of entriesIn(seats)) meetings.get(entry)?.push(BYE_WON);
  }
  return meetings;
}

/**
 * A stage's groups as one list: the winners, then the runners-up, and so on. Those on the same place in different
 * groups are compared by their records, which is what picks the best runners-up. Entrants in no group come last.
 */
function rankGroups(facts: Facts, played: Played): GroupRow[] {
  const { stage, entrants, resolved } = played;
  const { points, tie_breaks, random_seed = stage.id, rulings } = stage.options;
  const rules: TableRules = { points, tie_breaks, random_seed, tie_order: rulings?.tie_order };
  const meetings = meetingsOf(facts, played);
  const groups = groupsIn(matchesOf(facts, stage.id), resolved, entrants);
  if (!formatOf(stage).draw) return groupStandings(meetings, entrants, rules);

  const tiers: Map<string, GroupRow>[] = [];
  for (const [group, members] of groups) {
    for (const row of groupStandings(meetings, members, rules)) {
      const tier = tiers[row.place - 1] ?? new Map();
      tiers[row.place - 1] = tier.set(row.entry, { ...row, group, group_place: row.place });
    }
  }
  const grouped = new Set([...groups.values()].flat());
  const others = entrants.filter((entry) => !grouped.has(entry));
  tiers.push(new Map(groupStandings(meetings, others).map((row) => [row.entry, row])));

  const rows: GroupRow[] = [];
  for (const tier of tiers.flat()) {
    const above = rows.length;
    for (const across of groupStandings(meetings, [...tier.keys()], { ...rules, per_match: true })) {
      rows.push({ ...across, ...tier.get(across.entry), place: above + across.place });
    }
  }
  return rows;
}

const tables = new WeakMap<Played["resolved"], { entrants: string[]; rows: GroupRow[] }>();

/** Kept for as long as the stage stands still, since every result in a later stage asks who qualified. */
export function groupTableOf(facts: Facts, played: Played): GroupRow[] {
  const { entrants, resolved } = played;
  const known = tables.get(resolved);
  if (known && isDeepStrictEqual(known.entrants, entrants)) return known.rows;
  const rows = rankGroups(facts, played);
  tables.set(resolved, { entrants, rows });
  return rows;
}
