import { entriesIn } from "../../draws/source.ts";
import { compareText } from "../../order.ts";
import { localDate, storedMoment } from "../../schedule/moment.ts";
import type { Progress } from "../derive/progress.ts";
import { playersIn } from "../derive/team-ties.ts";
import type { Entry } from "../facts/entry.ts";
import { type Facts, TABLE_NAMES } from "../facts/facts.ts";
import { idsMentionedIn, type Row, Table } from "../facts/table.ts";
import type { Visibility } from "./levels.ts";
import { type ShownDraws, withholdDraws } from "./withhold-draws.ts";

function byName(a: Entry, b: Entry): number {
  return compareText(a.name, b.name) || compareText(a.code, b.code);
}

/** The order of the entry list is the seed order, so it too waits for the seeding, as do the times of entry. */
function inNoOrder({ competition: { created_at } }: Facts, entries: Entry[]): Entry[] {
  return entries.sort(byName).map((entry, position) => ({ ...entry, position, created_at, updated_at: created_at }));
}

function shownEntries(facts: Facts, draws: ShownDraws, visible: Visibility): Entry[] {
  const drawn = [...draws.stages.values()].flatMap(({ entrants }) => entrants);
  const seated = draws.matches.flatMap(({ match, seats }) =>
    entriesIn(seats).flatMap((team) => [team, ...playersIn(facts, match, team).map(({ id }) => id)]),
  );
  const ids = new Set([...drawn, ...seated]);
  for (const id of ids) for (const member of facts.entries.require(id).members) ids.add(member);
  return facts.entries.all.filter(({ id }) => visible.participants || ids.has(id));
}

function shownSchedule(facts: Facts, visible: Visibility): Pick<Facts, "periods" | "delays"> {
  const isShown = (time: string): boolean =>
    visible.placeAndTime(localDate(facts.competition.timezone, storedMoment(time)), undefined);
  return {
    periods: Table.of(facts.periods.all.filter(({ start_time }) => isShown(start_time))),
    delays: Table.of(facts.delays.all.filter(({ at }) => isShown(at))),
  };
}

/** A row of any table that names something hidden is hidden with it, so a new table is safe before anybody thinks of it. */
function withoutMentions(facts: Facts, hidden: ReadonlySet<string>): Facts {
  const tables = TABLE_NAMES.map((name) => {
    const table: Table<Row> = facts[name];
    return [name, table.without(table.all.filter((row) => idsMentionedIn(row).some((id) => hidden.has(id))))];
  });
  return { ...facts, ...Object.fromEntries(tables) };
}

/** The competition with everything unpublished taken out, of its rows and of what is derived from them. */
export function withhold(
  facts: Facts,
  truth: Progress,
  visible: Visibility,
): { facts: Facts; progress: Progress; hidesEntryOrder: boolean } {
  const sorted = (ids: string[]): string[] =>
    ids
      .map((id) => facts.entries.require(id))
      .sort(byName)
      .map(({ id }) => id);
  const draws = withholdDraws(facts, truth, visible, sorted);
  const entries = shownEntries(facts, draws, visible);
  const hidesOrder = draws.hidesEntryOrder || !visible.entryOrder;
  const shown = {
    entries: Table.of(hidesOrder ? inNoOrder(facts, entries) : entries),
    stages: Table.of([...draws.stages.values()].map(({ stage }) => stage)),
    matches: Table.of(draws.matches.map(({ match }) => match)),
  };
  const hidden = new Set(
    (["entries", "stages", "matches"] as const).flatMap((name) =>
      facts[name].all.flatMap(({ id }) => (shown[name].get(id) ? [] : id)),
    ),
  );
  const locations = facts.locations.all.map((row) => ({
    ...row,
    entries: row.entries.filter((id) => !hidden.has(id)),
  }));
  const bookings = draws.matches
    .flatMap(({ booking }) => booking ?? [])
    .map((row) => ({ ...row, checked_in: [], officials: row.officials.filter(({ entry }) => !hidden.has(entry)) }));
  const rest = withoutMentions({ ...facts, locations: Table.of(locations), bookings: Table.of(bookings) }, hidden);
  const isPartial = draws.stages.size < truth.stages.size || draws.matches.length < truth.matches.length;
  return {
    facts: { ...rest, ...shown, ...shownSchedule(facts, visible), publication: Table.of([]) },
    progress: { ...draws, withheld: { draws: isPartial, places: draws.unplaced.size > 0 } },
    hidesEntryOrder: hidesOrder,
  };
}
