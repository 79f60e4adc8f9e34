import { z } from "zod";
import { Count, Id, Name, Slug, Stamped, Text, Time, Timestamp } from "../competition/facts/fields.ts";
import { compareText } from "../order.ts";
import { NotFound } from "../refusal.ts";
import type { Database } from "../store/store.ts";
import { Money, Payout } from "./payouts.ts";
import { StoredPicks } from "./picks.ts";
import { Scoring } from "./scoring.ts";
import { Finder } from "./strings/find.ts";

export const MAX_POOLS = 200;
export const MAX_PREDICTIONS = 5000;

export const Guess = z.int().min(-1_000_000_000).max(1_000_000_000);

export const PoolSettings = z.object({
  name: Name,
  description: Text,
  scoring: Scoring,
  locks_at: Time.nullable().describe("Predictions must be made before it. By default, the imported lock time."),
  locks_on_play: z.boolean().describe("It also locks when the stage's first match is played. By default, true."),
  max_predictions: z.int().min(1).max(MAX_PREDICTIONS).describe("By default, 1000."),
  tiebreak_question: Name.nullable(),
  tiebreak_answer: Guess.nullable().describe("Once set, the nearer guess wins a tie."),
  fee: Money,
  currency: z
    .string()
    .regex(/^[A-Z]{3}$/, "must be a currency's three capital letters, such as EUR")
    .nullable(),
  payouts: z.array(Payout).max(100).describe("By default, all to first place."),
  finder: Finder.describe("How a bracket is found in a pasted message."),
  board_open: z.boolean().describe("Players may post messages. By default, true."),
});
export type PoolSettings = z.infer<typeof PoolSettings>;

export const Pool = z.object({
  id: Id,
  slug: Slug,
  stage_id: Id,
  ...PoolSettings.shape,
  /** It is locked whatever its rules now say, until an admin reopens it. */
  stays_locked: z.boolean().optional(),
  /** When a write last voided any of its picks. */
  voided_at: Timestamp.optional(),
  ...Stamped.shape,
});
export type Pool = z.infer<typeof Pool>;

export const PlayerName = Name.max(80)
  .refine((name) => !/\p{Cc}/u.test(name), "must be one line")
  .refine((name) => nameKeyOf(name) !== "", "must not be blank");

export const Prediction = Stamped.extend({
  id: Id,
  position: Count,
  name: PlayerName,
  picks: StoredPicks,
  tiebreak: Guess,
  key_hash: z.string().regex(/^[0-9a-f]{64}$/),
  muted: z.boolean(),
  late: z.boolean(),
});
export type Prediction = z.infer<typeof Prediction>;

export const MessageText = Text.trim().min(1, "must not be blank").max(1000);

export const Message = z.object({
  id: Id,
  position: Count,
  prediction_id: Id.nullable(),
  text: MessageText,
  created_at: Timestamp,
});
export type Message = z.infer<typeof Message>;

/** Names that look the same have the same key. */
export function nameKeyOf(name: string): string {
  return name
    .normalize("NFKC")
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .replace(/\s+/g, " ")
    .trim()
    .toLowerCase();
}

/** Oldest first. */
export async function readPools(db: Database, where: { competition_id: string; slug?: string }): Promise<Pool[]> {
  const rows = await db.pool.findMany({ where, omit: { competition_id: true } });
  return rows
    .map(({ settings, ...row }): Pool => ({ ...JSON.parse(settings), ...row }))
    .sort((a, b) => compareText(a.created_at, b.created_at) || compareText(a.slug, b.slug));
}

export function noSuchPool(slug: string): NotFound {
  return new NotFound({ message: `There is no pool ${slug}.`, forPrograms: "GET /pools lists them." });
}

export function noSuchPrediction(id: string): NotFound {
  return new NotFound({
    message: `There is no prediction ${id} in this pool.`,
    forPrograms: "GET /pools/{pool}/predictions lists them.",
  });
}

export async function requirePool(db: Database, competition_id: string, slug: string): Promise<Pool> {
  const [pool] = await readPools(db, { competition_id, slug });
  if (!pool) throw noSuchPool(slug);
  return pool;
}

export async function hasPredictions(db: Database, { id }: Pool): Promise<boolean> {
  return (await db.prediction.findFirst({ where: { pool_id: id }, select: { id: true } })) !== null;
}

/** Sets `stays_locked` without an event, for a pool that is locked already. It gives way to any change since it was read. */
export async function pinLock(db: Database, { id, updated_at }: Pool): Promise<void> {
  const row = await db.pool.findFirst({ where: { id, updated_at }, select: { settings: true } });
  if (!row) return;
  const settings = JSON.stringify({ ...JSON.parse(row.settings), stays_locked: true });
  await db.pool.updateMany({ where: { id, ...row }, data: { settings } });
}

export async function savePool(db: Database, competition_id: string, pool: Pool): Promise<void> {
  const { id, slug, stage_id, created_at, updated_at, ...settings } = pool;
  const row = { id, competition_id, slug, stage_id, settings: JSON.stringify(settings), created_at, updated_at };
  await db.pool.upsert({ where: { id }, create: row, update: row });
}

/** In entry order. */
export async function readPredictions(
  db: Database,
  where: { pool_id: string; id?: string; key_hash?: string },
): Promise<Prediction[]> {
  const omit = { pool_id: true, name_key: true } as const;
  const rows = await db.prediction.findMany({ where, omit, orderBy: { position: "asc" } });
  return rows.map((row) => ({ ...row, picks: JSON.parse(row.picks) }));
}

type PredictionRow = Omit<Prediction, "picks"> & { picks: string; pool_id: string; name_key: string };

export function predictionRow(pool_id: string, prediction: Prediction): PredictionRow {
  return { ...prediction, pool_id, name_key: nameKeyOf(prediction.name), picks: JSON.stringify(prediction.picks) };
}
