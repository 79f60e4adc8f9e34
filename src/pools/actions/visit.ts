import { hashOf } from "../../access/secrets.ts";
import type { Draft } from "../../competition/draft.ts";
import { type Audience, sceneOf } from "../../competition/views/scene.ts";
import { Forbidden, Unauthorized } from "../../refusal.ts";
import { type Knockout, knockoutOf } from "../knockout.ts";
import { isLocked } from "../lock.ts";
import { type Pool, type Prediction, readPredictions, requirePool } from "../rows.ts";
import { knockoutUnder } from "../views/table.ts";

/** Who has come to a pool. */
interface Visitor {
  audience: Audience;
  editKey: string | undefined;
}

/** A write to one pool. */
export interface Visit {
  draft: Draft;
  pool: Pool;
  /** As the visitor may see it. */
  knockout: Knockout;
  isAdmin: boolean;
  isLocked: boolean;
  editKey: string | undefined;
}

export async function visitPool(draft: Draft, slug: string, { audience, editKey }: Visitor): Promise<Visit> {
  const { facts, change } = draft;
  const pool = await requirePool(change.db, facts.competition.id, slug);
  const knockout = knockoutUnder(sceneOf(facts, audience, "", Date.parse(draft.now)), pool);
  // A result that is not published yet closes the pool all the same.
  const truth = knockoutOf(sceneOf(facts, "admin"), pool.stage_id);
  const locked = isLocked(pool, truth, Date.parse(draft.now));
  return { draft, pool, knockout, isAdmin: audience === "admin", isLocked: locked, editKey };
}

/** The prediction that the visitor holds the key to. */
export async function requireOwn({ draft, pool, editKey }: Visit): Promise<Prediction> {
  if (editKey === undefined)
    throw new Unauthorized({
      message: "This needs the key of your prediction.",
      forPrograms: "Send it as X-Edit-Key.",
      forPeople: "Open the private link that you were given.",
    });
  const [own] = await readPredictions(draft.change.db, { pool_id: pool.id, key_hash: hashOf(editKey) });
  if (!own)
    throw new Forbidden({
      forPrograms: "That X-Edit-Key is not one of this pool's. The organiser can give you a new one.",
      forPeople: "That private link is not one of this pool's. The organiser can give you a new one.",
    });
  return own;
}
