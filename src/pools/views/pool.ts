import { z } from "zod";
import { Id, Timestamp } from "../../competition/facts/fields.ts";
import type { Scene } from "../../competition/views/scene.ts";
import { Refusal } from "../../refusal.ts";
import { PickPoints } from "../../scoring/pick-points.ts";
import type { SignedMessage } from "../actions/messages.ts";
import { pickableKnockout } from "../knockout.ts";
import { LockCause, lockCausesOf } from "../lock.ts";
import { Payout, potOf, prizeList } from "../payouts.ts";
import { restorePicks } from "../picks.ts";
import { Message, Pool, type Prediction } from "../rows.ts";
import { type PoolTable, tableOf } from "./table.ts";

export const Prizes = z
  .array(z.object({ place: Payout.shape.place, amount: z.number() }))
  .describe("What each paid place is worth, if nobody is level.");

export const PoolView = Pool.omit({ stage_id: true, stays_locked: true, voided_at: true })
  .extend({
    stage: Id,
    locked: z.boolean(),
    locked_by: z.array(LockCause),
    predictions: z.int(),
    voided: z
      .object({ at: Timestamp, names: z.array(z.string()) })
      .optional()
      .describe("For an admin, while any prediction lacks picks that a write voided: when that last was, and whose."),
    pot: z.number(),
    prizes: Prizes,
    points: PickPoints.nullable().describe("What its scoring comes to."),
    notice: z.string().optional().describe("What the organiser must do before it can be played."),
  })
  .meta({ id: "Pool" });

function playableTable(scene: Scene, pool: Pool, now: number): PoolTable | Refusal {
  try {
    return tableOf(scene, pool, [], now);
  } catch (error) {
    if (error instanceof Refusal && error.code === 409) return error;
    throw error;
  }
}

/** A pool whose stage has gone or changed its shape is still shown, so that it can be repaired. */
export function viewPool(scene: Scene, pool: Pool, predictions: number, now: number): z.infer<typeof PoolView> {
  const { stage_id: stage, stays_locked: _locked, voided_at: _voided, ...settings } = pool;
  const table = playableTable(scene, pool, now);
  return {
    ...settings,
    stage,
    predictions,
    pot: potOf(pool, predictions),
    prizes: prizeList(pool, predictions),
    ...(table instanceof Refusal
      ? { locked: true, locked_by: lockCausesOf(pool, undefined, now), points: null, notice: table.plain }
      : { locked: table.isLocked, locked_by: lockCausesOf(pool, table.knockout, now), points: table.points }),
  };
}

/** Undefined once every prediction fits the draw again. */
export function viewVoided(
  { facts }: Scene,
  { stage_id, voided_at: at }: Pool,
  predictions: readonly Prediction[],
): z.infer<typeof PoolView>["voided"] {
  const bracket = pickableKnockout(facts, stage_id)?.bracket;
  const names = predictions
    .filter(({ picks }) => !bracket || restorePicks(bracket, picks).size < bracket.games.length)
    .map(({ name }) => name);
  return at !== undefined && names.length > 0 ? { at, names } : undefined;
}

export const MessageView = Message.pick({ id: true, text: true, created_at: true })
  .extend({
    prediction: Id.nullable().describe("Null for the organiser."),
    name: z.string().nullable(),
  })
  .meta({ id: "PoolMessage" });

export function viewMessage(message: SignedMessage): z.infer<typeof MessageView> {
  const { id, text, created_at, prediction_id, prediction } = message;
  return { id, text, created_at, prediction: prediction_id, name: prediction?.name ?? null };
}
