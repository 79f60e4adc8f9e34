import { createCipheriv, createDecipheriv, createHash, randomBytes } from "node:crypto";

const CIPHER = "aes-256-gcm";
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

export function newSecret(prefix: string): string {
  return `${prefix}_${randomBytes(24).toString("base64url")}`;
}

/** Secrets are long and random, so a plain hash is as strong as a slow one. */
export function hashOf(secret: string): string {
  return createHash("sha256").update(secret).digest("hex");
}

/** Stands for a token's holder. Unlike the token's hash it is stored nowhere, so it can seal what is theirs. */
export function holderKeyFor(token: string): string {
  return hashOf(`holder ${token}`);
}

/** A session's secret carries the key of the token that opened it. */
export function newSessionSecret(token: string): string {
  return `${newSecret("ms")}.${holderKeyFor(token)}`;
}

/** A session opened before they carried one stands for itself. */
export function holderKeyIn(session: string): string {
  return session.slice(session.indexOf(".") + 1);
}

function keyFrom(secret: string): Buffer {
  return createHash("sha256").update(`seal ${secret}`).digest();
}

/** Text that only somebody who brings the same secret can read back. */
export function seal(text: string, secret: string): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, keyFrom(secret), nonce);
  const sealed = Buffer.concat([cipher.update(text, "utf8"), cipher.final()]);
  return Buffer.concat([nonce, cipher.getAuthTag(), sealed]).toString("base64");
}

export function unseal(sealed: string, secret: string): string {
  const bytes = Buffer.from(sealed, "base64");
  const decipher = createDecipheriv(CIPHER, keyFrom(secret), bytes.subarray(0, NONCE_BYTES));
  decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
  return Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES)), decipher.final()]).toString("utf8");
}
