import { parse as parseCookies } from "cookie";
import type { FastifyRequest } from "fastify";
import { ANONYMOUS, type Caller } from "../../src/access/roles.ts";
import { holderKeyFor, holderKeyIn } from "../../src/access/secrets.ts";
import { Unauthorized } from "../../src/refusal.ts";

export const SESSION_COOKIE = "matchdesk_session";

interface Credential {
  kind: "bearer" | "basic" | "session";
  secret: string;
}

export function sessionSecretOf({ headers }: FastifyRequest): string | undefined {
  return headers.cookie === undefined ? undefined : parseCookies(headers.cookie)[SESSION_COOKIE];
}

/** Other schemes are left alone: they may be meant for a proxy in front. */
export function credentialOf(request: FastifyRequest): Credential | undefined {
  const [, scheme = "", value = ""] = /^(\w+) *(.*)$/.exec(request.headers.authorization ?? "") ?? [];
  if (/^bearer$/i.test(scheme)) return { kind: "bearer", secret: value.trim() };
  if (/^basic$/i.test(scheme) && request.routeOptions.config.basic) {
    const pair = Buffer.from(value, "base64").toString();
    return { kind: "basic", secret: pair.slice(pair.indexOf(":") + 1) };
  }
  const secret = sessionSecretOf(request);
  return secret ? { kind: "session", secret } : undefined;
}

/** The same for a token and for every session that it opens, and not to be had from the database. */
export function holderKeyOf({ kind, secret }: Credential): string {
  return kind === "session" ? holderKeyIn(secret) : holderKeyFor(secret);
}

export async function holderOfToken(request: FastifyRequest, token: string): Promise<Caller> {
  const { keyring, limits } = request.server;
  const caller = await keyring.holderOfToken(token);
  // A whole venue may share one address, so a good token gets through whatever others there have tried.
  if (caller) return caller;
  limits.failedSignIns.spend(request);
  throw new Unauthorized("That token is not known, or has been revoked. Ask an admin for a new one.");
}

/** A wrong token is refused even where none is needed. A lapsed session is not, so that public pages go on working. */
export async function identify(request: FastifyRequest, credential: Credential | undefined): Promise<Caller> {
  if (!credential) return ANONYMOUS;
  if (credential.kind !== "session") return holderOfToken(request, credential.secret);
  try {
    return (await request.server.keyring.holderOfSession(credential.secret)) ?? ANONYMOUS;
  } catch (error) {
    // Nor is one that cannot be checked in an outage, where the public is served all the same.
    if (request.server.desk.outage && request.routeOptions.config.role === "anyone") return ANONYMOUS;
    throw error;
  }
}
