import type { FastifyRequest } from "fastify";
import { z } from "zod";
import type { Draft } from "../../src/competition/draft.ts";
import { changePool, createPool, deletePool, NewPool, PoolPatch } from "../../src/pools/actions/pools.ts";
import { noSuchPool, type Pool, readPools } from "../../src/pools/rows.ts";
import { PoolView, viewPool, viewVoided } from "../../src/pools/views/pool.ts";
import { isShown } from "../../src/pools/views/table.ts";
import { ListQuery, listed } from "../http/lists.ts";
import { type App, NO_CONTENT } from "../http/route.ts";
import { edit } from "../http/writes.ts";
import { POOL_VIEW, PoolParams, readPool, tags, timeFor } from "./access.ts";

const admin = { role: "admin" } as const;
const one = { tags, params: PoolParams };

type Shown = z.infer<typeof PoolView>;

async function viewPools(request: FastifyRequest, slug?: string): Promise<Shown[]> {
  const { scene, server } = request;
  const db = server.desk.store.read;
  const where = { competition_id: scene.facts.competition.id, slug };
  const pools = (await readPools(db, where)).filter((pool) => isShown(scene, pool));
  const counts = await db.prediction.groupBy({ by: ["pool_id"], where: { pool: where }, _count: true });
  const now = timeFor(request, pools);
  const views: Shown[] = [];
  for (const pool of pools) {
    const view = viewPool(scene, pool, counts.find(({ pool_id }) => pool_id === pool.id)?._count ?? 0, now);
    if (pool.voided_at && scene.audience === "admin") {
      view.voided = viewVoided(scene, pool, (await readPool(server.desk, request.snapshot, pool.slug)).predictions);
    }
    views.push(view);
  }
  return views;
}

function savePool(request: FastifyRequest, action: (draft: Draft) => Promise<Pool>): Promise<Shown> {
  return edit(
    request,
    async (draft) => {
      const pool = await action(draft);
      return { pool, count: await draft.change.db.prediction.count({ where: { pool_id: pool.id } }) };
    },
    (scene, { pool, count }) => viewPool(scene, pool, count, Date.parse(pool.updated_at)),
  );
}

export function poolRoutes(app: App): void {
  app.get(
    "/pools",
    {
      schema: {
        tags,
        summary: "List the prediction pools",
        querystring: ListQuery,
        response: { 200: z.object({ pools: z.array(PoolView) }) },
      },
      config: POOL_VIEW,
    },
    async (request) => ({ pools: listed(await viewPools(request), request.query) }),
  );

  app.post(
    "/pools",
    {
      schema: { tags, summary: "Open a pool on a knockout", body: NewPool, response: { 201: PoolView } },
      config: admin,
    },
    (request) => savePool(request, (draft) => createPool(draft, request.body)),
  );

  app.get(
    "/pools/:pool",
    { schema: { ...one, summary: "Read a pool's rules", response: { 200: PoolView } }, config: POOL_VIEW },
    async (request) => {
      const [pool] = await viewPools(request, request.params.pool);
      if (!pool) throw noSuchPool(request.params.pool);
      return pool;
    },
  );

  app.patch(
    "/pools/:pool",
    {
      schema: { ...one, summary: "Change a pool's rules", body: PoolPatch, response: { 200: PoolView } },
      config: admin,
    },
    (request) => savePool(request, (draft) => changePool(draft, request.params.pool, request.body)),
  );

  app.delete(
    "/pools/:pool",
    {
      schema: { ...one, summary: "Delete a pool, its predictions and its board", response: NO_CONTENT },
      config: admin,
    },
    (request) => edit(request, (draft) => deletePool(draft, request.params.pool)),
  );
}
