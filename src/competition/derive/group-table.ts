import { isDeepStrictEqual } from "node:util";
import { type Finish, finishInOrder } from "../../draws/outcome.ts";
import { groupsIn } from "../../draws/play.ts";
import type { Parting } from "../../draws/ranking.ts";
import { entriesIn } from "../../draws/source.ts";
import { rankTable, type TableRow, type TableRules } from "../../draws/table.ts";
import { type Meeting, meetingsIn } from "../../draws/tally.ts";
import { groupBy } from "../../group-by.ts";
import type { Facts } from "../facts/facts.ts";
import { formatOf } from "../formats.ts";
import { withWorth } from "./league.ts";
import { lowestWinsIn } from "./lowest-wins.ts";
import { matchesOf } from "./stage-matches.ts";
import type { Played } from "./standings.ts";
import { tableRulesOf } from "./table-rules.ts";

export interface GroupRow extends TableRow {
  group?: string;
  group_place?: number;
  /** What puts it ahead of the next who has the same place in another group, and as many points a match. */
  tie_break_across_groups?: Parting;
}

/** One place of one group, and who is listed there. */
export interface GroupPlace {
  entry: string;
  group: string;
  /** Counts rows, so of three who are level at the top, one is first, one second and one third. */
  place: number;
  /** The place that it shares with group-mates who are level with it. */
  group_place: number;
  /** Among all the places of all the groups. Those that cannot be separated share one. */
  rank: number;
}

interface GroupTables {
  rows: GroupRow[];
  /** Best first: a place from each group before the next from any. */
  places: GroupPlace[];
}

function withoutScores({ outcome, placings }: Finish): Finish {
  return { outcome, placings: placings.map((placing) => ({ ...placing, score: null })) };
}

function meetingsOf(facts: Facts, { stage, entrants, resolved }: Played, rules: TableRules): Map<string, Meeting[]> {
  const matches = matchesOf(facts, stage.id);
  const byes = (formatOf(stage).byeWins ? matches : []).flatMap((match) => {
    const { status, seats = [] } = resolved.get(match.id) ?? {};
    const resting = status === "skipped" && !match.parent_id ? entriesIn(seats) : [];
    return resting.map((entry) => ({ ...withWorth(match, finishInOrder("walkover", [entry])), isBye: true }));
  });
  // Times cannot be added to the games won in a series, so a match that is unlike its stage's brings no score.
  const unlike = new Set(
    stage.options.lowest_wins ? matches.filter((match) => lowestWinsIn(facts, match) !== rules.lowest_wins) : [],
  );
  const finishes = matches.flatMap((match) => {
    const finish = !match.parent_id && resolved.get(match.id)?.finish;
    return finish ? withWorth(match, unlike.has(match) ? withoutScores(finish) : finish) : [];
  });
  return meetingsIn([...finishes, ...byes], entrants, rules);
}

/** Ranks tier after tier, each by its entrants' records per match, which is what picks the best runners-up. */
function acrossGroups<Row extends { entry: string }>(
  tiers: Iterable<Row[]>,
  rank: (entrants: string[]) => TableRow[],
): { row: Row; rank: number; parting: Parting | undefined }[] {
  let above = 0;
  return [...tiers].flatMap((tier) => {
    const [rows, offset] = [new Map(tier.map((row) => [row.entry, row])), above];
    above += tier.length;
    return rank([...rows.keys()]).flatMap(({ entry, place, tie_break: parting }) => {
      const row = rows.get(entry);
      return row ? { row, rank: offset + place, parting } : [];
    });
  });
}

function tiersBy<Row extends { place: number }>(rows: readonly Row[]): Iterable<Row[]> {
  return groupBy(
    rows.toSorted((a, b) => a.place - b.place),
    ({ place }) => place,
  ).values();
}

/** A stage's groups as one list: the winners, then the runners-up, and so on. Entrants in no group come last. */
function rankGroups(facts: Facts, played: Played): GroupTables {
  const { stage, entrants, resolved } = played;
  const rules = tableRulesOf(facts, stage);
  const meetings = meetingsOf(facts, played, rules);
  if (!formatOf(stage).draw) return { rows: rankTable(meetings, entrants, rules), places: [] };

  const groups = groupsIn(matchesOf(facts, stage.id), resolved, entrants);
  const tables = [...groups].map(([group, members]) =>
    rankTable(meetings, members, rules).map((row) => ({ ...row, group, group_place: row.place })),
  );
  const grouped = new Set([...groups.values()].flat());
  const others = rankTable(
    meetings,
    entrants.filter((entry) => !grouped.has(entry)),
  );
  const tie_order = stage.options.rulings?.order_across_groups ?? rules.tie_order;
  const rank = (tier: string[]): TableRow[] => rankTable(meetings, tier, { ...rules, tie_order, per_match: true });
  const listed = tables.flatMap((rows) =>
    rows.map(({ entry, group, group_place }, index) => ({ entry, group, group_place, place: index + 1 })),
  );
  return {
    rows: acrossGroups([...tiersBy(tables.flat()), others], rank).map(({ row, rank: place, parting }) => ({
      ...row,
      place,
      ...(parting && groups.size > 1 && { tie_break_across_groups: parting }),
    })),
    places: acrossGroups(tiersBy(listed), rank).map(({ row, rank }) => ({ ...row, rank })),
  };
}

const remembered = new WeakMap<Played["resolved"], { entrants: string[]; inputs: object[]; tables: GroupTables }>();

/** Kept for as long as the stage stands still, since every result in a later stage asks who qualified. */
export function groupTablesOf(facts: Facts, played: Played): GroupTables {
  const { stage, entrants, resolved } = played;
  const inputs = [stage, facts.entries, facts.external_points];
  const known = remembered.get(resolved);
  if (known?.inputs.every((input, index) => input === inputs[index]) && isDeepStrictEqual(known.entrants, entrants))
    return known.tables;
  const tables = rankGroups(facts, played);
  remembered.set(resolved, { entrants, inputs, tables });
  return tables;
}
