import { srcompAdvancement } from "../../draws/advancement.ts";
import { cornerShuffler } from "../../draws/corner-shuffle.ts";
import type { Finish } from "../../draws/outcome.ts";
import { type MatchStatus, type Resolution, resolve } from "../../draws/resolve.ts";
import { EMPTY, entriesIn, isTaken, type Seat } from "../../draws/source.ts";
import { standardAdvancement } from "../../draws/standard-advancement.ts";
import { isAvailable } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import type { Stage } from "../facts/stage.ts";
import { cutOf, followsSrcomp, formatOf } from "../formats.ts";
import { type Field, fieldOf } from "./intake.ts";
import { finishIn, leagueRowOf } from "./league.ts";
import type { Fixture, StageTimetable } from "./timetable.ts";
import { withdrawnOf } from "./withdrawals.ts";

/** How SRComp writes a place whose team is not yet known. */
export const UNKNOWN_TEAM = "???";

export interface SeatedMatch extends Fixture, Resolution {
  /** The same seats, in the order of the arena's corners. */
  corners: Seat[];
}

export interface StageProgress extends Field {
  stage: Stage;
  matches: SeatedMatch[];
  resolved: Map<string, Resolution>;
  finished: boolean;
}

const SETTLED: readonly MatchStatus[] = ["done", "skipped", "cancelled"];

export function seatCode(facts: Pick<Facts, "entries">, seat: Seat): string | null {
  if (seat.kind === "entry") return facts.entries.require(seat.entry).code;
  return seat.kind === "undecided" ? UNKNOWN_TEAM : null;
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

function resolveStage(
  facts: Facts,
  { stage, fixtures }: StageTimetable,
  seeds: readonly Seat[],
): Map<string, Resolution> {
  const finishOf = (match: Match): Finish | undefined => finishIn(facts, match);
  if (followsSrcomp(stage)) {
    const matches = fixtures.map((fixture) => withoutDropOuts(facts, fixture));
    return resolve(
      matches,
      seeds,
      srcompAdvancement(finishOf, (entry) => leagueRowOf(facts, entry)),
    );
  }
  const withdrawn = withdrawnOf(facts);
  const { rebuys, rulings } = stage.options;
  // Nobody is waited for who has left.
  const unanswered = (entry: string): true | undefined =>
    rebuys !== "on-request" || withdrawn.includes(entry) || undefined;
  const advancement = standardAdvancement({ finishOf, withdrawn, cut: cutOf(stage) });
  const matches = fixtures.map(({ match }) => match);
  return resolve(matches, seeds, advancement, (entry) => rulings?.rebuys?.[entry] ?? unanswered(entry));
}

export function progressStage(
  facts: Facts,
  timetable: StageTimetable,
  earlier: ReadonlyMap<string, StageProgress>,
): StageProgress {
  const { stage, fixtures } = timetable;
  const { entrants, seeds } = fieldOf(facts, timetable, earlier);
  const resolved = resolveStage(facts, timetable, seeds);
  const arrange = cornerOrder(facts, stage, seeds);
  const matches = fixtures.flatMap((fixture): SeatedMatch | [] => {
    const resolution = resolved.get(fixture.match.id);
    return resolution ? { ...fixture, ...resolution, corners: arrange(resolution.seats) } : [];
  });
  const finished = matches.every(({ status }) => SETTLED.includes(status));
  return { stage, entrants, seeds, matches, resolved, finished };
}
