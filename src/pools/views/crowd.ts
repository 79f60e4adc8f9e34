import { z } from "zod";
import type { Team } from "../bracket.ts";
import { GameView, viewGames } from "./bracket.ts";
import type { PoolTable } from "./table.ts";

export const CrowdView = z.object({
  predictions: z.int(),
  games: z.array(
    GameView.extend({
      picks: z
        .array(z.object({ code: z.string(), name: z.string(), count: z.int(), share: z.number() }))
        .describe("Most picked first."),
    }),
  ),
});

/** How many picked each team to win each game. */
export function viewCrowd({ knockout, players }: PoolTable): z.infer<typeof CrowdView> {
  const counts = new Map(knockout.bracket.games.map(({ id }) => [id, new Map<Team, number>()]));
  for (const { picks } of players) {
    for (const [{ id }, { team }] of picks) counts.get(id)?.set(team, (counts.get(id)?.get(team) ?? 0) + 1);
  }
  const games = viewGames(knockout).map((game) => {
    const picked = [...(counts.get(game.match) ?? [])].sort(([a, m], [b, n]) => n - m || a.seed - b.seed);
    return {
      ...game,
      picks: picked.map(([{ code, name }, count]) => ({ code, name, count, share: count / players.length })),
    };
  });
  return { predictions: players.length, games };
}
