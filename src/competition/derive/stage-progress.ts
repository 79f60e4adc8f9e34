import { srcompAdvancement } from "../../draws/advancement.ts";
import { cornerShuffler } from "../../draws/corner-shuffle.ts";
import { type MatchStatus, type Resolution, resolve } from "../../draws/resolve.ts";
import { EMPTY, entriesIn, isTaken, type Seat, seatFor, UNDECIDED } from "../../draws/source.ts";
import { standardAdvancement } from "../../draws/standard-advancement.ts";
import { isAvailable } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import type { Stage } from "../facts/stage.ts";
import { followsSrcomp, formatOf } from "../formats.ts";
import { leagueRowOf, placingsIn } from "./league.ts";
import { standingsOf } from "./standings.ts";
import type { Fixture, StageTimetable } from "./timetable.ts";

/** How SRComp writes a place whose team is not yet known. */
export const UNKNOWN_TEAM = "???";

export interface SeatedMatch extends Fixture {
  status: MatchStatus;
  /** One for each slot. */
  seats: Seat[];
  /** The same seats, in the order of the arena's corners. */
  corners: Seat[];
}

export interface StageProgress {
  stage: Stage;
  /** Everybody that the stage ranks, qualified or not, best seed first. */
  entrants: string[];
  /** The seeding list: undecided for as long as the stage before is unfinished. */
  seeds: Seat[];
  matches: SeatedMatch[];
  resolved: Map<string, Resolution>;
  finished: boolean;
}

const SETTLED: readonly MatchStatus[] = ["done", "skipped", "cancelled"];

export function seatCode(facts: Pick<Facts, "entries">, seat: Seat): string | null {
  if (seat.kind === "entry") return facts.entries.require(seat.entry).code;
  return seat.kind === "undecided" ? UNKNOWN_TEAM : null;
}

function intakeOf(
  facts: Facts,
  { stage, firstNum, fixtures }: StageTimetable,
  earlier: ReadonlyMap<string, StageProgress>,
): Pick<StageProgress, "entrants" | "seeds"> {
  const { intake } = stage;
  if (intake.kind === "entries") return { entrants: intake.entries, seeds: intake.entries.map(seatFor) };

  const isThere = (id: string): boolean => isAvailable(facts.entries.require(id), firstNum);
  const feeder = intake.kind === "stage" ? earlier.get(intake.stage) : undefined;
  if (feeder) {
    const entrants = standingsOf(facts, feeder).map(({ entry }) => entry);
    return { entrants, seeds: entrants.filter(isThere).map((id) => (feeder.finished ? seatFor(id) : UNDECIDED)) };
  }
  const drawn = new Set(fixtures.flatMap(({ match }) => entriesIn(match.slots)));
  const entrants = facts.entries.all
    .filter(({ id, status }) => status === "accepted" || drawn.has(id))
    .map(({ id }) => id);
  return { entrants, seeds: entrants.filter(isThere).map(seatFor) };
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

export function progressStage(
  facts: Facts,
  timetable: StageTimetable,
  earlier: ReadonlyMap<string, StageProgress>,
): StageProgress {
  const { stage, fixtures } = timetable;
  const { entrants, seeds } = intakeOf(facts, timetable, earlier);
  const placings = placingsIn.bind(undefined, facts);
  const advancement = followsSrcomp(stage)
    ? srcompAdvancement(placings, (entry) => leagueRowOf(facts, entry))
    : standardAdvancement<Match>({
        finishOf: (match) => {
          const all = placings(match);
          return all && { outcome: "completed", placings: all };
        },
      });
  const resolved = resolve(
    fixtures.map((fixture) => withoutDropOuts(facts, fixture)),
    seeds,
    advancement,
  );

  const arrange = cornerOrder(facts, stage, seeds);
  const matches = fixtures.map((fixture): SeatedMatch => {
    const { seats = [], status = "waiting" } = resolved.get(fixture.match.id) ?? {};
    return { ...fixture, status, seats, corners: arrange(seats) };
  });
  return {
    stage,
    entrants,
    seeds,
    matches,
    resolved,
    finished: matches.every(({ status }) => SETTLED.includes(status)),
  };
}
