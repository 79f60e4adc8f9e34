import { addRow } from "../competition/actions/collection.ts";
import { createCompetition } from "../competition/actions/competitions.ts";
import { delays } from "../competition/actions/delays.ts";
import { addEntries } from "../competition/actions/entries.ts";
import { periods } from "../competition/actions/periods.ts";
import { recordResult } from "../competition/actions/results.ts";
import { createStage } from "../competition/actions/stages.ts";
import { arenas, corners, locations, shepherds } from "../competition/actions/venue.ts";
import type { Change } from "../competition/change.ts";
import { progressOf } from "../competition/derive/progress.ts";
import type { Draft } from "../competition/draft.ts";
import { codeOf, entriesByCode } from "../competition/lookup.ts";
import { entriesIn } from "../draws/source.ts";
import { randomBelow, seededRandom } from "../random.ts";
import { formatMoment, SECOND } from "../schedule/moment.ts";

const MINUTE = 60 * SECOND;
const SLOT = 5 * MINUTE;
const ROUNDS = 10;

const TEAMS = Object.entries({
  AXL: "Axle Grease",
  BOL: "Bolt Action",
  COG: "Cog Wranglers",
  DIO: "Diode Squad",
  END: "End Effectors",
  FLX: "Flux Capacitors",
  GRD: "Ground Loop",
  HEX: "Hex Keys",
  IDL: "Idler Gears",
  JOU: "Joule Thieves",
  KIN: "Kinematics Club",
  LUG: "Lug Nuts",
  MOS: "Mosfet Mechanics",
  NUL: "Null Pointers",
  OHM: "Ohm Rangers",
  PUL: "Pulley Together",
});
const CODES = TEAMS.map(([code]) => code);

/** Multiplication in the field of four elements. With it, five rounds of four matches meet every pair exactly once. */
const TIMES = [
  [0, 0, 0, 0],
  [0, 1, 2, 3],
  [0, 2, 3, 1],
  [0, 3, 1, 2],
];

function leagueMatch(round: number, line: number): { teams: (string | null)[]; round: number } {
  const slope = TIMES[round % 5];
  const teams = [0, 1, 2, 3].map((corner) => {
    const step = (corner + round) % 4;
    return CODES[slope ? 4 * step + ((slope[step] ?? 0) ^ line) : 4 * line + step] ?? null;
  });
  return { teams, round: round + 1 };
}

function addVenue(draft: Draft): void {
  addRow(draft, arenas, { name: "main", display_name: "Main arena", colour: "#1f6feb" });
  for (const colour of ["#2da44e", "#fb8500", "#bf3989", "#eac54f"]) addRow(draft, corners, { colour });
  for (const [half, [name, colour]] of Object.entries({ North: "#0969da", South: "#cf222e" }).entries()) {
    addRow(draft, shepherds, { name, colour });
    const teams = CODES.slice(8 * half, 8 * half + 8);
    addRow(draft, locations, { name: name.toLowerCase(), display_name: `${name} pits`, shepherd: name, teams });
  }
}

function addSchedule(draft: Draft, start: number): void {
  const time = (minutes: number): string => formatMoment({ ms: start - (start % SLOT) + minutes * MINUTE, offset: 0 });
  addRow(draft, periods, {
    type: "league",
    description: "League",
    start_time: time(0),
    end_time: time(210),
    max_end_time: time(225),
  });
  addRow(draft, periods, { type: "knockout", description: "Knockout", start_time: time(240), end_time: time(330) });
  addRow(draft, delays, { seconds: 45, at: time(22) });
  const matches = Array.from({ length: 4 * ROUNDS }, (_, index) => leagueMatch(Math.floor(index / 4), index % 4));
  createStage(draft, { format: "league", matches });
  createStage(draft, {
    format: "automatic",
    round_spacing: { default: { nominal: 300, delay_flex: 120 }, overrides: {} },
  });
  draft.settle();
}

function playUntilNow(draft: Draft): void {
  const random = seededRandom(draft.facts.competition.slug);
  for (const { match, start } of progressOf(draft.facts).matches) {
    if (!start || start.ms + SLOT > draft.change.scheduleTime) return;
    const codes = entriesIn(progressOf(draft.facts).byId.get(match.id)?.seats ?? []).map((id) =>
      codeOf(draft.facts, id),
    );
    // The last term differs for each entrant, so that no match is tied.
    const scores = Object.fromEntries(codes.map((code, index) => [code, 4 * randomBelow(8, random) + index]));
    recordResult(draft, match.id, { scores });
  }
}

/** Sixteen teams play a league and then a knockout; whatever is over by now has its result. */
export async function addRobotEvent(
  change: Change,
  { start, ...names }: { slug: string; name: string; start: number },
  earlier?: Draft,
): Promise<Draft> {
  const draft = createCompetition(change, { ...names, preset: "arena" });
  draft.origin = { kind: "sample" };
  const teamOf = (code: string): { team_id?: string } =>
    earlier ? { team_id: entriesByCode(earlier.facts).get(code)?.team_id } : {};
  await addEntries(
    draft,
    TEAMS.map(([code, name], index) => ({ code, name, rookie: index % 5 === 4, ...teamOf(code) })),
  );
  addVenue(draft);
  addSchedule(draft, start);
  playUntilNow(draft);
  return draft;
}
