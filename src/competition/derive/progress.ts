import { OUTCOMES } from "../../draws/outcome.ts";
import { EMPTY, type Seat, seatFor } from "../../draws/source.ts";
import { derived, type Facts, TABLE_NAMES } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import { bookedStagesOf, statusWithClock, withBooking } from "./booked.ts";
import { finishIn, placingsIn } from "./league.ts";
import { statusWithPoll } from "./polled.ts";
import { matchesOf } from "./stage-matches.ts";
import { finalOf, progressStage, type SeatedMatch, type StageProgress, seatedMatch } from "./stage-progress.ts";
import { type Fixture, loneFixture, timetableOf, withOwnDelays } from "./timetable.ts";

/** Where a competition stands: who is in each match, and which are over. */
export interface Progress {
  stages: Map<string, StageProgress>;
  /** Every match that is shown, in number order. */
  matches: SeatedMatch[];
  byId: Map<string, SeatedMatch>;
  /** Set only in the public's scene, while something is unpublished. */
  withheld?: { draws: boolean; places: boolean };
}

function seated(facts: Facts, unbooked: Fixture, seats: Seat[]): SeatedMatch {
  const fixture = withBooking(facts, withOwnDelays(facts, unbooked));
  const finish = finishIn(facts, fixture.match);
  const own = statusWithClock(fixture, finish ? OUTCOMES[finish.outcome].status : "ready");
  const status = statusWithPoll(facts, fixture.match.id, own);
  return seatedMatch(fixture, { seats, status, finish, places: [] }, seats);
}

/** Those who share first place in the final play again, with neighbouring corners exchanged. */
function seatTiebreaker(facts: Facts, match: Match, final: SeatedMatch, num: number): SeatedMatch | undefined {
  const placings = placingsIn(facts, final.match) ?? (final.status === "done" ? final.finish?.placings : undefined);
  const tied = (placings ?? []).filter(({ position }) => position === 1).map(({ entry }) => entry);
  if (tied.length < 2) return undefined;
  const count = Math.max(final.corners.length, facts.corners.size);
  const seats = Array.from({ length: count }, (_, corner) => {
    const seat = final.corners[(corner ^ 1) < count ? corner ^ 1 : corner];
    return seat?.kind === "entry" && tied.includes(seat.entry) ? seat : EMPTY;
  });
  const named = { ...match, name: match.name ?? "Tiebreaker", arena: match.arena ?? final.arena };
  return seated(facts, { ...loneFixture(named, "tiebreaker", num), match }, seats);
}

export const progressOf = derived(["results", ...TABLE_NAMES, "competition"], (facts): Progress => {
  const timetable = timetableOf(facts);
  const stages = new Map<string, StageProgress>();
  for (const each of bookedStagesOf(facts)) stages.set(each.stage.id, progressStage(facts, each, stages));

  const matches = ([] as SeatedMatch[]).concat(...[...stages.values()].map((stage) => stage.matches));
  for (const fixture of timetable.loose) {
    const seats = fixture.match.slots.map((source) => (source.kind === "entry" ? seatFor(source.entry) : EMPTY));
    matches.push(seated(facts, fixture, seats));
  }

  let num = timetable.nextNum;
  for (const each of stages.values()) {
    const { stage } = each;
    const [match, final] = [matchesOf(facts, stage.id, "tiebreaker")[0], finalOf(each)];
    const tiebreaker = match && final && seatTiebreaker(facts, match, final, num);
    if (!tiebreaker) continue;
    matches.push(tiebreaker);
    if (!placingsIn(facts, tiebreaker.match)) each.finished = false;
    num++;
  }
  const byId = new Map<string, SeatedMatch>();
  for (const each of matches) byId.set(each.match.id, each);
  return { stages, matches, byId };
});

/** For a stage that is known to exist. */
export function requireProgress(facts: Facts, stageId: string): StageProgress {
  const progress = progressOf(facts).stages.get(stageId);
  if (!progress) throw new Error(`The stage ${stageId} has no progress.`);
  return progress;
}
