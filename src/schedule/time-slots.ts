import type { DrawnMatch, Source } from "../draws/source.ts";

interface Placeable extends DrawnMatch {
  time_slot: number | null;
  arena: string | null;
  start_time: string | null;
  sub_match?: { collection: string } | null;
  /** For one that has been played: the match that it started with, and where it was. */
  pin?: { slot?: { with: string; arena: string | null } } | null;
}

/** Matches that start together. */
export interface TimeSlot<Match> {
  round: number;
  games: { match: Match; arena: string | null }[];
}

function needs(source: Source): string[] {
  if (source.kind === "entry") return [`entry ${source.entry}`];
  if (source.kind === "seed") return [`seed ${source.seed}`];
  return source.kind === "place" ? [`place ${source.place} ${source.match}`] : [];
}

/** True if the later match needs somebody who is playing in the earlier one. */
function clashes(earlier: Placeable, later: Placeable): boolean {
  // A player holds one position in a collection, so a tie's singles can all be on court at once.
  if (earlier.sub_match && earlier.parent_id === later.parent_id) {
    return earlier.sub_match.collection !== later.sub_match?.collection;
  }
  const busy = earlier.slots.flatMap(needs);
  return later.slots.some(
    (source) =>
      (source.kind === "place" && source.match === earlier.id) || needs(source).some((need) => busy.includes(need)),
  );
}

function freeArena(slot: TimeSlot<Placeable>, wanted: readonly string[]): string | undefined {
  return wanted.find((name) => slot.games.every(({ arena }) => arena !== name));
}

function canJoin(slot: TimeSlot<Placeable>, match: Placeable, wanted: readonly string[]): boolean {
  const first = slot.games[0]?.match;
  if (!first || first.round !== match.round || first.start_time !== match.start_time) return false;
  if (first.pin?.slot || match.pin?.slot) return first.pin?.slot?.with === match.pin?.slot?.with;
  if (first.time_slot !== null || match.time_slot !== null) return first.time_slot === match.time_slot;
  return freeArena(slot, wanted) !== undefined && !slot.games.some((game) => clashes(game.match, match));
}

/**
 * Groups a stage's matches, in order, into time slots. What the organiser has not fixed is dealt across the arenas;
 * each round opens a new slot, and nobody is put in two places at once.
 */
export function dealIntoSlots<Match extends Placeable>(
  matches: readonly Match[],
  arenasOf: (round: number) => readonly string[],
): TimeSlot<Match>[] {
  const slots: TimeSlot<Match>[] = [];
  for (const match of matches) {
    const wanted = match.arena === null ? arenasOf(match.round) : [match.arena];
    let slot = slots.at(-1);
    if (!slot || !canJoin(slot, match, wanted)) {
      slot = { round: match.round, games: [] };
      slots.push(slot);
    }
    const pin = match.pin?.slot;
    slot.games.push({ match, arena: pin ? pin.arena : (freeArena(slot, wanted) ?? match.arena) });
  }
  return slots;
}
