import { isDeepStrictEqual } from "node:util";
import { formatMoment } from "../../schedule/moment.ts";
import { storedClock } from "../derive/pinned.ts";
import { lengthsOf } from "../derive/placement.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import { type Fixture, timetableOf } from "../derive/timetable.ts";
import type { Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import type { SlotPin } from "../facts/pin.ts";
import { changesTiming, heldSlots, type Revision, type Slot, slotsOf, staysPlayed } from "./held-slots.ts";

/** By match. */
export type SlotPins = Map<string, SlotPin>;

function fixturesOf(facts: Facts): Map<string, Fixture> {
  const { stages, loose } = timetableOf(facts);
  return new Map([...stages.flatMap(({ fixtures }) => fixtures), ...loose].map((each) => [each.match.id, each]));
}

/** An arena that has been deleted keeps the name that it had. */
export function renamedArena({ before, after }: Revision, name: string | null): string | null {
  const id = before.arenas.all.find((arena) => arena.name === name)?.id;
  return after.arenas.get(id ?? "")?.name ?? name;
}

/** The organiser has said that the match itself belongs elsewhere in the running order. */
function isReordered(old: Match, match: Match): boolean {
  const losesTime = old.start_time !== null && match.start_time === null;
  return losesTime || old.time_slot !== match.time_slot || old.gap_before !== match.gap_before;
}

/** What the organiser changes on the match itself is a correction, and its pin follows. */
function pinOf(revision: Revision, [first]: Slot, game: SeatedMatch, fixture: Fixture | undefined): SlotPin {
  const { before, after } = revision;
  const [old, match] = [game.match, after.matches.require(game.match.id)];
  const { arena, timing, reading, period } = fixture ?? game;
  const pin = old.pin?.slot ?? {
    with: first.match.id,
    arena,
    timing: lengthsOf(before, { timing }),
    clock: reading ? storedClock(reading, period?.row.id ?? null) : null,
    resumes: null,
  };
  return {
    ...pin,
    arena: (old.arena !== match.arena && match.arena) || renamedArena(revision, pin.arena),
    clock: old.start_time === match.start_time ? pin.clock : null,
  };
}

/** When the lengths change, the slot after the last one that has started must not be pulled into the past. */
function resumption(revision: Revision, held: readonly Slot[]): { num: number; resumes: string } | undefined {
  const { before, now } = revision;
  const last = held.findLast(([{ start }]) => start && start.ms <= now)?.[0];
  if (!last || !changesTiming(revision)) return undefined;
  const next = slotsOf(before).find(([{ num, start }]) => num > last.num && start)?.[0].start;
  return next ? { num: last.num, resumes: formatMoment({ ...next, ms: Math.min(next.ms, now) }) } : undefined;
}

/** The pins that the held slots should have. `unpinned` is the competition as it would be with no new pin. */
export function slotPins(revision: Revision, unpinned: (kept: SlotPins) => Facts): SlotPins {
  const { before, after } = revision;
  const held = heldSlots(revision).filter((slot) =>
    slot.every(({ match }) => !isReordered(match, after.matches.get(match.id) ?? match)),
  );
  if (held.length === 0) return new Map();

  const [fixtures, resumed] = [fixturesOf(before), resumption(revision, held)];
  const arenas = new Set(after.arenas.all.map(({ name }) => name));
  const games = held.flatMap((slot) =>
    slot
      .filter(({ match }) => after.matches.get(match.id))
      .map((game) => {
        const pin = pinOf(revision, slot, game, fixtures.get(game.match.id));
        return { game, pin: game.num === resumed?.num ? { ...pin, resumes: resumed.resumes } : pin };
      })
      .filter(({ game, pin }) => staysPlayed(revision, game) || pin.arena === null || arenas.has(pin.arena)),
  );
  const pinsOf = (some: typeof games): SlotPins => new Map(some.map(({ game, pin }) => [game.match.id, pin]));

  const kept = pinsOf(games.filter(({ game }) => game.match.pin?.slot));
  const otherwise = fixturesOf(unpinned(kept));
  function isDisturbed({ game: { match }, pin }: (typeof games)[number]): boolean {
    const [was, would] = [fixtures.get(match.id), otherwise.get(match.id)];
    if (!was) return changesTiming(revision);
    const keepsTime = would?.start?.ms === was.start?.ms || match.start_time !== would?.match.start_time;
    const keepsLengths = !was.start || isDeepStrictEqual(lengthsOf(after, would ?? {}), pin.timing);
    return !would || !keepsTime || !keepsLengths || would.arena !== pin.arena;
  }
  const needed = games.some(isDisturbed) ? games : games.filter(({ game }) => kept.has(game.match.id));
  // A game that shares its slot with a played one stays beside it, unless that would deny it a time.
  const mayGainTime = ({ start }: SeatedMatch): boolean => !start && after.periods.size > before.periods.size;
  return pinsOf(needed.filter(({ game }) => staysPlayed(revision, game) || !mayGainTime(game)));
}
