import { z } from "zod";
import { Id } from "../../competition/facts/fields.ts";
import { compareText } from "../../order.ts";
import { titleGame } from "../bracket.ts";
import { type Field, isReady, raceOf } from "../chances/race.ts";
import type { Reckoning } from "../chances/reckon.ts";
import { marginOf } from "../chances/sample.ts";
import { ranksOf } from "../ranks.ts";
import { MAX_PREDICTIONS } from "../rows.ts";
import { inPoints } from "../scoring.ts";
import type { Player, PoolTable } from "./table.ts";

/** Shares that differ by less than this are the same share, added up in another order. */
const ROUNDING = 1e-12;

const Hope = z.object({
  match: Id,
  winner: z.string().describe("The code of the team to hope for."),
  share: z.number().describe("The player's share if that team wins."),
  otherwise: z.number(),
});

const Chance = z
  .object({
    id: Id,
    name: z.string(),
    sole_first: z.number().describe("The outcomes that this player wins alone."),
    tied_first: z.number().describe("Those in which they are level at the top."),
    share: z.number().describe("Their part of all outcomes, where a tie of k counts 1/k. Shares total 1."),
    error: z.number().describe("How far a sampled share may be out, 95 times in 100. 0 when exact."),
    best_rank: z.int(),
    best_rank_proven: z.boolean().describe("If false, that rank can be reached, and a better one may be too."),
    score: z.number(),
    best_score: z.number(),
    tiebreak: z.int(),
    champions: z
      .array(z.object({ code: z.string(), outcomes: z.number(), share: z.number() }))
      .describe("The outcomes that they win or tie, by champion. Each share is of those outcomes."),
    hopes: z.array(Hope).describe("The games that can be played next and matter to them, the weightiest first."),
  })
  .meta({ id: "Chance" });
type Chance = z.infer<typeof Chance>;

export const ChancesView = z.object({
  exact: z.boolean(),
  outcomes: z.number().describe("How many were counted: all of them if exact, or else the size of the sample."),
  open_games: z.int().describe("There are 2 to this power outcomes in all."),
  error: z.number().describe("The largest of the players' errors."),
  chances: z.array(Chance),
});

/** A power of two, so that a score with any number of these steps added is still exact. */
const TIEBREAK_STEP = 2 ** -Math.ceil(Math.log2(MAX_PREDICTIONS));

/** Scores are whole units. A nearer guess is given a lead of less than one, which parts only those who are level. */
export function fieldOf({ pool, knockout, tariff, players }: PoolTable): Field {
  const guessRanks = ranksOf(
    players.map(({ prediction }) => ({ score: 0, guess: prediction.tiebreak })),
    pool.tiebreak_answer,
  );
  const last = Math.max(...guessRanks);
  const runners = players.map(({ picks, score }, index) => ({
    picks,
    score: score + (last - (guessRanks[index] ?? last)) * TIEBREAK_STEP,
  }));
  return raceOf(knockout.bracket, knockout.play, tariff, runners);
}

function hopesOf({ race, teams, games }: Field, reckoning: Reckoning, player: number): Chance["hopes"] {
  const { byNextWin, nextWins, exact } = reckoning;
  const hopes = race.contests.flatMap((contest, index) => {
    const results = (isReady(contest) ? contest.sides : []).map(({ index: team }) => {
      const outcomes = nextWins[team] || 1;
      const share = (byNextWin[team]?.[player] ?? 0) / outcomes;
      return { winner: teams[team]?.code ?? "", share, margin: exact ? ROUNDING : marginOf(share, outcomes) };
    });
    const [better, worse] = results.sort((a, b) => b.share - a.share);
    if (!better || !worse || better.share - worse.share <= better.margin + worse.margin) return [];
    const otherwise = worse.share < ROUNDING ? 0 : worse.share;
    return { match: games[index]?.id ?? "", winner: better.winner, share: better.share, otherwise };
  });
  return hopes.sort((a, b) => b.share - b.otherwise - (a.share - a.otherwise));
}

function championsOf(
  { race, teams }: Field,
  { byChampion }: Reckoning,
  player: number,
  firsts: number,
): Chance["champions"] {
  return teams
    .map(({ code }, team) => {
      const outcomes = race.contests.length === 0 ? firsts : (byChampion[team]?.[player] ?? 0);
      return { code, outcomes, share: outcomes / firsts };
    })
    .filter(({ outcomes }) => outcomes > 0)
    .sort((a, b) => b.outcomes - a.outcomes);
}

export function viewChances(table: PoolTable, field: Field, reckoning: Reckoning): z.infer<typeof ChancesView> {
  const { exact, outcomes, sole, tied, bestRanks } = reckoning;
  const { bracket, play } = table.knockout;
  const hasChampion = titleGame(bracket) !== undefined;

  function viewChance({ prediction, score, picks }: Player, player: number): Chance {
    const [sole_first = 0, tied_first = 0] = [sole[player], tied[player]];
    const share = (reckoning.share[player] ?? 0) / outcomes;
    const alive = [...picks].filter(([game, { team }]) => !play.over.has(game) && !play.out.has(team));
    return {
      id: prediction.id,
      name: prediction.name,
      sole_first,
      tied_first,
      share,
      error: exact ? 0 : marginOf(share, outcomes),
      best_rank: bestRanks[player]?.rank ?? 1,
      best_rank_proven: bestRanks[player]?.isProven ?? false,
      score: inPoints(score),
      best_score: inPoints(alive.reduce((total, [game, { team }]) => total + table.tariff.points(game, team), score)),
      tiebreak: prediction.tiebreak,
      champions: hasChampion ? championsOf(field, reckoning, player, sole_first + tied_first) : [],
      hopes: hopesOf(field, reckoning, player),
    };
  }

  const chances = table.players
    .map(viewChance)
    .sort(
      (a, b) =>
        b.share - a.share || a.best_rank - b.best_rank || b.best_score - a.best_score || compareText(a.name, b.name),
    );
  const error = Math.max(0, ...chances.map((chance) => chance.error));
  return { exact, outcomes, open_games: field.race.contests.length, error, chances };
}
