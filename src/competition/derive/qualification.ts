import { keepGroupMatesApart } from "../../draws/group-mates.ts";
import { BYE, type Seat, seatFor, UNDECIDED } from "../../draws/source.ts";
import { groupBy } from "../../group-by.ts";
import type { Facts } from "../facts/facts.ts";
import type { Intake, Qualifier, Stage } from "../facts/stage.ts";
import { groupTablesOf } from "./group-table.ts";
import { matchesOf } from "./stage-matches.ts";
import { type Played, standingsOf } from "./standings.ts";

export type Linked = Extract<Intake, { kind: "stage" }>;

interface Qualification {
  /** Who has earned each line. */
  holders: Seat[];
  /** Entrants who are level across the cut, so that some of them qualify and nobody can say which. */
  tied: string[];
}

/** A row of a table that qualifiers are counted down. */
interface Candidate {
  entry: string;
  /** The ties that it is in: any row that has one of the same is level with it. */
  ties: string[];
}

/** The standings that a qualifier's place counts in: its group's, or under null the whole stage's. */
function candidatesIn(facts: Facts, feeder: Played, { by_place }: Linked): Map<string | null, Candidate[]> {
  const standings = standingsOf(facts, feeder);
  const inGroup = ({ group, group_place }: { group?: string; group_place?: number }): string =>
    `${group_place} in ${group}`;
  const tables = new Map<string | null, Candidate[]>();
  for (const [group, rows] of groupBy(standings, (row) => row.group)) {
    if (group !== undefined)
      tables.set(
        group,
        rows.map((row) => ({ entry: row.entry, ties: [inGroup(row)] })),
      );
  }
  const overall = by_place
    ? groupTablesOf(facts, feeder).places.map((row) => ({ entry: row.entry, ties: [`${row.rank}`, inGroup(row)] }))
    : standings.map(({ entry, place }) => ({ entry, ties: [`${place}`] }));
  return tables.set(null, overall);
}

/** Who would qualify if the stage before ended as it stands. */
export function qualificationSoFar(facts: Facts, feeder: Played, intake: Linked): Qualification {
  const { qualifiers = [] } = intake;
  const tables = candidatesIn(facts, feeder, intake);
  const rows = qualifiers.map(({ group, place }) => tables.get(group)?.[place - 1]);
  const taken = new Set(rows);
  const candidates = [...new Set(qualifiers.map(({ group }) => group))].flatMap((group) => tables.get(group) ?? []);
  const straddling = new Set(candidates.flatMap((row) => (taken.has(row) ? [] : row.ties)));
  const contested = new Set<string>();
  const holders = rows.map((row, line) => {
    if (!row) return BYE;
    const ties = row.ties.filter((tie) => straddling.has(tie));
    if (qualifiers[line]?.entry === undefined) for (const tie of ties) contested.add(tie);
    return ties.length > 0 ? UNDECIDED : seatFor(row.entry);
  });
  const tied = candidates.filter(({ ties }) => ties.some((tie) => contested.has(tie)));
  return { holders, tied: [...new Set(tied.map(({ entry }) => entry))] };
}

export function qualificationOf(facts: Facts, feeder: Played & { finished: boolean }, intake: Linked): Qualification {
  if (feeder.finished) return qualificationSoFar(facts, feeder, intake);
  return { holders: (intake.qualifiers ?? []).map(() => UNDECIDED), tied: [] };
}

/** An intake's qualifiers in the order of the seeds that they take, which follow so many direct entrants. */
export function seededQualifiers(
  facts: Facts,
  stage: Stage,
  feeder: Played & { finished: boolean },
  ahead: number,
): Qualifier[] {
  const { qualifiers = [], apart = false } = stage.intake.kind === "stage" ? stage.intake : {};
  if (!apart || !feeder.finished) return qualifiers;
  const { places } = groupTablesOf(facts, feeder);
  const finishers = qualifiers.map((qualifier) => ({ group: "", place: 0, ...places[qualifier.place - 1], qualifier }));
  const openings = matchesOf(facts, stage.id)
    .filter(({ parent_id }) => !parent_id)
    .map(({ slots }) => slots.flatMap((slot) => (slot.kind === "seed" ? slot.seed - ahead - 1 : [])))
    .map((lines) => lines.filter((line) => finishers[line]));
  return keepGroupMatesApart(finishers, openings).map(({ qualifier }) => qualifier);
}
