import type { Draft } from "../competition/draft.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { formatOf } from "../competition/formats.ts";
import { pickableKnockout } from "./knockout.ts";
import { isLocked } from "./lock.ts";
import { hasPredictions, type Pool, readPools, savePool } from "./rows.ts";
import { reportVoidedPicks } from "./voided-picks.ts";

async function settlePool(draft: Draft, original: Facts, pool: Pool): Promise<void> {
  const { db } = draft.change;
  const [before, after] = [pickableKnockout(original, pool.stage_id), pickableKnockout(draft.facts, pool.stage_id)];
  const now = Date.parse(draft.now);
  const changes: Partial<Pool> = {};
  if (await reportVoidedPicks(draft, pool, { before: before?.bracket, after: after?.bracket })) {
    changes.voided_at = draft.now;
  }
  if (isLocked(pool, before, now) && !isLocked(pool, after, now) && (await hasPredictions(db, pool))) {
    changes.stays_locked = true;
    const summary = `The pool ${pool.name} stays locked, because its picks have been public. An admin can reopen it.`;
    draft.announce("pool.kept_locked", summary, { pool: pool.slug });
    draft.change.notices.push(summary);
  }
  if (Object.keys(changes).length > 0) await savePool(db, draft.facts.competition.id, { ...pool, ...changes });
}

/** The rules behind every write, whatever its route: no pick is voided in silence, and no pool reopens by itself. */
export async function settlePools(draft: Draft, original: Facts): Promise<void> {
  if (!original.stages.all.some((stage) => formatOf(stage).type === "knockout")) return;
  const pools = await readPools(draft.change.db, { competition_id: original.competition.id });
  for (const pool of pools) await settlePool(draft, original, pool);
}
