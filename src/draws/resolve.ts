import { Conditions, type OptsIn } from "./conditions.ts";
import type { Finish } from "./outcome.ts";
import { decideSeries } from "./series.ts";
import {
  type DrawnMatch,
  EMPTY,
  isSameSeat,
  type Place,
  type Seat,
  type Source,
  seatFor,
  UNDECIDED,
} from "./source.ts";

export const MATCH_STATUSES = ["waiting", "ready", "live", "done", "skipped", "cancelled"] as const;
export type MatchStatus = (typeof MATCH_STATUSES)[number];

export interface Verdict {
  status: MatchStatus;
  /** Who takes each place, first place first. */
  places: Seat[];
  /** The result that stands. */
  finish?: Finish;
  /** Nobody reported that result: it follows from a withdrawal, a double walkover or the games of a series. */
  automatic?: true;
}

export interface Resolution extends Verdict {
  /** One for each slot. */
  seats: Seat[];
}

/** A stage's rule for who goes on from a match. */
export type Advancement<Match extends DrawnMatch> = (match: Match, seats: Seat[]) => Verdict;

/** Decides a match that is made of others, from how it and each of them would stand alone. */
export type Decider = (
  seats: readonly Seat[],
  own: Verdict,
  alone: readonly Verdict[],
) => { series: Verdict; games: Verdict[] };

export interface ResolveOptions<Match = DrawnMatch> {
  optsIn?: OptsIn;
  /** For a match with games that is not a best-of series. */
  deciderFor?: (match: Match, games: readonly Match[]) => Decider | undefined;
  /**
   * The same draw as resolved before, under the same rules, and the matches whose results have changed since.
   * Any other match that is seated as it was keeps its resolution, the very same object.
   */
  earlier?: { resolved: ReadonlyMap<string, Resolution>; changed: ReadonlySet<string> };
}

function gamesBySeries<Match extends DrawnMatch>(matches: readonly Match[]): Map<string, Match[]> {
  const games = new Map<string, Match[]>();
  for (const match of matches) {
    if (match.parent_id) games.set(match.parent_id, [...(games.get(match.parent_id) ?? []), match]);
  }
  return games;
}

/** Seats every match of a stage from its seeds and results. Every format goes through here. */
export function resolve<Match extends DrawnMatch>(
  matches: readonly Match[],
  seeds: readonly Seat[],
  advance: Advancement<Match>,
  { optsIn = () => true, deciderFor, earlier }: ResolveOptions<Match> = {},
): Map<string, Resolution> {
  const resolved = new Map<string, Resolution>();
  const conditions = new Conditions(optsIn);
  const gamesOf = gamesBySeries(matches);
  const standbysCalled = new Set<string>();

  function placed({ match, place }: Place): Seat {
    return resolved.get(match)?.places[place - 1] ?? EMPTY;
  }

  function seatOf(source: Source): Seat {
    switch (source.kind) {
      case "entry":
        return seatFor(source.entry);
      case "seed":
        return seeds[source.seed - 1] ?? EMPTY;
      case "place": {
        const seat = source.if ? conditions.admit(placed(source), source.if) : placed(source);
        if (seat.kind !== "bye" || !source.standby || standbysCalled.has(source.standby.match)) return seat;
        standbysCalled.add(source.standby.match);
        return placed(source.standby);
      }
      case "open":
        return UNDECIDED;
      default:
        return { kind: source.kind };
    }
  }

  function verdictOn(match: Match, seats: Seat[]): Verdict {
    const own = advance(match, seats);
    const games = gamesOf.get(match.id);
    if (!games) return own;
    const decided = (deciderFor?.(match, games) ?? decideSeries)(
      seats,
      own,
      games.map((game) => advance(game, seats)),
    );
    for (const [index, { id }] of games.entries()) resolved.set(id, { seats, ...(decided.games[index] ?? own) });
    return decided.series;
  }

  function unchanged({ id }: Match, seats: readonly Seat[]): Resolution | undefined {
    const old = earlier?.resolved.get(id);
    if (!old || earlier?.changed.has(id) || !old.seats.every((seat, slot) => isSameSeat(seat, seats[slot])))
      return undefined;
    const games = gamesOf.get(id);
    if (games?.some((game) => earlier?.changed.has(game.id))) return undefined;
    for (const game of games ?? []) resolved.set(game.id, earlier?.resolved.get(game.id) ?? old);
    return old;
  }

  for (const match of matches) {
    if (match.parent_id) continue;
    const seats = match.slots.map(seatOf);
    const resolution = unchanged(match, seats) ?? { seats, ...verdictOn(match, seats) };
    resolved.set(match.id, resolution);
    conditions.note(resolution);
  }
  return resolved;
}
