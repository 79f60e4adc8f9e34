import type { Body, Schemas } from "../../api/client.ts";
import { readSets } from "../../competition/typed-sets.ts";

type Result = Schemas["Result"];
type ByCode = Record<string, string>;

/** A result as its form holds it: in text, since a number that is half typed is not yet one. */
export interface TypedResult {
  scores: ByCode;
  winner: string;
  outcome: Result["outcome"] | "";
  sets: string;
  places: ByCode;
  league_points: ByCode;
  absent: string[];
  disqualified: string[];
  loser_concedes: boolean;
}

function asText(numbers: Record<string, number> = {}): ByCode {
  return Object.fromEntries(Object.entries(numbers).map(([code, value]) => [code, String(value)]));
}

function asNumbers(typed: ByCode, codes: readonly string[]): Record<string, number> | undefined {
  const pairs = Object.entries(typed).filter(([code, text]) => codes.includes(code) && text.trim() !== "");
  return pairs.length > 0 ? Object.fromEntries(pairs.map(([code, text]) => [code, Number(text)])) : undefined;
}

export function typedFrom(result: Result | undefined, codes: readonly string[]): TypedResult {
  const sets = (result?.sets ?? []).map((set) => (Array.isArray(set) ? set : codes.map((code) => set[code] ?? 0)));
  const setsWon = (slot: number): number =>
    sets.filter((games) => games.every((other, each) => each === slot || other < (games[slot] ?? 0))).length;
  const scoresAreSets = sets.length > 0 && codes.every((code, slot) => result?.scores?.[code] === setsWon(slot));
  return {
    scores: scoresAreSets ? {} : asText(result?.scores),
    winner: result?.winner ?? "",
    outcome: result?.outcome === "completed" ? "" : (result?.outcome ?? ""),
    sets: sets.map((games) => games.join("-")).join(" "),
    places: Object.fromEntries(result?.order?.map((code, index) => [code, String(index + 1)]) ?? []),
    league_points: asText(result?.league_points),
    absent: result?.absent ?? [],
    disqualified: result?.disqualified ?? [],
    loser_concedes: result?.loser_concedes ?? false,
  };
}

/** Those with the best score, once everybody who played has one. */
export function leadersIn(
  { scores, absent, disqualified }: TypedResult,
  codes: readonly string[],
  { lowest_wins }: Pick<Schemas["Match"], "lowest_wins">,
): string[] {
  const playing = codes.filter((code) => !absent.includes(code) && !disqualified.includes(code));
  const numbers = Object.entries(asNumbers(scores, playing) ?? {});
  const top = (lowest_wins ? Math.min : Math.max)(...numbers.map(([, score]) => score));
  return numbers.length < playing.length ? [] : numbers.filter(([, score]) => score === top).map(([code]) => code);
}

/** `scorers` are the alliances, in a match that has them. */
export function resultFrom(
  typed: TypedResult,
  codes: readonly string[],
  scorers = codes,
): Body<"PUT /matches/{id}/result"> {
  const places = asNumbers(typed.places, codes);
  const sets = readSets(typed.sets).map(({ games }) => games);
  const isIn = (code: string): boolean => codes.includes(code);
  return {
    scores: asNumbers(typed.scores, scorers),
    winner: isIn(typed.winner) ? typed.winner : undefined,
    outcome: typed.outcome || undefined,
    sets: sets.length > 0 ? sets : undefined,
    order: places && Object.keys(places).sort((a, b) => (places[a] ?? 0) - (places[b] ?? 0)),
    league_points: asNumbers(typed.league_points, codes),
    absent: typed.absent.filter(isIn),
    disqualified: typed.disqualified.filter(isIn),
    loser_concedes: typed.loser_concedes || undefined,
  };
}

/** Such as `ASH 2, BAY 1`. */
export function summaryOf({ scores, sets, winner }: TypedResult): string {
  const figures = Object.entries(scores).flatMap(([code, score]) => (score ? `${code} ${score}` : []));
  return [...figures, sets, winner && `${winner} wins`].filter(Boolean).join(", ");
}

/** Whether there is more to it than scores and a winner. */
export function hasParticulars({ outcome, sets, places, league_points, absent, disqualified }: TypedResult): boolean {
  const given = [outcome, sets, ...Object.values(places), ...Object.values(league_points), ...absent, ...disqualified];
  return given.some(Boolean);
}
