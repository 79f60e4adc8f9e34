import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { audienceOf } from "../../src/access/roles.ts";
import type { Clock } from "../../src/competition/clock.ts";
import type { Desk } from "../../src/competition/desk.ts";
import type { Snapshot } from "../../src/competition/snapshot.ts";
import type { Scene } from "../../src/competition/views/scene.ts";
import { type Visit, visitPool } from "../../src/pools/actions/visit.ts";
import { lockTimeOf } from "../../src/pools/lock.ts";
import type { Pool } from "../../src/pools/rows.ts";
import { PoolShelf } from "../../src/pools/shelf.ts";
import { type PoolTable, tableOf } from "../../src/pools/views/table.ts";
import { edit } from "../http/writes.ts";

export const tags = ["Pools"];
export const PoolParams = z.object({ pool: z.string().describe("The pool's slug.") });
export const EditKeyHeader = z.looseObject({
  "x-edit-key": z.string().optional().describe("The key that came with a prediction. An admin needs none."),
});

/** Pools are not part of a scene, so their answers are kept by revision. */
export const POOL_VIEW = { role: "anyone", cache: "revision" } as const;

type PoolRequest = FastifyRequest<{ Params: z.infer<typeof PoolParams> }>;

const shelves = new WeakMap<Desk, PoolShelf>();

function shelfOf(desk: Desk): PoolShelf {
  const shelf = shelves.get(desk) ?? new PoolShelf(desk.store);
  shelves.set(desk, shelf);
  return shelf;
}

export function readPool(desk: Desk, snapshot: Snapshot, slug: string): ReturnType<PoolShelf["read"]> {
  return shelfOf(desk).read(snapshot, slug);
}

/** Made apart from the request, so that a kept answer does not hold on to it. */
function isBefore(clock: Clock, time: number): () => boolean {
  return () => clock.now() < time;
}

/** The time to answer for. The answer is kept no longer than until the next of these pools locks. */
export function timeFor(request: FastifyRequest, pools: readonly Pool[]): number {
  const { clock } = request.server.desk;
  const now = clock.now();
  request.stillHolds = isBefore(clock, Math.min(...pools.map(lockTimeOf).filter((time) => time > now)));
  return now;
}

/** The request's pool, as its caller may see it. */
export async function tableFor(request: PoolRequest): Promise<PoolTable> {
  const { desk } = request.server;
  const stored = await readPool(desk, request.snapshot, request.params.pool);
  const now = timeFor(request, [stored.pool]);
  const table = tableOf(request.scene, stored.pool, stored.predictions, now);
  if (now >= lockTimeOf(stored.pool) && !table.isAdmin) shelfOf(desk).keepLocked(stored);
  return table;
}

export function editKeyOf({ headers }: FastifyRequest): string | undefined {
  return headers["x-edit-key"]?.toString();
}

/** A write to the request's pool, by an admin or by a player. */
export function editPool<Result, Answer = undefined>(
  request: PoolRequest,
  action: (visit: Visit) => Promise<Result>,
  present?: (result: Result, scene: Scene, visit: Visit) => Answer,
): Promise<Answer> {
  const visitor = { audience: audienceOf(request.caller), editKey: editKeyOf(request) };
  return edit(
    request,
    async (draft) => {
      const visit = await visitPool(draft, request.params.pool, visitor);
      return { visit, result: await action(visit) };
    },
    present && ((scene, { visit, result }) => present(result, scene, visit)),
  );
}
