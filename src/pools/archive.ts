import { z } from "zod";
import type { Draft } from "../competition/draft.ts";
import { BadRequest } from "../refusal.ts";
import type { Database } from "../store/store.ts";
import { Message, Pool, Prediction, predictionRow, readPools, readPredictions, savePool } from "./rows.ts";

/** A competition's pools as they travel in a file. Edit keys go on working, since their hashes travel too. */
export const PoolArchive = z.array(Pool.extend({ predictions: z.array(Prediction), messages: z.array(Message) }));
export type PoolArchive = z.infer<typeof PoolArchive>;

export async function dumpPools(db: Database, competition_id: string): Promise<PoolArchive> {
  const archive: PoolArchive = [];
  for (const pool of await readPools(db, { competition_id })) {
    const where = { pool_id: pool.id };
    const messages = await db.poolMessage.findMany({ where, omit: { pool_id: true }, orderBy: { position: "asc" } });
    archive.push({ ...pool, predictions: await readPredictions(db, where), messages });
  }
  return archive;
}

function checkReferences(archive: PoolArchive): void {
  const ids = archive.flatMap((pool) => [pool, ...pool.predictions, ...pool.messages]).map(({ id }) => id);
  if (new Set(ids).size < ids.length) throw new BadRequest("sections.pools: an id is used twice.");
  if (new Set(archive.map(({ slug }) => slug)).size < archive.length)
    throw new BadRequest("sections.pools: a slug is used twice.");
  for (const { slug, predictions, messages } of archive) {
    const known = new Set([null, ...predictions.map(({ id }) => id)]);
    const stray = messages.find(({ prediction_id }) => !known.has(prediction_id));
    if (stray) throw new BadRequest(`sections.pools: ${slug} holds no prediction ${stray.prediction_id}.`);
  }
}

export async function restorePools({ change: { db }, facts }: Draft, archive: PoolArchive): Promise<void> {
  checkReferences(archive);
  const competition_id = facts.competition.id;
  await db.pool.deleteMany({ where: { competition_id } });
  for (const { predictions, messages, ...pool } of archive) {
    await savePool(db, competition_id, pool);
    await db.prediction.createMany({ data: predictions.map((prediction) => predictionRow(pool.id, prediction)) });
    await db.poolMessage.createMany({ data: messages.map((message) => ({ ...message, pool_id: pool.id })) });
  }
}
