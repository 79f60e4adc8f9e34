import type { Change } from "../competition/change.ts";
import { Refusal } from "../refusal.ts";
import { hashOf, seal, unseal } from "./secrets.ts";

/** Long enough for a tablet that was offline for a whole event. */
const KEPT_MS = 7 * 24 * 3600 * 1000;

interface Attempt {
  /** Who the caller is, and the key they chose. It is never stored. */
  secret: string;
  /** The same as the first release made it, from the token or cookie itself. Its receipts outlast an upgrade. */
  former: string;
  /** Stands for the method, path and body. */
  request: string;
}

/**
 * Runs a write at most once, and gives every repeat the first answer. The receipt commits with the write itself.
 * Answers are sealed, because some hold a new token or key.
 */
export async function once<Answer>(change: Change, attempt: Attempt, write: () => Promise<Answer>): Promise<Answer> {
  const fingerprintBy = (secret: string): string => hashOf(`${secret} ${attempt.request}`);
  const [id, fingerprint] = [hashOf(attempt.secret), fingerprintBy(attempt.secret)];
  const receipt = await change.db.receipt.findFirst({ where: { id: { in: [id, hashOf(attempt.former)] } } });
  const secret = receipt?.id === id ? attempt.secret : attempt.former;
  if (receipt?.fingerprint === fingerprintBy(secret)) return JSON.parse(unseal(receipt.answer, secret)).answer;
  if (receipt) {
    const forPrograms = "That Idempotency-Key was used for a different request. Use a new key for each write.";
    throw new Refusal(422, "IdempotencyKeyReused", {
      forPrograms,
      forPeople: "That clashed with something sent earlier. Reload the page, and try again.",
    });
  }

  const answer = await write();
  const expired = new Date(Date.parse(change.now) - KEPT_MS).toISOString();
  await change.db.receipt.deleteMany({ where: { created_at: { lt: expired } } });
  const sealed = seal(JSON.stringify({ answer }), attempt.secret);
  await change.db.receipt.createMany({ data: [{ id, fingerprint, answer: sealed, created_at: change.now }] });
  return answer;
}
