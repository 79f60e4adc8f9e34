import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { hashOf, newSecret } from "../../access/secrets.ts";
import { typeFrom } from "../../competition/event-types.ts";
import { newId } from "../../competition/facts/fields.ts";
import { BadRequest, Conflict, Forbidden, Refusal } from "../../refusal.ts";
import type { Wins } from "../bracket.ts";
import { PicksInput, readPicks, requireComplete, restorePicks, storePicks } from "../picks.ts";
import {
  Guess,
  nameKeyOf,
  noSuchPrediction,
  PlayerName,
  type Prediction,
  predictionRow,
  readPredictions,
} from "../rows.ts";
import { findBracket, PastedMessage } from "../strings/find.ts";
import { BracketText, writeBracket } from "../strings/notation.ts";
import { readBracket } from "../strings/read.ts";
import { requireOwn, type Visit } from "./visit.ts";

const USUAL_GUESS = 100;
const KEY_PREFIX = "pick";

const Fields = z
  .strictObject({
    name: PlayerName,
    bracket: BracketText,
    picks: PicksInput,
    message: PastedMessage.describe("A message that holds a bracket string."),
    tiebreak: Guess.describe("A guess at the pool's tiebreak question. By default, 100."),
  })
  .partial();

export const NewPrediction = Fields.extend({ name: PlayerName }).meta({ example: { name: "Ada", bracket: "R121" } });
export type NewPrediction = z.infer<typeof NewPrediction>;

export const PredictionPatch = Fields.extend({
  muted: z.boolean().optional().describe("For an admin: stops this player from posting to the board."),
}).meta({ example: { tiebreak: 140 } });
export type PredictionPatch = z.infer<typeof PredictionPatch>;

/** The key is shown once, and only its hash is stored. */
interface Keyed {
  prediction: Prediction;
  editKey: string;
}

function picksIn({ knockout, pool }: Visit, { bracket: text, picks, message }: PredictionPatch): Wins | undefined {
  const { bracket, byes } = knockout;
  if ([text, picks, message].filter((form) => form !== undefined).length > 1)
    throw new BadRequest("Give only one of bracket, picks and message.");
  if (text !== undefined) return requireComplete(bracket, readBracket(bracket, text));
  if (message !== undefined) return findBracket(bracket, pool.finder, message);
  return picks && readPicks(bracket, byes, picks);
}

function checkOpen({ pool, isLocked, isAdmin }: Visit): void {
  if (isLocked && !isAdmin)
    throw new Forbidden(`${pool.name} is locked. Only the organiser can add or change a prediction now.`);
}

function nameTaken(name: string): Conflict {
  return new Conflict({
    message: `name: somebody in this pool is already called ${name}. Choose another name.`,
    reason: "already_exists",
  });
}

/** Picks are logged only once they are public, which is also when a change to them needs accounting for. */
function announce(
  visit: Visit,
  verb: "Added" | "Changed" | "Deleted",
  before: Prediction | undefined,
  after: Prediction | undefined,
): void {
  const { draft, pool, knockout, isLocked } = visit;
  const logged = (prediction: Prediction | undefined): object | undefined => {
    if (!prediction) return undefined;
    const { id, name, muted, tiebreak, picks } = prediction;
    if (!isLocked) return { id, name, muted };
    return {
      id,
      name,
      muted,
      tiebreak,
      bracket: writeBracket(knockout.bracket, restorePicks(knockout.bracket, picks)),
    };
  };
  const summary = `${verb} the prediction of ${(after ?? before)?.name} in ${pool.name}${isLocked ? ", after the lock" : ""}.`;
  const data = { pool: pool.slug, after_lock: isLocked, before: logged(before), after: logged(after) };
  draft.announce(typeFrom("prediction", verb), summary, data);
}

function newPrediction(visit: Visit, input: NewPrediction, position: number): Keyed {
  const wins = picksIn(visit, input);
  if (!wins) throw new BadRequest("Give the picks, as one of bracket, picks and message.");
  const editKey = newSecret(KEY_PREFIX);
  const prediction = {
    id: newId(),
    position,
    name: input.name,
    picks: storePicks(wins),
    tiebreak: input.tiebreak ?? USUAL_GUESS,
    key_hash: hashOf(editKey),
    muted: false,
    late: visit.isLocked,
    created_at: visit.draft.now,
    updated_at: visit.draft.now,
  };
  return { prediction, editKey };
}

/** All or nothing. `where` says which line or item one is, for a refusal. */
export async function addPredictions(
  visit: Visit,
  inputs: readonly (NewPrediction & { where?: string })[],
): Promise<Keyed[]> {
  checkOpen(visit);
  const { pool } = visit;
  const { db } = visit.draft.change;
  const others = await db.prediction.findMany({
    where: { pool_id: pool.id },
    select: { name_key: true, position: true },
  });
  if (others.length + inputs.length > pool.max_predictions) {
    const state = `holds ${others.length} of at most ${pool.max_predictions} predictions`;
    throw new Conflict({
      message: `${pool.name} is full: it ${state}.`,
      forPrograms: "The organiser can raise max_predictions.",
      forPeople: "The organiser can make room for more.",
    });
  }
  const names = new Set(others.map(({ name_key }) => name_key));
  const next = Math.max(-1, ...others.map(({ position }) => position)) + 1;
  const added = inputs.map(({ where, ...input }, index) => {
    try {
      if (names.has(nameKeyOf(input.name))) throw nameTaken(input.name);
      names.add(nameKeyOf(input.name));
      return newPrediction(visit, input, next + index);
    } catch (error) {
      if (where === undefined || !(error instanceof Refusal)) throw error;
      throw new Refusal(
        error.code,
        error.name,
        { message: `${where}:`, forPrograms: error.message, forPeople: error.plain, reason: error.reason, fields: [] },
        error.details,
      );
    }
  });
  await db.prediction.createMany({ data: added.map(({ prediction }) => predictionRow(pool.id, prediction)) });
  for (const { prediction } of added) announce(visit, "Added", undefined, prediction);
  return added;
}

async function requireEditable(visit: Visit, id: string): Promise<Prediction> {
  const [prediction] = await readPredictions(visit.draft.change.db, { pool_id: visit.pool.id, id });
  if (!prediction) throw noSuchPrediction(id);
  if (!visit.isAdmin && (await requireOwn(visit)).id !== id)
    throw new Forbidden({
      forPrograms: "That X-Edit-Key belongs to another prediction.",
      forPeople: "That private link belongs to another prediction.",
    });
  checkOpen(visit);
  return prediction;
}

export async function changePrediction(visit: Visit, id: string, patch: PredictionPatch): Promise<Prediction> {
  const { draft, pool, isAdmin, isLocked } = visit;
  const { db } = draft.change;
  const before = await requireEditable(visit, id);
  if (patch.muted !== undefined && !isAdmin) throw new Forbidden("muted: only an admin can set this.");
  const { name = before.name, tiebreak = before.tiebreak, muted = before.muted } = patch;
  const namesake = { pool_id: pool.id, name_key: nameKeyOf(name), id: { not: id } };
  if (patch.name !== undefined && (await db.prediction.count({ where: namesake }))) throw nameTaken(name);

  const wins = picksIn(visit, patch);
  const picks = wins ? storePicks(wins) : before.picks;
  const isRepicked = tiebreak !== before.tiebreak || !isDeepStrictEqual(picks, before.picks);
  const late = before.late || (isLocked && isRepicked);
  const after = { ...before, name, tiebreak, muted, picks, late, updated_at: draft.now };
  await db.prediction.update({ where: { id }, data: predictionRow(pool.id, after) });
  announce(visit, "Changed", before, after);
  return after;
}

export async function deletePrediction(visit: Visit, id: string): Promise<void> {
  const before = await requireEditable(visit, id);
  await visit.draft.change.db.prediction.delete({ where: { id } });
  announce(visit, "Deleted", before, undefined);
}

/** For a player who has lost their key. The old one stops working. */
export async function replaceKey(visit: Visit, id: string): Promise<string> {
  const { name } = await requireEditable(visit, id);
  const editKey = newSecret(KEY_PREFIX);
  await visit.draft.change.db.prediction.update({ where: { id }, data: { key_hash: hashOf(editKey) } });
  const { slug, name: poolName } = visit.pool;
  visit.draft.announce("prediction.rekeyed", `Gave ${name} a new key in ${poolName}.`, { pool: slug, id });
  return editKey;
}
