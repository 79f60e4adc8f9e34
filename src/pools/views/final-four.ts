import { z } from "zod";
import { Id } from "../../competition/facts/fields.ts";
import { Conflict } from "../../refusal.ts";
import { candidatesIn, lastGames, type Play, type Team, titleGame, type Wins } from "../bracket.ts";
import type { Knockout } from "../knockout.ts";
import { payOut, potOf, prizeList } from "../payouts.ts";
import { ranksOf } from "../ranks.ts";
import { inPoints } from "../scoring.ts";
import { Prizes } from "./pool.ts";
import type { PoolTable } from "./table.ts";

const MAX_OPEN_GAMES = 3;

const Named = z.object({ code: z.string(), name: z.string() });

const Outcome = z.object({
  finalists: z.array(Named),
  champion: Named.nullable(),
  winners: z.record(Id, z.string()).describe("The winner of each game that is still open, by its match."),
  paid: z
    .array(z.object({ id: Id, name: z.string(), rank: z.int(), score: z.number(), payout: z.number() }))
    .describe("Everybody who is first or is paid."),
});

export const FinalFourView = z.object({ pot: z.number(), prizes: Prizes, outcomes: z.array(Outcome) });

function named({ code, name }: Team): z.infer<typeof Named> {
  return { code, name };
}

/** Every way that the results can be completed. */
function finishesOf({ bracket }: Knockout, { results, over, out }: Play): Wins[] {
  let finishes = [results];
  for (const game of bracket.games.filter((each) => !over.has(each))) {
    finishes = finishes.flatMap((wins) => {
      const teams = candidatesIn(game, wins).filter((team) => !out.has(team));
      return teams.length > 0 ? teams.map((team) => new Map(wins).set(game, { team })) : wins;
    });
  }
  return finishes;
}

function viewOutcome({ pool, players, tariff, knockout }: PoolTable, wins: Wins): z.infer<typeof Outcome> {
  const fresh = [...wins].filter(([game]) => !knockout.play.over.has(game));
  const contenders = players.map(({ score, picks, prediction }) => ({
    prediction,
    guess: prediction.tiebreak,
    score: fresh.reduce(
      (total, [game, { team }]) => total + (picks.get(game)?.team === team ? tariff.points(game, team) : 0),
      score,
    ),
  }));
  const ranks = ranksOf(contenders, pool.tiebreak_answer);
  const payouts = payOut(pool, ranks);
  const rows = contenders.map(({ prediction: { id, name }, score }, index) => ({
    id,
    name,
    rank: ranks[index] ?? 1,
    score: inPoints(score),
    payout: payouts[index] ?? 0,
  }));
  const final = titleGame(knockout.bracket);
  const champion = final && wins.get(final)?.team;
  return {
    finalists: final ? candidatesIn(final, wins).map(named) : [],
    champion: champion ? named(champion) : null,
    winners: Object.fromEntries(fresh.map(([{ id }, { team }]) => [id, team.code])),
    paid: rows.filter(({ rank, payout }) => rank === 1 || payout > 0).sort((a, b) => a.rank - b.rank),
  };
}

/** Who is paid what, for each way that the last games can go. */
export function viewFinalFour(table: PoolTable): z.infer<typeof FinalFourView> {
  const { pool, players, knockout } = table;
  const { bracket, play } = knockout;
  const left = bracket.teams.length - play.out.size;
  const most = MAX_OPEN_GAMES + lastGames(bracket).length;
  if (left > most)
    throw new Conflict({
      message: `${left} teams are left, and this report needs at most ${most}.`,
      forPrograms: "See /chances.",
    });
  return {
    pot: potOf(pool, players.length),
    prizes: prizeList(pool, players.length),
    outcomes: finishesOf(knockout, play).map((wins) => viewOutcome(table, wins)),
  };
}
