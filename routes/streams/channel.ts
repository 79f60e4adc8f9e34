import type { Caller } from "../../src/access/roles.ts";
import type { Desk } from "../../src/competition/desk.ts";
import { nextLapse } from "../../src/competition/publishing/levels.ts";
import { PING_PERIOD } from "../../src/competition/views/config.ts";
import { type Audience, sceneOf } from "../../src/competition/views/scene.ts";
import { NotFound } from "../../src/refusal.ts";
import { SECOND } from "../../src/schedule/moment.ts";
import { Queue } from "../../src/store/queue.ts";
import type { Mount } from "../http/mount.ts";
import type { EndReason, Feed, Present } from "./feed.ts";
import type { Listener } from "./listener.ts";

const PING_MS = PING_PERIOD * SECOND;

/** What let a listener in. It is looked at again before anything more is sent. */
export interface Pass {
  secret: string;
  holder(): Promise<Caller | undefined>;
}

interface ChannelStart {
  desk: Desk;
  feed: Feed;
  mount: Mount;
  audience: Audience;
  onFault(error: unknown): void;
  onEmpty(): void;
}

/** All who listen to one feed, as one audience under one mount. Whatever they are told is serialised once. */
export class Channel {
  readonly #start: ChannelStart;
  /** Greetings and changes take turns, so that nothing falls between a listener's greeting and its first change. */
  readonly #turns = new Queue();
  readonly #members = new Set<Listener>();
  readonly #passes = new Map<Listener, Pass>();
  /** The members who have been greeted. */
  readonly #current = new Set<Listener>();
  readonly #pings = setInterval(() => this.#ping(), PING_MS).unref();
  #alarm: NodeJS.Timeout | undefined;
  #competitionId: string | undefined;
  #isRefreshDue = false;

  constructor(start: ChannelStart) {
    this.#start = start;
  }

  async join(listener: Listener, pass: Pass | undefined, after: string | undefined): Promise<void> {
    this.#members.add(listener);
    if (pass) this.#passes.set(listener, pass);
    void listener.closed.then(() => this.#leave(listener));
    let from = after;
    do {
      await listener.drained();
      from = await this.#inTurn((present) => this.#greet(listener, present, from));
    } while (from !== undefined && listener.isOpen);
  }

  /** Tells everybody what has changed. Calls that come faster than they can be served are served together. */
  refresh(): void {
    if (this.#isRefreshDue) return;
    this.#isRefreshDue = true;
    void this.#inTurn(() => undefined);
  }

  /** Resolves once the channel has stopped reading the database. */
  async close(): Promise<void> {
    this.#end(this.#members, "shutdown");
    await this.#turns.add(async () => undefined);
  }

  async #greet(listener: Listener, present: Present, after: string | undefined): Promise<string | undefined> {
    const { bytes, resumeAt } = await this.#start.feed.greet(present, after);
    listener.send(bytes);
    if (resumeAt === undefined && listener.isOpen) this.#current.add(listener);
    return resumeAt;
  }

  #ping(): void {
    for (const listener of this.#members) listener.checkReading();
    void this.#inTurn((present) => this.#broadcast(this.#start.feed.ping(present)));
  }

  /** Catches up, then does the work. After a fault everybody is cut off, since reconnecting is what leaves no gap. */
  #inTurn<Result>(work: (present: Present) => Result | Promise<Result>): Promise<Result | undefined> {
    return this.#turns.add(async () => {
      this.#isRefreshDue = false;
      if (this.#members.size === 0) return undefined;
      try {
        return await work(await this.#catchUp());
      } catch (error) {
        if (!(error instanceof NotFound)) this.#start.onFault(error);
        this.#end(this.#members, error instanceof NotFound ? "deleted" : undefined);
        return undefined;
      }
    });
  }

  async #catchUp(): Promise<Present> {
    const { desk, feed, mount, audience } = this.#start;
    const snapshot = await desk.read(mount.slug);
    const [before, { id }] = [this.#competitionId, snapshot.facts.competition];
    this.#competitionId = id;
    if (before !== undefined && !desk.directory.byId(before)) this.#end(this.#current, "deleted");
    await this.#checkPasses(id);

    const trueTime = desk.clock.now();
    const present = {
      snapshot,
      scene: sceneOf(snapshot.facts, audience, mount.prefix, trueTime),
      trueTime,
      now: desk.clock.scheduleTime(),
    };
    this.#broadcast(await feed.advance(present));
    clearTimeout(this.#alarm);
    // Each ping catches up too, which covers a distant boundary and a laptop that has slept.
    const wait = Math.min(
      feed.until - desk.clock.scheduleTime(),
      nextLapse(snapshot.facts, trueTime) - desk.clock.now(),
    );
    if (wait <= PING_MS) this.#alarm = setTimeout(() => this.refresh(), Math.max(1, wait)).unref();
    return present;
  }

  async #checkPasses(competitionId: string): Promise<void> {
    const holders = new Map<string, Caller | undefined>();
    for (const [listener, { secret, holder }] of this.#passes) {
      if (!holders.has(secret)) holders.set(secret, await holder());
      const caller = holders.get(secret);
      if (!caller || (caller.competition_id ?? competitionId) !== competitionId) this.#end([listener], "revoked");
    }
  }

  #broadcast(text: string): void {
    if (text === "") return;
    const bytes = Buffer.from(text);
    for (const listener of this.#current) listener.send(bytes);
  }

  #end(listeners: Iterable<Listener>, reason: EndReason | undefined): void {
    const lastWords = Buffer.from((reason && this.#start.feed.farewell?.(reason)) ?? "");
    for (const listener of listeners) {
      listener.end(lastWords);
      this.#leave(listener);
    }
  }

  #leave(listener: Listener): void {
    this.#current.delete(listener);
    this.#passes.delete(listener);
    if (!this.#members.delete(listener) || this.#members.size > 0) return;
    clearInterval(this.#pings);
    clearTimeout(this.#alarm);
    this.#start.onEmpty();
  }
}
