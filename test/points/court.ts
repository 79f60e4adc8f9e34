import type { TestContext } from "node:test";
import { startApp } from "../support/app.ts";

/** Four players in a knockout, with short ways to score the semi-final of A against D. */
export async function startCourt(t: TestContext, stage: object = { match_format: "SET3-S:6/TB7" }) {
  const api = await startApp(t);
  await api.enter("A", "B", "C", "D");
  await api.ok("POST", "/stages", { format: "single-elimination", slug: "cup", ...stage });
  const [match, other, final] = (await api.get("/matches")).matches.map(({ id }) => `/matches/${id}`);
  const add = (body: object, path = match) => api.ok("POST", `${path}/points`, body);
  return {
    ...api,
    match,
    other,
    final,
    add,
    /** A capital is a point to that player, and a small letter a game. Gives the last score. */
    async play(winners: string, path = match) {
      for (const code of winners) {
        await add({ kind: code === code.toUpperCase() ? "point" : "game", winner: code.toUpperCase() }, path);
      }
      return api.get(`${path}/score`);
    },
    /** Leaves A a point from winning. */
    toMatchPoint: () => add({ kind: "start", sets: [[6, 4]], games: [5, 0], points: [40, 0] }),
    scoreboard: async (path = match) => (await api.get(`${path}/score`)).scoreboard,
    status: async (path = match) => (await api.get(path)).status,
  };
}
