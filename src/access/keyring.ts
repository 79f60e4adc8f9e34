import type { Desk } from "../competition/desk.ts";
import { type Caller, TokenRole } from "./roles.ts";
import { hashOf, newSecret } from "./secrets.ts";

export const SESSION_SECONDS = 7 * 24 * 3600;

/** Says who holds a token or a session. */
export class Keyring {
  readonly #adminHash: string | undefined;

  constructor(
    readonly desk: Desk,
    /** The token given in the settings, which is stored nowhere. */
    adminToken: string | undefined,
  ) {
    this.#adminHash = adminToken ? hashOf(adminToken) : undefined;
  }

  holderOfToken(token: string): Promise<Caller | undefined> {
    return this.#holderOfHash(hashOf(token));
  }

  /** A session is good for as long as the token that opened it. */
  async holderOfSession(secret: string): Promise<Caller | undefined> {
    const session = await this.desk.store.read.session.findUnique({ where: { hash: hashOf(secret) } });
    const isOpen = session && Date.parse(session.expires_at) > this.desk.clock.now();
    return isOpen ? this.#holderOfHash(session.token_hash) : undefined;
  }

  /** Returns the secret for the cookie. */
  async openSession(token: string): Promise<string> {
    const secret = newSecret("ms");
    const now = this.desk.clock.now();
    const expires_at = new Date(now + SESSION_SECONDS * 1000).toISOString();
    await this.desk.store.transact(async (db) => {
      await db.session.deleteMany({ where: { expires_at: { lt: new Date(now).toISOString() } } });
      await db.session.create({ data: { hash: hashOf(secret), token_hash: hashOf(token), expires_at } });
    });
    return secret;
  }

  async closeSession(secret: string): Promise<void> {
    await this.desk.store.transact((db) => db.session.deleteMany({ where: { hash: hashOf(secret) } }));
  }

  async #holderOfHash(hash: string): Promise<Caller | undefined> {
    if (hash === this.#adminHash) return { name: "admin", role: "admin", competition_id: null };
    const token = await this.desk.store.read.token.findUnique({ where: { hash } });
    if (!token || token.revoked_at !== null) return undefined;
    return { name: token.name, role: TokenRole.parse(token.role), competition_id: token.competition_id };
  }
}
