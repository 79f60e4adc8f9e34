import { z } from "zod";
import type { Draft } from "../../competition/draft.ts";
import { Name, newId, Slug } from "../../competition/facts/fields.ts";
import { findStage } from "../../competition/lookup.ts";
import { sceneOf } from "../../competition/views/scene.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import { listFields } from "../../wording.ts";
import { type Knockout, knockoutOf, pickableKnockout } from "../knockout.ts";
import { isLocked, lockCausesOf, lockTimeOf } from "../lock.ts";
import { checkStakes } from "../payouts.ts";
import { hasPredictions, MAX_POOLS, type Pool, PoolSettings, readPools, requirePool, savePool } from "../rows.ts";
import { readScoring, ScoringInput } from "../scoring.ts";
import { reportVoidedPicks } from "../voided-picks.ts";

/** Predictions times games: what is scored again after each result. */
const MAX_PICKS = 500_000;
const USUAL_CAP = 1000;

export const PoolPatch = z
  .strictObject({
    slug: Slug,
    stage: Name.describe("A stage's id or slug. By default, the last knockout."),
    ...PoolSettings.shape,
    scoring: ScoringInput.describe("A system's name, or the points themselves. By default, standard."),
    locked: z.boolean().describe("True locks it now. False reopens it, and is refused if a rule would keep it locked."),
  })
  .partial()
  .meta({ example: { tiebreak_answer: 151 } });
export type PoolPatch = z.infer<typeof PoolPatch>;

export const NewPool = PoolPatch.extend({ slug: Slug }).meta({ example: { slug: "office", scoring: "standard" } });
export type NewPool = z.infer<typeof NewPool>;

function knockoutNamed({ facts }: Draft, key: string | undefined): Knockout {
  if (key !== undefined && !findStage(facts, key))
    throw new BadRequest({ message: `stage: there is no stage ${key}.`, forPrograms: "GET /stages lists them." });
  return knockoutOf(sceneOf(facts, "admin"), key);
}

function mostPredictionsOn({ bracket }: Knockout): number {
  return Math.floor(MAX_PICKS / bracket.games.length);
}

const HOW_TO_REOPEN = {
  time: {
    forPrograms: "its lock time has passed, so give a later locks_at, or null",
    forPeople: "its lock time has passed, so give a later one, or none",
  },
  play: {
    forPrograms: "play has begun, so give locks_on_play: false",
    forPeople: "play has begun, so it must no longer lock when play begins",
  },
};

function checkReopens(pool: Pool, knockout: Knockout, now: number): void {
  const remedies = lockCausesOf(pool, knockout, now).flatMap((cause) => (cause === "kept" ? [] : HOW_TO_REOPEN[cause]));
  if (remedies.length === 0) return;
  const [forPrograms, forPeople] = (["forPrograms", "forPeople"] as const).map(
    (reader) => `${remedies.map((remedy) => remedy[reader]).join("; and ")}.`,
  );
  throw new Conflict({ message: `locked: ${pool.name} cannot be open:`, forPrograms, forPeople });
}

/** An admin who lifts a rule of the lock, or puts it off, means to reopen the pool. Any other change leaves it locked. */
function liftsLock(before: Pool, patch: PoolPatch, now: number): boolean {
  const { locks_at = before.locks_at, locks_on_play = before.locks_on_play } = patch;
  const time = lockTimeOf({ ...before, locks_at });
  return (time !== lockTimeOf(before) && time > now) || (before.locks_on_play && !locks_on_play);
}

async function save(draft: Draft, knockout: Knockout, base: Pool, patch: PoolPatch): Promise<Pool> {
  const { stage: _stage, scoring: given, locked, ...settings } = patch;
  const { bracket, edition, stage } = knockout;
  const isAsBefore = given === undefined && stage.id === base.stage_id;
  const scoring = isAsBefore ? base.scoring : readScoring(given ?? base.scoring, bracket, edition?.scoring ?? {});
  const pool: Pool = { ...base, ...settings, scoring, stage_id: stage.id, updated_at: draft.now };
  if (locked !== undefined) pool.stays_locked = locked;
  if (locked === false) checkReopens(pool, knockout, Date.parse(draft.now));
  checkStakes(pool, pool.max_predictions);
  const most = mostPredictionsOn(knockout);
  if ((patch.max_predictions ?? 0) > most)
    throw new BadRequest(`max_predictions: a bracket of ${bracket.games.length} games takes at most ${most}.`);

  const competition_id = draft.facts.competition.id;
  const others = (await readPools(draft.change.db, { competition_id })).filter(({ id }) => id !== pool.id);
  if (others.some(({ slug }) => slug === pool.slug))
    throw new Conflict({ message: `slug: ${pool.slug} is taken by another pool.`, reason: "already_exists" });
  if (others.length >= MAX_POOLS) throw new Conflict(`A competition holds at most ${MAX_POOLS} pools. Delete one.`);
  await savePool(draft.change.db, competition_id, pool);
  return pool;
}

export async function createPool(draft: Draft, input: NewPool): Promise<Pool> {
  const knockout = knockoutNamed(draft, input.stage);
  const usual: Pool = {
    id: newId(),
    slug: input.slug,
    stage_id: knockout.stage.id,
    name: input.slug,
    description: "",
    scoring: "standard",
    locks_at: knockout.edition?.locks ?? null,
    locks_on_play: true,
    max_predictions: Math.min(USUAL_CAP, mostPredictionsOn(knockout)),
    tiebreak_question: null,
    tiebreak_answer: null,
    fee: 0,
    currency: null,
    payouts: [{ place: 1, percent: 100 }],
    finder: {},
    board_open: true,
    created_at: draft.now,
    updated_at: draft.now,
  };
  const after = await save(draft, knockout, usual, input);
  draft.announce("pool.created", `Created the pool ${after.name}.`, { after });
  return after;
}

export async function changePool(draft: Draft, slug: string, patch: PoolPatch): Promise<Pool> {
  const before = await requirePool(draft.change.db, draft.facts.competition.id, slug);
  const [old, knockout] = [
    pickableKnockout(draft.facts, before.stage_id),
    knockoutNamed(draft, patch.stage ?? before.stage_id),
  ];
  const now = Date.parse(draft.now);
  const wasLocked = isLocked(before, old, now);
  const wasPublic = wasLocked && (await hasPredictions(draft.change.db, before));
  const stays_locked = (wasPublic || before.stays_locked) && !liftsLock(before, patch, now);
  const voids = await reportVoidedPicks(draft, before, { before: old?.bracket, after: knockout.bracket });
  const base = { ...before, stays_locked, ...(voids && { voided_at: draft.now }) };
  const after = await save(draft, knockout, base, patch);
  draft.announce("pool.changed", `Changed the pool ${after.name}: ${listFields(Object.keys(patch))}.`, {
    before,
    after,
  });
  if (wasLocked && !isLocked(after, knockout, now)) {
    const summary = `Reopened the pool ${after.name}${wasPublic ? ", whose picks have been public" : ""}.`;
    draft.announce("pool.reopened", summary, { pool: after.slug });
    draft.change.notices.push(summary);
  }
  return after;
}

export async function deletePool(draft: Draft, slug: string): Promise<void> {
  const { db } = draft.change;
  const before = await requirePool(db, draft.facts.competition.id, slug);
  const count = await db.prediction.count({ where: { pool_id: before.id } });
  await db.pool.delete({ where: { id: before.id } });
  draft.announce("pool.deleted", `Deleted the pool ${before.name}, with ${count} predictions.`, { before });
}
