import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import type { TestContext } from "node:test";
import { atEnd } from "../support/at-end.ts";

export const BOT_TOKEN = "stand-in.token.0123456789abcdef";
export const CHANNEL = "1200000000000000100";
export const OTHER_CHANNEL = "1200000000000000200";
const BOT = { id: "1200000000000000007", username: "bracket", global_name: null, avatar: null, bot: true };
const EPOCH = 1_420_070_400_000;
const HOUR = 3_600_000;

type Kind = "send" | "read" | "history" | "voters" | "expire";
type Reply = { status: number; body: unknown; headers?: Record<string, string> };

/** What becomes of one request. `act` makes it take effect, and gives the reply that Discord would send. */
type Mishap = (act: () => Reply, response: ServerResponse) => Reply | undefined | Promise<Reply | undefined>;

export function error(status: number, code: number, message = "Refused"): Reply {
  return { status, body: { code, message } };
}

export function rateLimit(seconds: number, global = false): Mishap {
  const headers = { "retry-after": String(seconds), ...(global && { "x-ratelimit-global": "true" }) };
  return () => ({ status: 429, headers, body: { message: "Rate limited", retry_after: seconds, global } });
}

export const MISHAPS = {
  serverError: () => ({ status: 500, body: "<html>Internal error</html>" }),
  errorAfterActing: (act) => act() && { status: 502, body: "<html>Bad gateway</html>" },
  lostRequest: (_, response) => void response.destroy(),
  lostReply: (act, response) => act() && void response.destroy(),
  stalledBody: (act, response) => act() && void response.writeHead(200, { "content-length": 99 }).write("{"),
} satisfies Record<string, Mishap>;

interface Posted {
  id: string;
  channel: string;
  type: number;
  author: object;
  content: string;
  poll?: { question: string; answers: { answer_id: number; poll_media }[]; expiry: number };
  /** By the answer's place. */
  voters: string[][];
  isFinal: boolean;
  isDeleted: boolean;
}

function idOf(time: number, sequence: number): string {
  return String((BigInt(time - EPOCH) << 22n) + BigInt(sequence));
}

/** Discord's HTTP API as its documents describe it, taking the awkward side wherever they leave a choice. */
export class StandIn {
  url = "";
  readonly messages: Posted[] = [];
  readonly requests: { kind: Kind; body; query: URLSearchParams }[] = [];
  readonly channels = new Map([CHANNEL, OTHER_CHANNEL].map((id) => [id, { maySend: true, mayRead: true }]));
  token = BOT_TOKEN;
  nonceMs = 3 * 60_000;
  hidesResults = false;
  /** Consulted when no mishap is queued. */
  chaos: (kind: Kind) => Mishap | undefined = () => undefined;
  readonly #queued: [Kind, Mishap][] = [];
  readonly #nonces = new Map<string, { message: Posted; at: number }>();
  #voters = 0;

  private constructor(readonly now: () => number) {}

  static async start(t: TestContext, now: () => number = Date.now): Promise<StandIn> {
    const standIn = new StandIn(now);
    const server = createServer(async (request, response) => {
      const reply = await standIn.#serve(request, await text(request), response);
      if (!reply) return;
      const isJson = typeof reply.body !== "string";
      response.writeHead(reply.status, { "content-type": isJson ? "application/json" : "text/html", ...reply.headers });
      response.end(isJson ? JSON.stringify(reply.body) : reply.body);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    atEnd(t, () => server.close().closeAllConnections());
    standIn.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/api`;
    return standIn;
  }

  get polls(): Posted[] {
    return this.messages.filter(({ poll, author }) => poll && author === BOT);
  }

  get announcements(): string[] {
    return this.messages.filter(({ author, content }) => author === BOT && content).map(({ content }) => content);
  }

  count(kind: Kind): number {
    return this.requests.filter((request) => request.kind === kind).length;
  }

  next(kind: Kind, ...mishaps: Mishap[]): void {
    for (const mishap of mishaps) this.#queued.push([kind, mishap]);
  }

  /** Somebody else's message. */
  chat(channel: string, content = "hello"): void {
    this.#add(channel, { content, author: { id: "42", username: "someone" } });
  }

  /** A poll that the bot posted before matchdesk knew of it. */
  plant(channel: string, texts: string[]): Posted {
    const answers = texts.map((each) => ({ poll_media: { text: each } }));
    return this.#addPoll(channel, { question: { text: "Which?" }, answers, duration: 23 });
  }

  vote(message: Posted, ...counts: number[]): void {
    // Ids of different lengths, so that text order is not number order.
    const voter = () => String(99_999_999_999_999_900n + BigInt(this.#voters++));
    message.voters = counts.map((count) => Array.from({ length: count }, voter));
  }

  finalise(message: Posted, ...counts: number[]): void {
    if (counts.length > 0) this.vote(message, ...counts);
    message.poll.expiry = Math.min(message.poll.expiry, this.now());
    message.isFinal = true;
    this.#add(message.channel, { type: 46 });
  }

  #add(channel: string, fields: Partial<Posted>): Posted {
    const blank = { type: 0, author: BOT, content: "", voters: [], isFinal: false, isDeleted: false };
    const message = { id: idOf(this.now(), this.messages.length), channel, ...blank, ...fields };
    this.messages.push(message);
    return message;
  }

  #addPoll(channel: string, { question, answers, duration }): Posted {
    const numbered = answers.map((answer, index) => ({ ...answer, answer_id: 20 - index }));
    const poll = { question: question.text, answers: numbered, expiry: this.now() + duration * HOUR };
    return this.#add(channel, { poll });
  }

  #show({ id, channel, type, author, content, poll, voters, isFinal }: Posted): object {
    const counts = poll?.answers.map(({ answer_id }, index) => ({ id: answer_id, count: voters[index]?.length ?? 0 }));
    const results = { is_finalized: isFinal, answer_counts: counts?.filter(({ count }) => count > 0).reverse() };
    const shown = poll && {
      question: { text: poll.question },
      answers: poll.answers,
      expiry: new Date(poll.expiry).toISOString().replace("Z", "000+00:00"),
      ...(!this.hidesResults && { results }),
    };
    return { id, channel_id: channel, type, author, content, poll: shown };
  }

  async #serve(request, raw: string, response: ServerResponse): Promise<Reply | undefined> {
    const { pathname, searchParams: query } = new URL(request.url, this.url);
    const route = /^\/api\/v10\/channels\/(\d+)\/(?:messages|polls)(?:\/(\d+))?(?:\/(expire|answers\/\d+))?$/;
    const [, channel, id, tail] = route.exec(pathname) ?? [];
    if (!channel) return error(404, 0, "404: Not Found");
    const listing = request.method === "POST" ? "send" : "history";
    const kind: Kind = tail === "expire" ? "expire" : tail ? "voters" : id ? "read" : listing;
    const body = raw ? JSON.parse(raw) : undefined;
    this.requests.push({ kind, body, query });
    if (request.headers.authorization !== `Bot ${this.token}`) return error(401, 0, "401: Unauthorized");
    if (!request.headers["user-agent"]?.startsWith("DiscordBot (")) return error(403, 40333);

    const act = () => this.#act(kind, channel, id, Number(tail?.split("/")[1]), query, body);
    const queued = this.#queued.findIndex(([wanted]) => wanted === kind);
    const mishap = queued < 0 ? this.chaos(kind) : this.#queued.splice(queued, 1)[0][1];
    return mishap ? mishap(act, response) : act();
  }

  #act(kind: Kind, channel: string, id: string, answerId: number, query: URLSearchParams, body): Reply {
    const rights = this.channels.get(channel);
    if (!rights) return error(404, 10003, "Unknown Channel");
    if (kind === "send") return rights.maySend ? this.#send(channel, body) : error(403, 50013, "Missing Permissions");
    const here = this.messages.filter((message) => message.channel === channel && !message.isDeleted);
    if (kind === "history") {
      const older = here.filter((message) => BigInt(message.id) < BigInt(query.get("before") ?? 2n ** 64n));
      const page = rights.mayRead ? older.reverse().slice(0, Number(query.get("limit") ?? 50)) : [];
      return { status: 200, body: page.map((message) => this.#show(message)) };
    }

    if (!rights.mayRead) return error(403, 50001, "Missing Access");
    const message = here.find((each) => each.id === id);
    if (!message) return error(404, 10008, "Unknown Message");
    if (kind === "voters") {
      const all = message.voters[message.poll.answers.findIndex(({ answer_id }) => answer_id === answerId)] ?? [];
      const later = all.filter((voter) => BigInt(voter) > BigInt(query.get("after") ?? 0));
      const users = later.slice(0, Math.min(100, Number(query.get("limit") ?? 25))).map((voter) => {
        const isPlain = BigInt(voter) % 2n === 0n;
        const looks = isPlain ? { global_name: null, avatar: null } : { global_name: `Voter ${voter}`, avatar: "a1b2" };
        return { id: voter, username: `user${voter}`, ...looks };
      });
      return { status: 200, body: { users: users.reverse() } };
    }
    if (kind === "expire") {
      if (message.poll.expiry <= this.now()) return error(400, 520001, "Poll expired");
      message.poll.expiry = this.now();
    }
    return { status: 200, body: this.#show(message) };
  }

  #send(channel: string, { nonce, enforce_nonce, poll, content }): Reply {
    const earlier = enforce_nonce && this.#nonces.get(nonce);
    if (earlier && this.now() - earlier.at < this.nonceMs) {
      return earlier.message.isDeleted ? error(404, 10008) : { status: 200, body: this.#show(earlier.message) };
    }
    const fits = (value, most: number) => typeof value === "string" && value.length >= 1 && value.length <= most;
    const media = poll?.answers.map(({ poll_media }) => poll_media) ?? [];
    const isValid = poll
      ? fits(poll.question.text, 300) &&
        media.length <= 10 &&
        media.every((each) => fits(each.text, 55)) &&
        Number.isInteger(poll.duration) &&
        poll.duration >= 1 &&
        poll.duration <= 768
      : fits(content, 2000);
    if (!isValid || !fits(nonce, 25)) return error(400, 50035, "Invalid Form Body");
    if (media.some(({ emoji }) => emoji?.id?.endsWith("404"))) return error(400, 10014, "Unknown Emoji");
    if (media.some((each) => each.text.includes("badword"))) return error(400, 200000, "Blocked by AutoMod");

    const message = poll ? this.#addPoll(channel, poll) : this.#add(channel, { content });
    this.#nonces.set(nonce, { message, at: this.now() });
    return { status: 200, body: this.#show(message) };
  }
}
