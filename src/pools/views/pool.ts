import { z } from "zod";
import { Id } from "../../competition/facts/fields.ts";
import type { Scene } from "../../competition/views/scene.ts";
import { Refusal } from "../../refusal.ts";
import { PickPoints } from "../../scoring/pick-points.ts";
import type { SignedMessage } from "../actions/messages.ts";
import { Payout, potOf, prizeList } from "../payouts.ts";
import { Message, Pool } from "../rows.ts";
import { type PoolTable, tableOf } from "./table.ts";

export const Prizes = z
  .array(z.object({ place: Payout.shape.place, amount: z.number() }))
  .describe("What each paid place is worth, if nobody is level.");

export const PoolView = Pool.omit({ stage_id: true })
  .extend({
    stage: Id,
    locked: z.boolean(),
    predictions: z.int(),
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
  const { stage_id: stage, ...settings } = pool;
  const table = playableTable(scene, pool, now);
  return {
    ...settings,
    stage,
    predictions,
    pot: potOf(pool, predictions),
    prizes: prizeList(pool, predictions),
    ...(table instanceof Refusal
      ? { locked: true, points: null, notice: table.message }
      : { locked: table.isLocked, points: table.points }),
  };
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
