import { z } from "zod";
import type { Change } from "../competition/change.ts";
import { progressOf } from "../competition/derive/progress.ts";
import type { Booking } from "../competition/facts/booking.ts";
import { type Facts, factsOf, type TableName } from "../competition/facts/facts.ts";
import type { Row, Table } from "../competition/facts/table.ts";
import { listOf } from "../competition/validation/problem.ts";

/** What is counted, in the order that it is told. */
const NOUNS = {
  results: ["result", "results"],
  point_logs: ["point-by-point record", "point-by-point records"],
  submissions: ["score sheet that awaits a second official", "score sheets that await a second official"],
  predictions: ["prediction", "predictions"],
  picks: ["pick in a prediction", "picks in predictions"],
  messages: ["message in a pool", "messages in pools"],
  bookings: ["booking of a court or a time", "bookings of courts or times"],
  times: ["time in the timetable", "times in the timetable"],
  delays: ["delay", "delays"],
  polls: ["poll", "polls"],
  records: ["scouting record", "scouting records"],
  external_points: ["grant of extra points", "grants of extra points"],
  awards: ["award", "awards"],
  matches: ["match", "matches"],
  stages: ["stage", "stages"],
  entries: ["entry", "entries"],
} as const;
type Kind = keyof typeof NOUNS;
const KINDS = Object.keys(NOUNS) as Kind[];

export const Loss = z
  .object({
    kind: z.enum(KINDS),
    count: z.int(),
    summary: z.string().meta({ example: "2 results: Semi 1 (#4), Final (#6)" }),
  })
  .meta({ id: "Loss", description: "Something that a write discards." });
export type Loss = z.infer<typeof Loss>;

type Tallies = Partial<Record<Kind, { count: number; names?: readonly string[] }>>;

const VoidedPicks = z.object({ picks: z.int(), predictions: z.array(z.object({ name: z.string() })) });

function named(rows: readonly { name: string }[]): { count: number; names: string[] } {
  return { count: rows.length, names: rows.map(({ name }) => name) };
}

function isPlaced(booking: Booking | undefined): boolean {
  return Boolean(booking?.date);
}

function lostFacts(before: Facts, after: Facts): Tallies {
  const gone = (name: TableName): Row[] => (after[name] as Table<Row>).changesSince(before[name]).removed;
  const [old, now] = [progressOf(before), progressOf(after).byId];
  const ofMatches = (name: TableName): Tallies[Kind] =>
    named(gone(name).map(({ id }) => old.byId.get(id) ?? { name: "a match outside the timetable" }));
  const matches = old.matches.filter(({ status }) => status !== "skipped");
  const booked = matches.filter(({ match }) => isPlaced(before.bookings.get(match.id)));
  const timed = matches.filter(({ match, start }) => start && !isPlaced(before.bookings.get(match.id)));
  return {
    results: ofMatches("results"),
    point_logs: ofMatches("point_logs"),
    submissions: { count: gone("submissions").length },
    bookings: named(booked.filter(({ match }) => !isPlaced(after.bookings.get(match.id)))),
    times: { count: timed.filter(({ match }) => !now.get(match.id)?.start).length },
    delays: { count: gone("delays").length },
    polls: { count: gone("polls").length },
    external_points: { count: gone("external_points").length },
    awards: { count: gone("awards").length },
    matches: { count: matches.filter(({ match }) => !after.matches.get(match.id)).length },
    stages: named(after.stages.changesSince(before.stages).removed),
    entries: named(after.entries.changesSince(before.entries).removed),
  };
}

/** The database deletes these along with their owners, so only counting them shows what has gone. */
async function countRows({ db }: Change): Promise<Record<"predictions" | "messages" | "records", number>> {
  return {
    predictions: await db.prediction.count(),
    messages: await db.poolMessage.count(),
    records: await db.scoutRecord.count(),
  };
}

function voidedPicks({ events }: Change): Tallies[Kind] {
  const voided = events.filter(({ type }) => type === "pool.picks_voided").map(({ data }) => VoidedPicks.parse(data));
  const { names } = named(voided.flatMap(({ predictions }) => predictions));
  return { count: voided.reduce((total, { picks }) => total + picks, 0), names };
}

function describe(tallies: Tallies): Loss[] {
  return KINDS.flatMap((kind) => {
    const { count = 0, names } = tallies[kind] ?? {};
    if (count <= 0) return [];
    const counted = `${count.toLocaleString("en")} ${NOUNS[kind][count === 1 ? 0 : 1]}`;
    return { kind, count, summary: names ? `${counted}: ${listOf(names)}` : counted };
  });
}

/** Does some work in a change, and finds what it discarded from a competition, by comparing the settled states. */
export async function lossesOf(change: Change, competitionId: string, work: () => Promise<unknown>): Promise<Loss[]> {
  const before = (await change.open(competitionId)).facts;
  const rowsBefore = await countRows(change);
  await work();
  await change.flush();
  const remains = change.directory.byId(competitionId);
  const after = remains ? (await change.open(competitionId)).facts : factsOf(before.competition);
  const rows = await countRows(change);
  return describe({
    ...lostFacts(before, after),
    predictions: { count: rowsBefore.predictions - rows.predictions },
    picks: voidedPicks(change),
    messages: { count: rowsBefore.messages - rows.messages },
    records: { count: rowsBefore.records - rows.records },
  });
}
