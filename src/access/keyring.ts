import { LRUCache } from "lru-cache";
import type { Desk } from "../competition/desk.ts";
import { type Caller, TokenRole } from "./roles.ts";
import { hashOf, newSessionSecret } from "./secrets.ts";

export const SESSION_SECONDS = 7 * 24 * 3600;
/** How long into an outage a token still reads. Another server, which can reach the database, may have revoked it. */
const OUTAGE_TRUST_MS = 15 * 60_000;
const MAX_SESSIONS_REMEMBERED = 1000;

interface Session {
  token_hash: string;
  expires_at: string;
}

/** Says who holds a token or a session. It first catches up, so an official sees every write made on any server. */
export class Keyring {
  readonly #adminHash: string | undefined;
  /** By hash, for use in an outage. */
  readonly #sessions = new LRUCache<string, Session>({ max: MAX_SESSIONS_REMEMBERED });

  constructor(
    readonly desk: Desk,
    /** The token given in the settings, which is stored nowhere. */
    adminToken: string | undefined,
  ) {
    this.#adminHash = adminToken ? hashOf(adminToken) : undefined;
  }

  async holderOfToken(token: string): Promise<Caller | undefined> {
    await this.#catchUp();
    return this.#holderOfHash(hashOf(token));
  }

  /** A session is good for as long as the token that opened it. */
  async holderOfSession(secret: string): Promise<Caller | undefined> {
    await this.#catchUp();
    const session = await this.#sessionOf(hashOf(secret));
    const isOpen = session && Date.parse(session.expires_at) > this.desk.clock.now();
    return isOpen ? this.#holderOfHash(session.token_hash) : undefined;
  }

  /** Returns the secret for the cookie. */
  async openSession(token: string): Promise<string> {
    const secret = newSessionSecret(token);
    const now = this.desk.clock.now();
    const expires_at = new Date(now + SESSION_SECONDS * 1000).toISOString();
    await this.desk.store.transact(async (db) => {
      await db.session.deleteMany({ where: { expires_at: { lt: new Date(now).toISOString() } } });
      await db.session.create({ data: { hash: hashOf(secret), token_hash: hashOf(token), expires_at } });
    });
    return secret;
  }

  async closeSession(secret: string): Promise<void> {
    this.#sessions.delete(hashOf(secret));
    await this.desk.store.transact((db) => db.session.deleteMany({ where: { hash: hashOf(secret) } }));
  }

  async #catchUp(): Promise<void> {
    if (!this.desk.outage) await this.desk.sync().catch(() => undefined);
  }

  async #sessionOf(hash: string): Promise<Session | undefined> {
    const { outage, store } = this.desk;
    const session = outage ? this.#sessions.get(hash) : await store.read.session.findUnique({ where: { hash } });
    if (outage && !session) throw outage.fault;
    this.#sessions.set(hash, session ?? undefined);
    return session ?? undefined;
  }

  #holderOfHash(hash: string): Caller | undefined {
    if (hash === this.#adminHash) return { name: "admin", role: "admin", competition_id: null };
    const { directory, outage, clock } = this.desk;
    const token = directory.tokenByHash(hash);
    // A token that is unknown here may have been made since the database last answered.
    if (outage && (!token || clock.now() - outage.since > OUTAGE_TRUST_MS)) throw outage.fault;
    return token && { name: token.name, role: TokenRole.parse(token.role), competition_id: token.competition_id };
  }
}
