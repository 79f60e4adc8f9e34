import { srcompAdvancement } from "../../draws/advancement.ts";
import type { OptsIn } from "../../draws/conditions.ts";
import { cornerShuffler } from "../../draws/corner-shuffle.ts";
import type { Finish } from "../../draws/outcome.ts";
import { type MatchStatus, type Resolution, type ResolveOptions, resolve } from "../../draws/resolve.ts";
import { resolveRolling } from "../../draws/rolling.ts";
import { EMPTY, entriesIn, isTaken, type Seat } from "../../draws/source.ts";
import { standardAdvancement } from "../../draws/standard-advancement.ts";
import { isAvailable } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import type { Stage } from "../facts/stage.ts";
import { cutOf, followsSrcomp, formatOf } from "../formats.ts";
import { statusWithClock } from "./booked.ts";
import { type Field, fieldOf } from "./intake.ts";
import { finishIn, leagueRowOf } from "./league.ts";
import { statusWithPoll } from "./polled.ts";
import { rollsOn } from "./rolling.ts";
import { roundsDue } from "./rounds-due.ts";
import { seededField } from "./seeded-field.ts";
import { tieDecider } from "./team-ties.ts";
import type { Fixture, StageTimetable } from "./timetable.ts";
import { walkoverIn, withdrawnOf } from "./withdrawals.ts";

/** How SRComp writes a place whose team is not yet known. */
const UNKNOWN_TEAM = "???";

export interface SeatedMatch extends Fixture, Resolution {
  /** The same seats, in the order of the arena's corners. */
  corners: Seat[];
}

export interface StageProgress extends Field {
  stage: Stage;
  matches: SeatedMatch[];
  resolved: Map<string, Resolution>;
  finished: boolean;
  feeder?: StageProgress;
  /** Set only in the public's scene, while something is unpublished. */
  withheld?: { matches: boolean; seeding: boolean; isOut(entry: string): boolean };
}

/** A game whose series is not in the stage. Only a file edited by hand can hold one. */
const UNRESOLVED: Resolution = { status: "skipped", seats: [], places: [] };

const SETTLED: readonly MatchStatus[] = ["done", "skipped", "cancelled"];

export function seatCode(facts: Pick<Facts, "entries">, seat: Seat): string | null {
  if (seat.kind === "entry") return facts.entries.require(seat.entry).code;
  return seat.kind === "undecided" ? UNKNOWN_TEAM : null;
}

/** A knockout's last match: a series or a team tie as a whole, not its last part. */
export function finalOf({ matches }: Pick<StageProgress, "matches">): SeatedMatch | undefined {
  return matches.findLast(({ match }) => !match.parent_id);
}

/** A drop-out leaves an empty corner in a league. Nobody is taken out of a knockout match. */
function withoutDropOuts(facts: Facts, { match, type, num }: Fixture): Match {
  const hasLeft = (id: string): boolean => !isAvailable(facts.entries.require(id), num);
  if (type !== "league" || !entriesIn(match.slots).some(hasLeft)) return match;
  return {
    ...match,
    slots: match.slots.map((source) => (source.kind === "entry" && hasLeft(source.entry) ? { kind: "empty" } : source)),
  };
}

function cornerOrder(facts: Facts, stage: Stage, seeds: readonly Seat[]): (seats: Seat[]) => Seat[] {
  if (!formatOf(stage).shufflesCorners) return (seats) => seats;
  const shuffle = cornerShuffler(seeds.map((seed) => seatCode(facts, seed)).join(""));
  return (seats) => {
    const taken = seats.filter(isTaken);
    return shuffle(seats.map((_, index) => taken[index] ?? EMPTY));
  };
}

/** Each stage as last worked out. One result moves few entrants, so nearly all of it serves again. */
const latest = new WeakMap<StageTimetable, { facts: Inputs; progress: StageProgress }>();
type Inputs = Pick<Facts, "results" | "entries" | "corners">;

function earlierWork(facts: Facts, timetable: StageTimetable): ResolveOptions["earlier"] {
  const known = latest.get(timetable);
  if (!known || known.facts.entries !== facts.entries || known.facts.corners !== facts.corners) return undefined;
  const changed = Object.values(facts.results.changesSince(known.facts.results)).flat();
  return { resolved: known.progress.resolved, changed: new Set(changed.map(({ id }) => id)) };
}

function resolveStage(facts: Facts, timetable: StageTimetable, seeds: readonly Seat[]): Map<string, Resolution> {
  const { stage, fixtures } = timetable;
  const finishOf = (match: Match): Finish | undefined => finishIn(facts, match);
  if (followsSrcomp(stage)) {
    const matches = fixtures.map((fixture) => withoutDropOuts(facts, fixture));
    const advancement = srcompAdvancement<Match>({
      finishOf,
      walkoverOf: (match, seats) => walkoverIn(facts, match, entriesIn(seats)),
      leagueOf: (entry) => leagueRowOf(facts, entry),
    });
    return resolve(matches, seeds, advancement);
  }
  const withdrawn = withdrawnOf(facts);
  const { rebuys, rulings } = stage.options;
  // Nobody is waited for who has left.
  const optsIn: OptsIn = (entry) =>
    rulings?.rebuys?.[entry] ?? (rebuys !== "on-request" || withdrawn.includes(entry) || undefined);
  const advancement = standardAdvancement({ finishOf, withdrawn, cut: cutOf(stage) });
  const matches = fixtures.map(({ match }) => match);
  if (stage.format === "rolling") return resolveRolling(matches, seeds, advancement);
  return resolve(matches, seeds, advancement, {
    optsIn,
    deciderFor: (tie, parts) => tieDecider(facts, tie, parts),
    earlier: earlierWork(facts, timetable),
  });
}

/** Spelt out, because objects made by spreading do not share a shape, and every read scans thousands of these. */
export function seatedMatch(fixture: Fixture, resolution: Resolution, corners: Seat[]): SeatedMatch {
  const { match, type, num, name, placedBy, arena, start, timing, period, overruns, booking } = fixture;
  const { status, seats, places, finish, automatic } = resolution;
  return {
    match,
    type,
    num,
    name,
    placedBy,
    arena,
    start,
    timing,
    period,
    overruns,
    booking,
    status,
    seats,
    places,
    finish,
    automatic,
    corners,
  };
}

export function progressStage(
  facts: Facts,
  timetable: StageTimetable,
  earlier: ReadonlyMap<string, StageProgress>,
): StageProgress {
  const { stage, fixtures } = timetable;
  const field = seededField(facts, stage, fieldOf(facts, timetable, earlier));
  const { seeds } = field;
  const resolved = resolveStage(facts, timetable, seeds);
  const arrange = cornerOrder(facts, stage, seeds);
  const { shufflesCorners } = formatOf(stage);
  const before = shufflesCorners ? undefined : latest.get(timetable)?.progress.matches;

  const matches = fixtures.map((fixture, index): SeatedMatch => {
    const resolution = resolved.get(fixture.match.id) ?? UNRESOLVED;
    const status = statusWithPoll(facts, fixture.match.id, statusWithClock(fixture, resolution.status));
    const old = before?.[index];
    // A resolution has seats of its own, so the same seats mean the same resolution.
    if (old?.seats === resolution.seats && old.status === status) return old;
    // Seats that are not yet decided are all one object. As copies, each can be found again among shuffled corners.
    const seats = shufflesCorners ? resolution.seats.map((seat) => ({ ...seat })) : resolution.seats;
    return seatedMatch(fixture, { ...resolution, status, seats }, arrange(seats));
  });
  const finished =
    (fixtures.at(-1)?.match.round ?? 0) >= roundsDue(stage, seeds.length) &&
    matches.every(({ match, status }) => match.sub_match !== null || SETTLED.includes(status)) &&
    !rollsOn(facts, { stage, seeds, resolved });
  // A stage that has not moved keeps its map, and with it whatever was derived from that.
  const kept =
    before && matches.every((each, index) => each === before[index]) && latest.get(timetable)?.progress.resolved;
  const feeder = stage.intake.kind === "stage" ? earlier.get(stage.intake.stage) : undefined;
  const progress = Object.assign(field, { stage, matches, resolved: kept || resolved, finished, feeder });
  const { results, entries, corners } = facts;
  latest.set(timetable, { facts: { results, entries, corners }, progress });
  return progress;
}
