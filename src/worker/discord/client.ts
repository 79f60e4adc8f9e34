import { DiscordAPIError, HTTPError, RateLimitError, REST, type ResponseLike, type RouteLike } from "@discordjs/rest";
import { z } from "zod";
import type { Desk } from "../../competition/desk.ts";
import { VERSION } from "../../version.ts";
import { checkRateLimits, recordRateLimit } from "../rate-limits.ts";
import { DiscordFault } from "./faults.ts";
import { Message, User } from "./message.ts";

export const PAGE_SIZE = 100;
const USUAL_TIMEOUT_MS = 15_000;
const USUAL_RATE_LIMIT_SECONDS = 1;
const LONGEST_RATE_LIMIT_SECONDS = 86_400;
const GLOBAL_LIMIT = "discord";
/** The connection was never made, so nothing was sent. */
const UNSENT = ["ECONNREFUSED", "ENOTFOUND", "EAI_AGAIN", "UND_ERR_CONNECT_TIMEOUT"];

const RateLimitBody = z.object({ retry_after: z.number().optional(), global: z.boolean().optional() });

export interface DiscordSettings {
  token: string;
  /** The part before `/v10`. */
  api: string;
  timeoutMs?: number;
}

export type CallKind = "send" | "read" | "history" | "voters" | "expire";

interface Call {
  method: "get" | "post";
  channel: string;
  path: string;
  kind: CallKind;
  query?: Record<string, string | undefined>;
  body?: object;
}

/** Calls of one kind in one channel share a rate limit. */
function limitOn(channel: string | null, kind: CallKind): string {
  return `${GLOBAL_LIMIT} ${channel} ${kind}`;
}

export function limitsOn(channel: string | null, kinds: readonly CallKind[]): string[] {
  return [GLOBAL_LIMIT, ...kinds.map((kind) => limitOn(channel, kind))];
}

/** The library reads a 429's wait only from the headers, and its timeout does not cover the body. */
async function fetchWhole(url: string, init: object, timeoutMs: number): Promise<ResponseLike> {
  const response = await fetch(url, { ...init, redirect: "error", signal: AbortSignal.timeout(timeoutMs) });
  const { status, statusText } = response;
  const text = await response.text();
  const headers = new Headers(response.headers);
  if (status === 429) {
    const body = RateLimitBody.safeParse(await new Response(text).json().catch(() => undefined)).data;
    const seconds = Math.max(Number(headers.get("retry-after")) || 0, body?.retry_after ?? 0);
    headers.set("retry-after", String(Math.min(seconds || USUAL_RATE_LIMIT_SECONDS, LONGEST_RATE_LIMIT_SECONDS)));
    if (body?.global) headers.set("x-ratelimit-global", "true");
  }
  return new Response(text || null, { status, statusText, headers }) as unknown as ResponseLike;
}

/** Makes each call once. Waiting and trying again are the worker's, because a hidden retry could post twice. */
export class DiscordClient {
  /** Once Discord has refused the token, no call is made: too many refusals get the whole address banned. */
  isTokenRefused = false;
  readonly #desk: Desk;
  readonly #token: string;
  readonly #rest: REST;

  constructor(desk: Desk, { token, api, timeoutMs = USUAL_TIMEOUT_MS }: DiscordSettings) {
    this.#desk = desk;
    this.#token = token;
    this.#rest = new REST({
      api,
      version: "10",
      retries: 0,
      rejectOnRateLimit: () => true,
      userAgentAppendix: `matchdesk/${VERSION}`,
      makeRequest: (url, init) => fetchWhole(url, init, timeoutMs),
    }).setToken(token);
  }

  /** Nobody is pinged. For a few minutes, a repeat of the nonce gives back the first message. */
  send(channel: string, nonce: string, content: object): Promise<Message> {
    const body = { ...content, nonce, enforce_nonce: true, allowed_mentions: { parse: [] } };
    return this.#call(Message, { method: "post", channel, kind: "send", path: "messages", body });
  }

  read(channel: string, id: string): Promise<Message> {
    return this.#call(Message, { method: "get", channel, kind: "read", path: `messages/${id}` });
  }

  /** Newest first. Without the permission to read history it is empty, and no error. */
  async history(channel: string, before: string | undefined): Promise<Message[]> {
    const query = { limit: String(PAGE_SIZE), before };
    const call = { method: "get", channel, kind: "history", path: "messages", query } as const;
    return (await this.#call(z.array(Message).nullable(), call)) ?? [];
  }

  async voters(channel: string, id: string, answerId: number, after: string | undefined): Promise<User[]> {
    const query = { limit: String(PAGE_SIZE), after };
    const call = { method: "get", channel, kind: "voters", path: `polls/${id}/answers/${answerId}`, query } as const;
    return (await this.#call(z.object({ users: z.array(User) }), call)).users;
  }

  async expire(channel: string, id: string): Promise<void> {
    await this.#call(z.unknown(), { method: "post", channel, kind: "expire", path: `polls/${id}/expire` });
  }

  async #call<Reply>(
    schema: z.ZodType<Reply>,
    { method, channel, kind, path, query = {}, body }: Call,
  ): Promise<Reply> {
    if (this.isTokenRefused) throw new DiscordFault("bad_token", "HTTP 401");
    await checkRateLimits(this.#desk, limitsOn(channel, [kind]));
    const route: RouteLike = `/channels/${channel}/${path}`;
    const given = Object.entries(query).filter((pair): pair is [string, string] => pair[1] !== undefined);
    try {
      return schema.parse(await this.#rest[method](route, { body, query: new URLSearchParams(given) }));
    } catch (error) {
      if (error instanceof RateLimitError) {
        throw await recordRateLimit(this.#desk, error.global ? GLOBAL_LIMIT : limitOn(channel, kind), error.retryAfter);
      }
      const fault = this.#faultOf(error);
      this.isTokenRefused ||= fault.kind === "bad_token";
      throw fault;
    }
  }

  #faultOf(error: unknown): DiscordFault {
    if (error instanceof DiscordAPIError) {
      const code = typeof error.code === "number" ? error.code : undefined;
      const detail = code ? `${code}: ${this.#tidy(error.message)}` : `HTTP ${error.status}`;
      return DiscordFault.refusal(error.status, code, detail);
    }
    const cause = z.object({ cause: z.object({ code: z.string() }) }).safeParse(error).data?.cause.code;
    const detail = error instanceof HTTPError ? `HTTP ${error.status}` : (cause ?? "no reply that could be read");
    return new DiscordFault("unreachable", detail, { isUncertain: !UNSENT.includes(detail) });
  }

  /** What comes back from the far end is stored and shown, so it must be short, clean and free of the token. */
  #tidy(text: string): string {
    return text
      .replaceAll(this.#token, "[token]")
      .replace(/[\s\p{Cc}]+/gu, " ")
      .slice(0, 300)
      .toWellFormed();
  }
}
