import { isDeepStrictEqual } from "node:util";
import { MAX_MATCHES } from "../draws/limits.ts";
import { gameKey, gameName } from "../draws/series.ts";
import { BadRequest } from "../refusal.ts";
import { bestOfIn, gamesOf, isGame } from "./derive/series.ts";
import { matchesOf } from "./derive/stage-matches.ts";
import { derived, type Facts } from "./facts/facts.ts";
import { derivedId } from "./facts/fields.ts";
import { type Match, newMatch } from "./facts/match.ts";
import type { Stage } from "./facts/stage.ts";
import type { Table } from "./facts/table.ts";

type Inputs = Pick<Facts, "matches" | "stages">;

/** A game that stays keeps its id and its own settings. A new one is played where its series was to be. */
function gameFor(series: Match, number: number, old: Match | undefined): Match {
  const { stage_id, round, slots, bracket, arena, start_time, gap_before } = series;
  if (old) return old.round === round && isDeepStrictEqual(old.slots, slots) ? old : { ...old, round, slots };
  return newMatch({
    id: derivedId(series.id, "game", String(number)),
    key: gameKey(series.key.slice(0, 200), number),
    name: gameName(series.name, number),
    parent_id: series.id,
    position: series.position,
    created_at: series.updated_at,
    ...{ stage_id, round, slots, bracket, arena },
    ...(number === 1 && { start_time, gap_before }),
  });
}

/** Each round lists its matches, then plays their first games, then their second, and so on. */
function withGamesIn(facts: Inputs, stage: Stage, matches: Table<Match>): Table<Match> {
  const listed = matchesOf(facts, stage.id).filter(({ sub_match }) => !sub_match);
  const whole = listed.filter((match) => !isGame(match));
  const series = whole.map((match) => ({ match, length: bestOfIn(facts, match) })).filter(({ length }) => length > 1);
  if (series.length === 0 && whole.length === listed.length) return matches;
  const total = series.reduce((sum, { length }) => sum + length, matches.size - listed.length + whole.length);
  if (total > MAX_MATCHES) {
    throw new BadRequest(
      `${stage.name} would bring the competition to ${total} matches, and it holds at most ${MAX_MATCHES}. ` +
        "Use fewer entrants, legs or games, or a competition of its own.",
    );
  }

  const games = series.flatMap(({ match, length }) => {
    const old = gamesOf(facts, match.id);
    return Array.from({ length }, (_, index) => ({ index, game: gameFor(match, index + 1, old[index]) }));
  });
  const inTurn = games.sort((a, b) => a.index - b.index).map(({ game }) => game);
  const wanted = [...whole, ...inTurn].sort((a, b) => a.round - b.round);
  if (wanted.length === listed.length && wanted.every((match, index) => match === listed[index])) return matches;
  const placed = wanted.map((match, position) => (match.position === position ? match : { ...match, position }));
  return matches.without(listed).with(placed);
}

const matchesWithGames = derived(
  ["matches", "stages"],
  (facts): Table<Match> =>
    facts.stages.all.reduce((matches, stage) => withGamesIn(facts, stage, matches), facts.matches),
);

/** A series is booked as its games, so a match's court and time pass to its first game, and back. */
function bookingsFor(before: Facts, after: Facts): Facts["bookings"] {
  const moves = before.bookings.all.flatMap((booking) => {
    const parent = before.matches.get(booking.id)?.parent_id;
    const wasFirst = parent && gamesOf(before, parent)[0]?.id === booking.id && !after.matches.get(booking.id);
    const heir = wasFirst ? parent : gamesOf(after, booking.id)[0]?.id;
    return heir && !before.bookings.get(heir) ? { from: booking, to: { ...booking, id: heir } } : [];
  });
  return before.bookings.without(moves.map(({ from }) => from)).with(moves.map(({ to }) => to));
}

/** Gives each series exactly the games of its length. */
export function withGames(facts: Facts): Facts {
  const matches = matchesWithGames(facts);
  return matches === facts.matches ? facts : { ...facts, matches, bookings: bookingsFor(facts, { ...facts, matches }) };
}

/** The games of a series that has a new name or bracket. One that was given its own keeps it. */
export function relabelledGames(facts: Inputs, before: Match, after: Match): Match[] {
  if (before.name === after.name && before.bracket === after.bracket) return [];
  return gamesOf(facts, before.id).map((game, index) => ({
    ...game,
    name: game.name === gameName(before.name, index + 1) ? gameName(after.name, index + 1) : game.name,
    bracket: game.bracket === before.bracket ? after.bracket : game.bracket,
  }));
}
