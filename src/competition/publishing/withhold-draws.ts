import { seedsKept } from "../../draws/seeds-count.ts";
import { entriesIn, type Seat, type Source } from "../../draws/source.ts";
import { formatMoment, localDate } from "../../schedule/moment.ts";
import { NOWHERE } from "../derive/placement.ts";
import type { Progress } from "../derive/progress.ts";
import type { SeatedMatch, StageProgress } from "../derive/stage-progress.ts";
import { standingsOf } from "../derive/standings.ts";
import type { Facts } from "../facts/facts.ts";
import type { Stage } from "../facts/stage.ts";
import type { Visibility } from "./levels.ts";

/** The draws as the public sees them. Numbers, times and seats are the true ones, never worked out again from less. */
export interface ShownDraws extends Progress {
  /** The matches that show without their place and time. */
  unplaced: Set<string>;
  /** Some stage that is seeded from the entry list has not had its seeding published. */
  hidesEntryOrder: boolean;
}

/** A slot that would point at something hidden simply holds whoever stands in it. */
function plainSource(seat: Seat | undefined): Source {
  if (seat?.kind === "entry") return { kind: "entry", entry: seat.entry };
  return { kind: seat === undefined || seat.kind === "undecided" ? "open" : seat.kind };
}

function withoutPlace(seated: SeatedMatch): SeatedMatch {
  const match = { ...seated.match, arena: null, start_time: null, time_slot: null, pin: null };
  return { ...seated, ...NOWHERE, match, booking: undefined };
}

/** Its row says where and when itself, since the matches that it waits behind may be hidden. */
function withFixedPlace(seated: SeatedMatch): SeatedMatch {
  const { match, arena, start, placedBy } = seated;
  if (placedBy === "booking") return seated;
  const pin = match.pin?.slot ? { slot: { ...match.pin.slot, clock: null } } : null;
  return { ...seated, match: { ...match, arena, pin, start_time: start && formatMoment(start) } };
}

/** Before the draw, only those who were ranked show: the order of the rest is the lot itself. */
function shownSeeds({ stage, seeds }: StageProgress, isDrawShown: boolean): Seat[] {
  return isDrawShown ? seeds : seeds.slice(0, seedsKept(seeds.length, stage.options.seeding ?? {}));
}

/** Neither how it was seeded nor where its entrants came from can be read from the row. */
function withPlainIntake(stage: Stage, entrants: string[], lines: number): Stage {
  const { lines: _lines, seeding: _seeding, random_seed: _seed, ...options } = stage.options;
  const reserved = Math.max(0, lines - entrants.length);
  return { ...stage, intake: { kind: "entries", entries: entrants, reserved }, options };
}

/** Later rounds can be planned again from the seed that they were planned with. */
function withoutRandomSeed(stage: Stage): Stage {
  const { random_seed: _, ...options } = stage.options;
  return { ...stage, options };
}

/** An entrant is known to be out once they are, and their last match shows. It is worked out only if asked for. */
function shownExits(facts: Facts, whole: StageProgress, shown: ReadonlySet<string>): (entry: string) => boolean {
  let out: Set<string> | undefined;
  function findOut(): Set<string> {
    const played = whole.matches.filter(({ match }) => match.parent_id === null);
    const lastMatches = new Map(played.flatMap(({ match, seats }) => entriesIn(seats).map((id) => [id, match.id])));
    const isKnown = (match: string | undefined): boolean => match === undefined || shown.has(match);
    return new Set(
      standingsOf(facts, whole).flatMap((row) => (row.out && isKnown(lastMatches.get(row.entry)) ? row.entry : [])),
    );
  }
  return (entry) => {
    out ??= findOut();
    return out.has(entry);
  };
}

/** Whether a group or bracket that is wholly hidden has lines of its own, which the list of seeds would give away. */
function hidesLines({ stage, matches }: StageProgress, visible: Visibility): boolean {
  return matches.some(
    ({ match: { parent_id, slots, bracket } }) =>
      parent_id === null &&
      slots.some(({ kind }) => kind === "seed" || kind === "entry") &&
      visible.lastRound(stage, bracket) === 0,
  );
}

export function withholdDraws(
  facts: Facts,
  truth: Progress,
  visible: Visibility,
  byName: (ids: string[]) => string[],
): ShownDraws {
  const shown: ShownDraws = {
    stages: new Map(),
    matches: [],
    byId: new Map(),
    unplaced: new Set(),
    hidesEntryOrder: false,
  };
  const isShown = ({ match }: SeatedMatch): boolean => {
    const stage = facts.stages.get(match.stage_id ?? "");
    const { round, bracket } = facts.matches.get(match.parent_id ?? "") ?? match;
    // A tiebreaker has no round of its own: it follows the last.
    const needed = match.kind === "tiebreaker" ? Infinity : round;
    return stage ? needed <= visible.lastRound(stage, bracket) : visible.draws;
  };
  const ids = new Set(truth.matches.filter(isShown).map(({ match }) => match.id));

  function withhold(seated: SeatedMatch, keepsSeeds: boolean): SeatedMatch {
    const { match, seats, start } = seated;
    const isPointable = (source: Source): boolean =>
      source.kind === "place"
        ? [source, source.standby ?? source].every((place) => ids.has(place.match))
        : source.kind !== "seed" || keepsSeeds;
    const slots = match.slots.map((source, slot) => (isPointable(source) ? source : plainSource(seats[slot])));
    const date = seated.booking?.date ?? (start && localDate(facts.competition.timezone, start));
    const isPlaced = visible.placeAndTime(date, facts.stages.get(match.stage_id ?? "")?.division);
    if (!isPlaced && (date !== null || seated.arena !== null)) shown.unplaced.add(match.id);
    return (isPlaced ? withFixedPlace : withoutPlace)({ ...seated, match: { ...match, slots } });
  }

  for (const whole of truth.stages.values()) {
    const { stage } = whole;
    const own = whole.matches.filter(({ match }) => ids.has(match.id));
    const isDrawShown = own.length > 0 || (whole.matches.length === 0 && visible.lastRound(stage, null) > 0);
    const isFeederShown =
      stage.intake.kind !== "stage" || shown.stages.get(stage.intake.stage)?.withheld?.matches === false;
    const areLinesShown = isDrawShown && !hidesLines(whole, visible);
    const keepsSeeds = visible.seeding(stage, areLinesShown) && (areLinesShown || isFeederShown);
    if (!keepsSeeds && stage.intake.kind !== "stage") shown.hidesEntryOrder = true;
    if (!isDrawShown && !keepsSeeds) continue;

    const seeds = keepsSeeds ? shownSeeds(whole, areLinesShown) : [];
    const seatedIn = own.flatMap(({ seats }) => entriesIn(seats));
    // The order of a hidden stage's standings must not show through.
    const ranked = isFeederShown ? whole.entrants : [...new Set([...entriesIn(seeds), ...seatedIn])];
    const entrants = keepsSeeds && areLinesShown ? ranked : [...new Set([...entriesIn(seeds), ...byName(ranked)])];
    const isIntact = keepsSeeds && areLinesShown && isFeederShown;
    const matches = own.map((seated) => withhold(seated, isIntact));
    const isPartial = own.length < whole.matches.length;
    const intact = isPartial ? withoutRandomSeed(stage) : stage;
    shown.stages.set(stage.id, {
      stage: isIntact ? intact : withPlainIntake(stage, entrants, whole.seeds.length),
      entrants,
      seeds,
      matches,
      resolved: new Map([...whole.resolved].filter(([id]) => ids.has(id))),
      feeder: isIntact ? whole.feeder : undefined,
      finished: whole.finished && !isPartial,
      withheld: { matches: isPartial, seeding: !isIntact, isOut: shownExits(facts, whole, ids) },
    });
    for (const seated of matches) shown.byId.set(seated.match.id, seated);
  }

  for (const seated of truth.matches.filter(({ match }) => ids.has(match.id))) {
    const withheld = shown.byId.get(seated.match.id) ?? withhold(seated, false);
    shown.byId.set(seated.match.id, withheld);
    shown.matches.push(withheld);
  }
  return shown;
}
