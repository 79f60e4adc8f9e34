import { resolve } from "../../draws/resolve.ts";
import { UNDECIDED } from "../../draws/source.ts";
import { standardAdvancement } from "../../draws/standard-advancement.ts";
import { compareText } from "../../order.ts";
import type { ClockDelay, ClockReading } from "../../schedule/clock.ts";
import { storedMoment } from "../../schedule/moment.ts";
import { gapAfter } from "../../schedule/round-spacing.ts";
import { RunningOrder, type Booking as SlotBooking } from "../../schedule/running-order.ts";
import { dealIntoSlots, type TimeSlot } from "../../schedule/time-slots.ts";
import type { Booking } from "../facts/booking.ts";
import { derived, type Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import type { StageType } from "../facts/period.ts";
import type { Stage } from "../facts/stage.ts";
import { followsSrcomp, formatOf } from "../formats.ts";
import { slotSeconds, type TimedPeriod, timedDelaysOf, timedPeriodsOf } from "./periods.ts";
import { bookPinned } from "./pinned.ts";
import { type MatchPlacement, NOWHERE, spansOf } from "./placement.ts";
import { matchesOf } from "./stage-matches.ts";

/** A match with its number, name, arena and time. None of these depends on a result. */
export interface Fixture extends MatchPlacement {
  match: Match;
  type: StageType | "tiebreaker";
  num: number;
  name: string;
  booking?: Booking;
  /** Where the running order stood, for a match that it timed. */
  reading?: ClockReading;
}

export interface StageTimetable {
  stage: Stage;
  firstNum: number;
  /** The number that the next stage starts at. */
  nextNum: number;
  fixtures: Fixture[];
  /** League matches that fit no period, under the numbers they would have had. No route shows them. */
  unfit: Fixture[];
}

interface Timetable {
  stages: StageTimetable[];
  /** Matches that belong to no stage. */
  loose: Fixture[];
  nextNum: number;
  /** The organiser's delays, and the time made up between rounds. */
  delays: ClockDelay[];
}

export const TIMETABLE_PARTS = ["matches", "stages", "periods", "delays", "arenas", "competition"] as const;
type Inputs = Pick<Facts, (typeof TIMETABLE_PARTS)[number]>;
const NO_GAP = { nominal: 0, delay_flex: 0 };

/** Matches that take no arena and no time: those that the draw leaves unplayed, and series, whose games are played. */
function byesIn(stage: Stage, matches: readonly Match[]): Set<string> {
  if (followsSrcomp(stage)) return new Set();
  const seeds = matches.flatMap(({ slots }) => slots.map((source) => (source.kind === "seed" ? source.seed : 0)));
  const anybody = Array.from({ length: seeds.reduce((a, b) => Math.max(a, b), 0) }, () => UNDECIDED);
  const resolved = resolve(matches, anybody, standardAdvancement({ finishOf: () => undefined }));
  const skipped = matches.filter(({ id }) => resolved.get(id)?.status === "skipped").map(({ id }) => id);
  return new Set([...skipped, ...matches.flatMap(({ parent_id }) => parent_id ?? [])]);
}

function nameOf(match: Match, num: number, knockout: { roundsLeft: number; slotInRound: number } | undefined): string {
  const byRound = knockout && ["Final", `Semi ${knockout.slotInRound}`, `Quarter ${knockout.slotInRound}`];
  const name = match.name ?? (knockout && byRound?.[knockout.roundsLeft]);
  return name ? `${name} (#${num})` : `Match ${num}`;
}

function timetableStage(
  facts: Inputs,
  stage: Stage,
  order: RunningOrder<TimedPeriod>,
  firstNum: number,
  notBefore: number,
): StageTimetable {
  const { type, dropsOverflow } = formatOf(stage);
  const { single_arena, round_spacing } = stage.options;
  const matches = matchesOf(facts, stage.id);
  const rounds = [...new Set(matches.map(({ round }) => round))];
  const roundIndex = new Map(rounds.map((round, index) => [round, index]));
  const roundsLeft = (round: number): number => rounds.length - 1 - (roundIndex.get(round) ?? 0);

  const everyArena = facts.arenas.all
    .filter(({ hours }) => hours.length === 0)
    .map(({ name }) => name)
    .sort(compareText);
  const arenasOf = (round: number): readonly string[] =>
    single_arena && round !== rounds[0] && roundsLeft(round) < single_arena.rounds ? single_arena.arenas : everyArena;

  const byes = byesIn(stage, matches);
  const played = matches.filter(({ id }) => !byes.has(id));
  const unplayed = matches.filter(({ id }) => byes.has(id));
  const indexOf = new Map(matches.map((match, index) => [match, index]));
  const drawOrder = ({ games: [first] }: TimeSlot<Match>): number => (first && indexOf.get(first.match)) ?? 0;
  const slots = [
    ...unplayed.map((match): TimeSlot<Match> => ({ round: match.round, games: [{ match, arena: null }] })),
    ...dealIntoSlots(played, arenasOf),
  ].sort((a, b) => drawOrder(a) - drawOrder(b));

  let lastRoundBooked = rounds[0];
  function book({ round, games }: TimeSlot<Match>): SlotBooking<TimedPeriod> | undefined {
    const first = games[0]?.match;
    if (!first || byes.has(first.id)) return undefined;
    const opensRound = round !== lastRoundBooked;
    lastRoundBooked = round;
    if (first.pin?.slot) return bookPinned(order, first, first.pin.slot);
    if (first.start_time !== null) return order.fixed(storedMoment(first.start_time));
    const gap =
      opensRound && round_spacing ? gapAfter(round_spacing, roundIndex.get(round) ?? 0, rounds.length) : NO_GAP;
    return order.next(
      { ...gap, nominal: gap.nominal + Math.max(...games.map(({ match }) => match.gap_before)) },
      notBefore,
    );
  }

  const endsInFinal = type === "knockout" && stage.format !== "rolling";
  const timetable: StageTimetable = { stage, firstNum, nextNum: firstNum, fixtures: [], unfit: [] };
  let slotInRound = 0;
  for (const [index, slot] of slots.entries()) {
    slotInRound = slot.round === slots[index - 1]?.round ? slotInRound + 1 : 1;
    const num = firstNum + index;
    const booking = timetable.unfit.length > 0 ? undefined : book(slot);
    const fits = timetable.unfit.length === 0 && !(dropsOverflow && booking?.overruns);
    const knockout = endsInFinal ? { roundsLeft: roundsLeft(slot.round), slotInRound } : undefined;
    for (const { match, arena } of slot.games) {
      (fits ? timetable.fixtures : timetable.unfit).push({
        match,
        type,
        num,
        name: nameOf(match, num, knockout),
        placedBy: "timetable",
        arena,
        start: (fits && booking?.start) || null,
        timing: match.pin?.slot?.timing,
        reading: booking?.reading,
        period: booking?.period,
        overruns: booking?.overruns ?? false,
      });
    }
    if (fits) timetable.nextNum = num + 1;
  }
  return timetable;
}

/** A match that stands outside any running order. */
export function loneFixture(match: Match, type: Fixture["type"], num: number): Fixture {
  return {
    ...NOWHERE,
    match,
    type,
    num,
    name: nameOf(match, num, undefined),
    arena: match.pin?.slot?.arena ?? match.arena,
    start: match.start_time === null ? null : storedMoment(match.start_time),
    timing: match.pin?.slot?.timing,
  };
}

/** A match outside any running order belongs to no period, so only a delay that is aimed at it moves it. */
export function withOwnDelays(facts: Pick<Facts, "delays">, fixture: Fixture): Fixture {
  const { start } = fixture;
  if (!start || facts.delays.size === 0) return fixture;
  const reading = { since: start, planned: start.ms, recovered: 0 };
  return { ...fixture, start: new RunningOrder([], timedDelaysOf(facts), 0).fixed(start, reading).start };
}

/** A stage may have periods of its own that open before the stage that feeds it ends. SRComp's do not wait. */
function feederEnd(facts: Inputs, stage: Stage, earlier: readonly StageTimetable[]): number {
  const { intake } = stage;
  const feeder = intake.kind === "stage" && earlier.find((each) => each.stage.id === intake.stage);
  if (!feeder || formatOf(stage).followsField) return -Infinity;
  return feeder.fixtures.reduce((latest, each) => Math.max(latest, spansOf(facts, each)?.slotEnd ?? latest), -Infinity);
}

export const timetableOf = derived(TIMETABLE_PARTS, (facts): Timetable => {
  const delays = timedDelaysOf(facts);
  const orderFor = (type: StageType | null): RunningOrder<TimedPeriod> =>
    new RunningOrder(
      timedPeriodsOf(facts).filter(({ row }) => row.type === type),
      delays,
      slotSeconds(facts.competition.timing),
    );
  const orders = { league: orderFor("league"), knockout: orderFor("knockout"), shared: orderFor(null) };

  let nextNum = 0;
  const stages: StageTimetable[] = [];
  for (const stage of facts.stages.all) {
    const own = orders[formatOf(stage).type];
    const order = own.periods.length > 0 ? own : orders.shared;
    const timetable = timetableStage(facts, stage, order, nextNum, feederEnd(facts, stage, stages));
    nextNum = timetable.nextNum;
    stages.push(timetable);
  }
  const loose = matchesOf(facts, null).map((match) => loneFixture(match, "league", nextNum++));
  const recoveries = Object.values(orders).flatMap((order) => order.recoveries);
  return { stages, loose, nextNum, delays: [...delays, ...recoveries] };
});
