import type { Change } from "../competition/change.ts";
import { Refusal } from "../refusal.ts";
import { hashOf, seal, unseal } from "./secrets.ts";

/** Long enough for a tablet that was offline for a whole event. */
const KEPT_MS = 7 * 24 * 3600 * 1000;

interface Attempt {
  /** The caller's credential and the key they chose. It is never stored. */
  secret: string;
  /** Stands for the method, path and body. */
  request: string;
}

/**
 * Runs a write at most once, and gives every repeat the first answer. The receipt commits with the write itself.
 * Answers are sealed, because some hold a new token or key.
 */
export async function once<Answer>(change: Change, attempt: Attempt, write: () => Promise<Answer>): Promise<Answer> {
  const id = hashOf(attempt.secret);
  const fingerprint = hashOf(`${attempt.secret} ${attempt.request}`);
  const receipt = await change.db.receipt.findUnique({ where: { id } });
  if (receipt?.fingerprint === fingerprint) return JSON.parse(unseal(receipt.answer, attempt.secret)).answer;
  if (receipt) {
    const advice = "That Idempotency-Key was used for a different request. Use a new key for each write.";
    throw new Refusal(422, "IdempotencyKeyReused", advice);
  }

  const answer = await write();
  const expired = new Date(Date.parse(change.now) - KEPT_MS).toISOString();
  await change.db.receipt.deleteMany({ where: { created_at: { lt: expired } } });
  const sealed = seal(JSON.stringify({ answer }), attempt.secret);
  await change.db.receipt.createMany({ data: [{ id, fingerprint, answer: sealed, created_at: change.now }] });
  return answer;
}
