import { type Finish, finishInOrder, OUTCOMES, winnerOf } from "../../draws/outcome.ts";
import type { Decider, Verdict } from "../../draws/resolve.ts";
import { entriesIn, type Seat, UNDECIDED } from "../../draws/source.ts";
import { compareText } from "../../order.ts";
import { rulesFrom } from "../../scoring/rules.ts";
import { finishedSets, type Pair, SIDES, totalOf } from "../../scoring/sets.ts";
import { type SubResult, scoreTie, type TieScore } from "../../scoring/tie-score.ts";
import type { Entry } from "../facts/entry.ts";
import { derived, type Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import type { SubMatch } from "../facts/match-rules.ts";
import { scoringOf, tieFormatOf } from "./match-rules.ts";

type Inputs = Pick<Facts, "stages" | "matches" | "results" | "point_logs">;
export type TiePart = Match & { sub_match: SubMatch };

export function isTiePart(match: Match): match is TiePart {
  return match.sub_match !== null;
}

const partsOf = derived(["matches"], ({ matches }): Map<string | null, TiePart[]> => {
  const byTie = new Map<string | null, TiePart[]>();
  for (const match of matches.all.filter(isTiePart).sort((a, b) => a.sub_match.order - b.sub_match.order)) {
    byTie.set(match.parent_id, [...(byTie.get(match.parent_id) ?? []), match]);
  }
  return byTie;
});

/** In playing order; none for a match that is no tie. */
export function subMatchesOf(facts: Pick<Facts, "matches">, tieId: string): readonly TiePart[] {
  return partsOf(facts).get(tieId) ?? [];
}

/** Who plays for a team in a sub-match. One whose entry has been deleted has left the line-up. */
export function playersIn({ entries }: Pick<Facts, "entries">, { sub_match }: Match, teamId: string): Entry[] {
  return (sub_match?.players[teamId] ?? []).flatMap((id) => entries.get(id) ?? []);
}

/** A finish's sets, with the first of these entrants first. */
export function setsIn({ placings }: Finish, entrants: readonly string[]): Pair[] {
  const [top = [], bottom = []] = entrants.map((id) => placings.find(({ entry }) => entry === id)?.sets);
  return top.map((games, set) => [games, bottom[set] ?? 0]);
}

function subResult(facts: Inputs, match: TiePart, finish: Finish, teams: readonly string[]): SubResult {
  const [sets, scoring] = [setsIn(finish, teams), scoringOf(facts, match)];
  const [top = 0, bottom = 0] = teams.map((id) => finish.placings.find(({ entry }) => entry === id)?.score ?? 0);
  const isWhole = finish.outcome === "completed" || !scoring.match_format;
  return {
    collection: match.sub_match.collection,
    position: match.sub_match.position,
    isOver: ["done", "cancelled"].includes(OUTCOMES[finish.outcome].status),
    winner: SIDES.find((side) => teams[side] === winnerOf(finish)),
    sets: isWhole ? sets : finishedSets(rulesFrom(scoring), sets),
    scored: sets.length > 0 ? totalOf(sets.map((games) => ({ games }))) : [top, bottom],
  };
}

function recordedIn(verdict: Verdict | undefined): Finish | undefined {
  return verdict?.automatic || verdict?.status === "ready" ? undefined : verdict?.finish;
}

/** The sub-matches that have a result, in the order that those were recorded. */
export function subResultsOf(
  facts: Inputs,
  tieId: string,
  teams: readonly string[],
  verdictOn: (id: string) => Verdict | undefined,
): SubResult[] {
  const time = ({ id }: TiePart): string => facts.results.get(id)?.recorded_at ?? "";
  return subMatchesOf(facts, tieId)
    .toSorted((a, b) => compareText(time(a), time(b)))
    .flatMap((match) => {
      const finish = recordedIn(verdictOn(match.id));
      return finish ? subResult(facts, match, finish, teams) : [];
    });
}

function verdictFrom({ values, isDecided, winner }: TieScore, seats: readonly Seat[]): Verdict {
  const teams = entriesIn(seats);
  const order = winner === 1 ? teams.toReversed() : teams;
  const { outcome, placings } = finishInOrder(isDecided ? "completed" : "in_progress", order);
  const scored = placings.map((placing) => ({
    ...placing,
    score: values[teams.indexOf(placing.entry)] ?? 0,
    position: winner === undefined ? 1 : placing.position,
  }));
  const places = order.map((entry): Seat => (winner === undefined ? UNDECIDED : { kind: "entry", entry }));
  return { status: isDecided ? "done" : "live", places, finish: { outcome, placings: scored }, automatic: true };
}

/**
 * A tie follows its sub-matches, unless it has been given a result of its own. They may all be played at once.
 * When the tie is over, those not yet begun are skipped, but still take a result.
 */
export function tieDecider(facts: Inputs, tie: Match, parts: readonly Match[]): Decider | undefined {
  const format = tieFormatOf(facts, tie);
  if (!format) return undefined;
  return (seats, own, alone) => {
    const verdicts = new Map(parts.map(({ id }, index) => [id, alone[index]]));
    const results = subResultsOf(facts, tie.id, entriesIn(seats), (id) => verdicts.get(id));
    const score = scoreTie(format, results);
    // Only marking a tie as under way or suspended, with no score, does not stop its sub-matches from deciding it.
    const isMarked = own.status === "live" && own.finish?.placings.every((placing) => placing.score === null);
    const isSetByHand = recordedIn(own) !== undefined && !isMarked;
    const follows = !isSetByHand && results.length > 0 && (score.isDecided || own.status === "ready");
    const series = follows ? verdictFrom(score, seats) : own;
    const isOver = ["done", "cancelled", "skipped"].includes(series.status);
    const skipped: Verdict = { status: "skipped", places: seats.map(() => UNDECIDED) };
    const hasResult = (index: number): boolean => facts.results.get(parts[index]?.id ?? "") !== undefined;
    return { series, games: alone.map((each, index) => (isOver && !hasResult(index) ? skipped : each)) };
  };
}
