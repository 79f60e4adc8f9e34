import { openDesk } from "../src/competition/open.ts";
import { importDump } from "../src/interop/frecon/import.ts";
import type { Dump } from "../src/interop/frecon/read.ts";
import { type Measure, median, rounded, timeOnce } from "./measure.ts";
import { Server, scratchDatabase } from "./server.ts";

const TEAMS_PER_EVENT = 50;
const MATCHES_PER_EVENT = 100;
const RECORDS_PER_TEAM = 100;
const POSITIONS = ["r1", "r2", "r3", "b1", "b2", "b3"];
const SAMPLES = 300;
const WARM_UPS = 50;

function idOf(kind: number, index: number): string {
  return `${kind}${String(index).padStart(23, "0")}`;
}

function times<Item>(length: number, make: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => make(index));
}

/** A team has the same 100 records whatever the total, and they are spread through the whole table. */
function seasons(records: number): Dump {
  const teams = records / RECORDS_PER_TEAM;
  const events = teams / TEAMS_PER_EVENT;
  const eventOf = (team: number): number => Math.floor(team / TEAMS_PER_EVENT);
  return {
    competitions: times(events, (each) => ({ _id: idOf(1, each), name: `Event ${each}`, location: "Hall" })),
    teams: times(teams, (each) => ({ _id: idOf(2, each), number: each + 1 })),
    matches: times(events * MATCHES_PER_EVENT, (each) => ({
      _id: idOf(3, each),
      number: `qm${(each % MATCHES_PER_EVENT) + 1}`,
      competition_id: idOf(1, Math.floor(each / MATCHES_PER_EVENT)),
    })),
    robots: times(teams, (each) => ({ _id: idOf(4, each), team_id: idOf(2, each) })),
    participations: times(teams, (each) => ({
      _id: idOf(5, each),
      robot_id: idOf(4, each),
      competition_id: idOf(1, eventOf(each)),
    })),
    records: times(records, (each) => ({
      _id: idOf(6, each),
      match_id: idOf(3, eventOf(each % teams) * MATCHES_PER_EVENT + Math.floor(each / teams)),
      participation_id: idOf(5, each % teams),
      position: POSITIONS[each % POSITIONS.length],
      goals: each % 13,
      climbed: each % 3 === 0,
    })),
  };
}

async function serverWith(records: number): Promise<{ server: Server; importMs: number }> {
  const url = scratchDatabase();
  const [desk, dump] = [await openDesk(url), seasons(records)];
  const importMs = await timeOnce(() => desk.write({ name: "bench" }, (change) => importDump(change, dump)));
  await desk.close();
  return { server: await Server.matchdesk(url), importMs };
}

/** The two take turns, so that a busy machine slows both alike. Each gives the milliseconds that count. */
async function compare(name: string, atMost: number, ...pair: (() => Promise<number>)[]): Promise<Measure> {
  const samples = pair.map((): number[] => []);
  for (let run = 0; run < WARM_UPS + SAMPLES; run++) {
    for (const [index, sample] of pair.entries()) samples[index]?.push(await sample());
  }
  const [base = 0, other = 0] = samples.map((each) => median(each.slice(WARM_UPS)));
  return {
    name,
    value: other / base,
    unit: "× the time",
    atMost,
    detail: `${rounded(other)} ms against ${rounded(base)} ms`,
  };
}

function timeTeamRecords(server: Server, path: string): Promise<number> {
  return timeOnce(async () => {
    const answer = await server.send<unknown[] | { records: unknown[] }>("GET", path);
    const { length } = Array.isArray(answer) ? answer : answer.records;
    if (length !== RECORDS_PER_TEAM) throw new Error(`${path} gave ${length} records.`);
  });
}

/** Both reads follow a request that commits a transaction, so the record is the only difference between them. */
function currentAfterRecord(server: Server): Promise<Measure> {
  const record = { match_id: idOf(3, 0), participation_id: idOf(5, 1), position: "r1", goals: 1 };
  const readAfter = (body: unknown) => async (): Promise<number> => {
    await server.send("POST", "/scouting/records", body);
    return timeOnce(async () => (await fetch(`${server.url}/competitions/event-0/current`)).text());
  };
  return compare(
    "/current just after a record is added, against after an empty upload",
    1.25,
    readAfter([]),
    readAfter(record),
  );
}

export async function run(): Promise<Measure[]> {
  const [small, large] = [await serverWith(10_000), await serverWith(100_000)];
  const measures: Measure[] = [];
  for (const path of [
    "/scouting/teams/7/records",
    "/scouting/records?team.number=7",
    `/directory/teams/${idOf(2, 6)}/records`,
  ]) {
    const name = `${path.replace(/\d{24}/, "{id}")} among 100,000 records, against 10,000`;
    measures.push(
      await compare(
        name,
        2,
        ...[small, large].map(
          ({ server }) =>
            () =>
              timeTeamRecords(server, path),
        ),
      ),
    );
  }
  measures.push(await currentAfterRecord(large.server));
  measures.push({ name: "Importing a dump of 100,000 records", value: large.importMs / 1000, unit: "s" });
  await Promise.all([small, large].map(({ server }) => server.stop()));
  return measures;
}
