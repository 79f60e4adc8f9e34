import { z } from "zod";
import type { Draft } from "../competition/draft.ts";
import { BadRequest } from "../refusal.ts";
import { firstFree } from "../slug.ts";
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
  for (const { slug, predictions, messages } of archive) {
    const known = new Set([null, ...predictions.map(({ id }) => id)]);
    const stray = messages.find(({ prediction_id }) => !known.has(prediction_id));
    if (stray) throw new BadRequest(`sections.pools: ${slug} holds no prediction ${stray.prediction_id}.`);
  }
}

/**
 * The file's rows replace those with the same ids, and others stay. Predictions do not count as changes to an
 * imported competition, so importing it again must not be able to discard them.
 */
export async function restorePools(draft: Draft, archive: PoolArchive): Promise<void> {
  checkReferences(archive);
  const { db } = draft.change;
  const competition_id = draft.facts.competition.id;
  const before = JSON.stringify(await dumpPools(db, competition_id));
  for (const { predictions, messages, ...pool } of archive) {
    const others = (await readPools(db, { competition_id })).filter(({ id }) => id !== pool.id);
    const slug = firstFree(pool.slug, (each) => others.some((other) => other.slug === each));
    await savePool(db, competition_id, { ...pool, slug });
    for (const row of predictions.map((prediction) => predictionRow(pool.id, prediction))) {
      await db.prediction.upsert({ where: { id: row.id }, create: row, update: row });
    }
    for (const row of messages.map((message) => ({ ...message, pool_id: pool.id }))) {
      await db.poolMessage.upsert({ where: { id: row.id }, create: row, update: row });
    }
  }
  if (archive.length > 0 && before !== JSON.stringify(await dumpPools(db, competition_id))) {
    draft.announce("pool.imported", `Imported the pools ${archive.map(({ slug }) => slug).join(", ")}.`);
  }
}
