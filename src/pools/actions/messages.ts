import { z } from "zod";
import { newId } from "../../competition/facts/fields.ts";
import { Conflict, Forbidden, NotFound } from "../../refusal.ts";
import { type Message, MessageText, type Prediction } from "../rows.ts";
import { requireOwn, type Visit } from "./visit.ts";

const MAX_MESSAGES = { board: 5000, player: 200 };

export const NewMessage = z.strictObject({ text: MessageText }).meta({ example: { text: "Good luck, all." } });

export type SignedMessage = Message & { prediction: Pick<Prediction, "name"> | null };

async function requirePoster(visit: Visit): Promise<Prediction> {
  const player = await requireOwn(visit);
  if (!visit.pool.board_open) throw new Forbidden("The organiser has closed this board.");
  if (player.muted) throw new Forbidden("The organiser has stopped you from posting to this board.");
  const { db } = visit.draft.change;
  if ((await db.poolMessage.count({ where: { prediction_id: player.id } })) >= MAX_MESSAGES.player)
    throw new Conflict(`A player may have ${MAX_MESSAGES.player} messages on the board. Delete one of yours first.`);
  if ((await db.poolMessage.count({ where: { pool_id: visit.pool.id } })) >= MAX_MESSAGES.board)
    throw new Conflict(`The board is full, at ${MAX_MESSAGES.board} messages. Ask the organiser to delete some.`);
  return player;
}

/** As the player whose key is given. An admin who gives none posts as the organiser. */
export async function postMessage(visit: Visit, text: string): Promise<SignedMessage> {
  const { draft, pool, isAdmin, editKey } = visit;
  const { db } = draft.change;
  const player = isAdmin && editKey === undefined ? null : await requirePoster(visit);
  const last = await db.poolMessage.findFirst({ where: { pool_id: pool.id }, orderBy: { position: "desc" } });
  const position = (last?.position ?? -1) + 1;
  const message = { id: newId(), position, prediction_id: player?.id ?? null, text, created_at: draft.now };
  await db.poolMessage.createMany({ data: [{ ...message, pool_id: pool.id }] });
  const summary = `${player?.name ?? "The organiser"} posted to the board of ${pool.name}.`;
  draft.announce("pool.message_posted", summary, { pool: pool.slug, id: message.id });
  return { ...message, prediction: player };
}

/** An admin may delete any message, and a player their own. */
export async function deleteMessage(visit: Visit, id: string): Promise<void> {
  const { draft, pool, isAdmin } = visit;
  const { db } = draft.change;
  const before = await db.poolMessage.findFirst({ where: { id, pool_id: pool.id } });
  if (!before) throw new NotFound(`There is no message ${id} on this board.`);
  if (!isAdmin && (await requireOwn(visit)).id !== before.prediction_id)
    throw new Forbidden("Only the organiser can delete somebody else's message.");
  await db.poolMessage.delete({ where: { id } });
  const summary = `Deleted a message from the board of ${pool.name}.`;
  draft.announce("pool.message_deleted", summary, { pool: pool.slug, before });
}
