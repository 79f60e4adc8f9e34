import { winnerOf } from "../../draws/outcome.ts";
import { entriesIn } from "../../draws/source.ts";
import { parseFormat } from "../../scoring/format-code.ts";
import { type Margin, meanOf, ratingsAfter, roundedOn, SCALES, type ScaleName } from "../../scoring/ratings.ts";
import { setsWon } from "../../scoring/sets.ts";
import { membersOf, ratingOf } from "../entry-attributes.ts";
import type { Entry } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import { scoringOf, tieFormatOf } from "./match-rules.ts";
import type { Progress } from "./progress.ts";
import { gamesOf } from "./series.ts";
import type { SeatedMatch } from "./stage-progress.ts";
import { playersIn, setsIn } from "./team-ties.ts";

type Entries = Pick<Facts, "entries">;

/** A match that moves ratings. Each side is one entry, which may be a pair, or the players of a sub-match. */
export interface RatedMatch extends Margin {
  sides: [winners: Entry[], losers: Entry[]];
}

interface Rating {
  name: string;
  start: number;
  rating: number;
  won: number;
  lost: number;
}

function marginIn(facts: Facts, { match, finish, automatic }: SeatedMatch, order: readonly string[]): Margin {
  const series = automatic && gamesOf(facts, match.id).length;
  const [most = 0, fewest = 0] = series
    ? (finish?.placings ?? []).map(({ score }) => score ?? 0)
    : setsWon((finish ? setsIn(finish, order) : []).map((games) => ({ games })));
  if (most === 0) return { sets_won: [1, 0], best_of: 1 };
  const code = scoringOf(facts, match).match_format;
  const planned = series || (code ? parseFormat(code).sets : 2 * most - 1);
  return { sets_won: [most, fewest], best_of: Math.max(planned, most + fewest) };
}

function ratedMatch(facts: Facts, seated: SeatedMatch): RatedMatch | undefined {
  const { match, finish, seats } = seated;
  const winner = winnerOf(finish);
  const [loser, ...others] = entriesIn(seats).filter((id) => id !== winner);
  const wasPlayed = finish?.outcome === "completed" && !finish.placings.some(({ out }) => out);
  const isGameOfSeries = match.parent_id !== null && !match.sub_match;
  if (!winner || !loser || others.length > 0 || !wasPlayed || isGameOfSeries) return undefined;

  const sideOf = (id: string): Entry[] => (match.sub_match ? playersIn(facts, match, id) : [facts.entries.require(id)]);
  const sides: RatedMatch["sides"] = [sideOf(winner), sideOf(loser)];
  // The players of a two-person team are rated on their sub-matches, and must not be rated again on the tie.
  const repeats = tieFormatOf(facts, match) && sides.flat().some(({ members }) => members.length === 2);
  if (repeats || sides.some(({ length }) => length === 0)) return undefined;
  return { sides, ...marginIn(facts, seated, [winner, loser]) };
}

/** The two-sided matches that were played out and won: by time if all have one, or else by number. */
export function ratedMatchesIn(facts: Facts, { matches }: Pick<Progress, "matches">): RatedMatch[] {
  const done = matches.filter(({ status }) => status === "done");
  if (done.every(({ start }) => start)) done.sort((a, b) => (a.start?.ms ?? 0) - (b.start?.ms ?? 0));
  return done.flatMap((seated) => ratedMatch(facts, seated) ?? []);
}

/** Ratings by directory team, as matches move them. Each starts from the entry that it first plays under. */
export class Ratings {
  readonly byTeam = new Map<string, Rating>();

  constructor(
    readonly scale: ScaleName,
    /** Where an entry's own rating is. */
    readonly path: string,
  ) {}

  play(facts: Entries, matches: readonly RatedMatch[]): this {
    for (const match of matches) {
      const sides = match.sides.map((side) => side.flatMap((entry) => this.#holders(facts, entry)));
      const [winners = [], losers = []] = sides.map((side) => side.map(([, { rating }]) => rating));
      for (const [side, ratings] of ratingsAfter(this.scale, [winners, losers], match).entries()) {
        for (const [index, [team, held]] of (sides[side] ?? []).entries()) {
          const [won, lost] = [held.won + Number(side === 0), held.lost + Number(side === 1)];
          this.byTeam.set(team, { ...held, rating: ratings[index] ?? held.rating, won, lost });
        }
      }
    }
    return this;
  }

  /** A pair has the mean of its members' ratings. */
  of(facts: Entries, entry: Entry): number {
    return roundedOn(this.scale, meanOf(this.#holders(facts, entry).map(([, { rating }]) => rating)));
  }

  #holders(facts: Entries, entry: Entry): [team: string, rating: Rating][] {
    return (entry.members.length === 2 ? membersOf(facts, entry) : [entry]).map((holder) => {
      const { team_id, name } = holder;
      const known = this.byTeam.get(team_id);
      if (known) return [team_id, { ...known, name }];
      const start = ratingOf(facts, holder, this.path) ?? ratingOf(facts, entry, this.path) ?? SCALES[this.scale].start;
      return [team_id, { name, start, rating: start, won: 0, lost: 0 }];
    });
  }
}
