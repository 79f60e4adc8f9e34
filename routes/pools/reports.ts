import { setTimeout } from "node:timers/promises";
import { z } from "zod";
import type { Desk } from "../../src/competition/desk.ts";
import { type Scene, sceneOf } from "../../src/competition/views/scene.ts";
import { ChanceJobs } from "../../src/pools/chances/jobs.ts";
import type { Race } from "../../src/pools/chances/race.ts";
import { GameView, RegionView, viewGames, viewRegions } from "../../src/pools/views/bracket.ts";
import { ChancesView, fieldOf, viewChances } from "../../src/pools/views/chances.ts";
import { CrowdView, viewCrowd } from "../../src/pools/views/crowd.ts";
import { FinalFourView, viewFinalFour } from "../../src/pools/views/final-four.ts";
import { LeaderboardView, viewLeaderboard } from "../../src/pools/views/leaderboard.ts";
import { type PoolTable, requireRevealed, tableOf } from "../../src/pools/views/table.ts";
import { ListQuery, listed } from "../http/lists.ts";
import type { App } from "../http/route.ts";
import { POOL_VIEW, PoolParams, readPool, tableFor, tags } from "./access.ts";

/** How long a request waits for the chances before it is told to come back. */
const PATIENCE_MS = 1000;

const shared = { tags, params: PoolParams };

const Working = z
  .object({ progress: z.number().describe("From 0 to 1.") })
  .describe("They are being worked out. Ask again in a moment.");

/** Reads the same pool's race again, as the same audience, at whatever revision is then the latest. */
function raceReader(desk: Desk, competition: string, slug: string, audience: Scene["audience"]): () => Promise<Race> {
  return async () => {
    const snapshot = await desk.read(competition);
    const { pool, predictions } = await readPool(desk, snapshot, slug);
    const now = desk.clock.now();
    return fieldOf(tableOf(sceneOf(snapshot.facts, audience, "", now), pool, predictions, now)).race;
  };
}

function chancesRoute(app: App): void {
  const jobs = new ChanceJobs();
  const unsubscribe = app.desk.subscribe(() => void jobs.dropOutdated());
  app.addHook("onClose", () => {
    unsubscribe();
    jobs.close();
  });

  app.get(
    "/pools/:pool/chances",
    {
      schema: { ...shared, summary: "Read each player's chance to win", response: { 200: ChancesView, 202: Working } },
      config: POOL_VIEW,
    },
    async (request, reply) => {
      const { facts, audience } = request.scene;
      const table = requireRevealed(await tableFor(request));
      const field = fieldOf(table);
      const job = jobs.jobFor(field.race, raceReader(app.desk, facts.competition.slug, table.pool.slug, audience));
      await Promise.race([job.ended, setTimeout(PATIENCE_MS, undefined, { ref: false })]);
      if (job.reckoning) return viewChances(table, field, job.reckoning);
      reply.code(202).headers({ "retry-after": "1", "cache-control": "no-store" });
      return { progress: job.progress };
    },
  );
}

export function poolReportRoutes(app: App): void {
  function report<View>(
    name: string,
    summary: string,
    schema: z.ZodType<View>,
    view: (table: PoolTable) => View,
  ): void {
    app.get(
      `/pools/:pool/${name}`,
      { schema: { ...shared, summary, response: { 200: schema as z.ZodType } }, config: POOL_VIEW },
      async (request) => view(await tableFor(request)),
    );
  }

  app.get(
    "/pools/:pool/leaderboard",
    {
      schema: {
        ...shared,
        summary: "Read a pool's leaderboard",
        querystring: ListQuery,
        response: { 200: LeaderboardView },
      },
      config: POOL_VIEW,
    },
    async (request) => {
      const view = viewLeaderboard(await tableFor(request));
      return { ...view, leaderboard: listed(view.leaderboard, request.query) };
    },
  );
  report("games", "List the games to pick", z.object({ games: z.array(GameView) }), ({ knockout }) => ({
    games: viewGames(knockout),
  }));
  report("regions", "List each region's teams", z.object({ regions: z.array(RegionView) }), ({ knockout }) => ({
    regions: viewRegions(knockout),
  }));
  report("crowd", "Read how many picked each team in each game", CrowdView, (table) =>
    viewCrowd(requireRevealed(table)),
  );
  report("final-four", "Read who is paid for each way the last games can go", FinalFourView, (table) =>
    viewFinalFour(requireRevealed(table)),
  );
  chancesRoute(app);
}
