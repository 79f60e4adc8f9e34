import { placeLines } from "../scoring/match-points.ts";
import type { Finish } from "./outcome.ts";
import { type Report, readReport } from "./report.ts";
import { type Resolution, resolve } from "./resolve.ts";
import { type DrawnMatch, entriesIn, isTaken, type Seat, seatFor } from "./source.ts";
import { standardAdvancement } from "./standard-advancement.ts";
import { rankTable, type TableRow, type TableRules } from "./table.ts";
import { meetingsIn } from "./tally.ts";

export interface PlayOptions {
  /** Entrants who have withdrawn, in the order they left. */
  withdrawn?: readonly string[];
  /** Entrants who turn down a rebuy. */
  declined?: readonly string[];
  /** With more than two in a match, how many go on. */
  advance?: number;
  /** The lowest score or time wins. */
  lowest_wins?: boolean;
}

/**
 * Where a draw stands, by match id. Entrants are listed best seed first, and results are keyed by match id.
 * A result is left aside until its match is seated; one that does not suit its match is refused.
 */
export function play(
  matches: readonly DrawnMatch[],
  entrants: readonly string[],
  results: Readonly<Record<string, Report>> = {},
  { withdrawn, declined = [], advance, lowest_wins }: PlayOptions = {},
): Map<string, Resolution> {
  const series = new Set(matches.map(({ parent_id }) => parent_id));
  function finishOf({ id }: DrawnMatch, seats: readonly Seat[]): Finish | undefined {
    const [report, seated] = [results[id], entriesIn(seats)];
    if (!report || seated.length < seats.filter(isTaken).length) return undefined;
    const order = { lowest_wins: lowest_wins && !series.has(id) };
    const reading = readReport({ ...report, ...order }, seated, id);
    return { outcome: reading.outcome, placings: placeLines({ ...reading, ...order }, {}, seats.length) };
  }
  const advancement = standardAdvancement({ finishOf, withdrawn, cut: advance });
  return resolve(matches, entrants.map(seatFor), advancement, { optsIn: (entry) => !declined.includes(entry) });
}

/** The results that count in a table. A series counts once, and its games not at all. */
export function finishesIn(matches: readonly DrawnMatch[], resolved: ReadonlyMap<string, Resolution>): Finish[] {
  return matches.flatMap(({ id, parent_id }) => (parent_id ? [] : (resolved.get(id)?.finish ?? [])));
}

/** The entrants of each group, in the order given, by the group's name. */
export function groupsIn(
  matches: readonly DrawnMatch[],
  resolved: ReadonlyMap<string, Resolution>,
  entrants: readonly string[],
): Map<string, string[]> {
  const groups = new Map(matches.map(({ bracket }): [string, string[]] => [bracket ?? "", []]));
  const groupOf = new Map<string, string[] | undefined>();
  for (const { id, bracket } of matches) {
    for (const entry of entriesIn(resolved.get(id)?.seats ?? [])) groupOf.set(entry, groups.get(bracket ?? ""));
  }
  for (const entry of entrants) groupOf.get(entry)?.push(entry);
  return groups;
}

/** The table of each group of a round robin, by the group's name. */
export function groupTables(
  matches: readonly DrawnMatch[],
  resolved: ReadonlyMap<string, Resolution>,
  entrants: readonly string[],
  rules: TableRules = {},
): Map<string, TableRow[]> {
  const meetings = meetingsIn(finishesIn(matches, resolved), entrants, rules);
  const groups = [...groupsIn(matches, resolved, entrants)];
  return new Map(groups.map(([group, members]) => [group, rankTable(meetings, members, rules)]));
}
