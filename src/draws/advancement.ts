import { compareText, rankBy } from "../order.ts";
import type { Placing } from "../scoring/match-points.ts";
import { type Finish, OUTCOMES } from "./outcome.ts";
import type { Advancement, MatchStatus } from "./resolve.ts";
import { type DrawnMatch, isTaken, type Seat, seatFor, UNDECIDED } from "./source.ts";

/** What SRComp's rule needs to know of an entry to separate it from another. */
interface LeagueRecord {
  position: number;
  code: string;
}

export function unplayedStatus(seats: readonly Seat[]): MatchStatus {
  return seats.some((seat) => seat.kind === "undecided") ? "waiting" : "ready";
}

/** Ranks a knockout match by its points, then by league position. Entrants equal on both share a rank. */
export function rankWithLeague(
  placings: readonly Placing[],
  leagueOf: (entry: string) => LeagueRecord,
): { item: Placing; rank: number }[] {
  const byCode = placings.toSorted((a, b) => compareText(leagueOf(a.entry).code, leagueOf(b.entry).code));
  return rankBy(byCode, (a, b) => b.points - a.points || leagueOf(a.entry).position - leagueOf(b.entry).position);
}

interface SrcompRules<Match> {
  finishOf: (match: Match) => Finish | undefined;
  /** For an unplayed match that withdrawals have left without a contest. */
  walkoverOf: (match: Match, seats: readonly Seat[]) => Finish | undefined;
  leagueOf: (entry: string) => LeagueRecord;
}

/** SRComp's rule: there are no byes, ties go by league position, and absent teams can go on. */
export function srcompAdvancement<Match extends DrawnMatch>(rules: SrcompRules<Match>): Advancement<Match> {
  const { finishOf, walkoverOf, leagueOf } = rules;
  return (match, seats) => {
    const finish = finishOf(match);
    if (finish && OUTCOMES[finish.outcome].decides) {
      const places = rankWithLeague(finish.placings, leagueOf).map(({ item }) => seatFor(item.entry));
      return { status: "done", finish, places };
    }
    const status = finish ? OUTCOMES[finish.outcome].status : unplayedStatus(seats);
    const walkover = status === "waiting" ? undefined : walkoverOf(match, seats);
    if (!walkover) return { status, finish, places: seats.filter(isTaken).map(() => UNDECIDED) };
    const places = walkover.placings.map(({ entry }) => seatFor(entry));
    return { status: "done", finish: walkover, places, automatic: true };
  };
}
