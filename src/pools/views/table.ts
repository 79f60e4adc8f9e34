import type { Scene } from "../../competition/views/scene.ts";
import { Conflict, Forbidden } from "../../refusal.ts";
import type { PickPoints } from "../../scoring/pick-points.ts";
import type { Wins } from "../bracket.ts";
import { isWhollyShown, type Knockout, knockoutOf } from "../knockout.ts";
import { isLocked } from "../lock.ts";
import { restorePicks } from "../picks.ts";
import { noSuchPool, type Pool, type Prediction } from "../rows.ts";
import { type Scorecard, scorecardOf } from "../scorecard.ts";
import { pointsOf, type Tariff, tariffOf } from "../scoring.ts";

export interface Player extends Scorecard {
  prediction: Prediction;
  picks: Wins;
}

/** A pool as one audience may see it at one moment. Every report is built from this. */
export interface PoolTable {
  pool: Pool;
  knockout: Knockout;
  points: PickPoints;
  tariff: Tariff;
  /** In entry order. */
  players: Player[];
  isAdmin: boolean;
  isLocked: boolean;
  /** Whether picks may be shown, or anything from which they could be worked out. */
  isRevealed: boolean;
}

/** A pool is shown only to those who are shown all of its stage. */
export function isShown({ progress, audience }: Scene, pool: Pool): boolean {
  const stage = progress.stages.get(pool.stage_id);
  return audience === "admin" || (stage !== undefined && isWhollyShown(stage));
}

export function knockoutUnder(scene: Scene, pool: Pool): Knockout {
  if (!isShown(scene, pool)) throw noSuchPool(pool.slug);
  if (scene.facts.stages.get(pool.stage_id)) return knockoutOf(scene, pool.stage_id);
  throw new Conflict(`The stage of ${pool.name} has been deleted. Give the pool another stage, or delete it.`);
}

const scored = new WeakMap<Prediction, { knockout: Knockout; pool: Pool; player: Player }>();

export function tableOf(scene: Scene, pool: Pool, predictions: readonly Prediction[], now: number): PoolTable {
  const knockout = knockoutUnder(scene, pool);
  const { bracket, play, edition } = knockout;
  const points = pointsOf(pool.scoring, bracket, edition?.scoring ?? {});
  const tariff = tariffOf(points);
  const players = predictions.map((prediction) => {
    const known = scored.get(prediction);
    if (known?.knockout === knockout && known.pool === pool) return known.player;
    const picks = restorePicks(bracket, prediction.picks);
    const player = { prediction, picks, ...scorecardOf(bracket, picks, play, tariff) };
    scored.set(prediction, { knockout, pool, player });
    return player;
  });
  const [isAdmin, locked] = [scene.audience === "admin", isLocked(pool, knockout, now)];
  return { pool, knockout, points, tariff, players, isAdmin, isLocked: locked, isRevealed: locked || isAdmin };
}

export function requireRevealed(table: PoolTable): PoolTable {
  if (table.isRevealed) return table;
  throw new Forbidden(`Picks are hidden until ${table.pool.name} locks, and this report would show them. Ask then.`);
}
