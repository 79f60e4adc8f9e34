import type { Role } from "../../src/access/roles.ts";
import type { Desk } from "../../src/competition/desk.ts";
import { lastLapse, nextLapse } from "../../src/competition/publishing/levels.ts";
import { isSameVersion, type Version } from "../../src/competition/snapshot.ts";
import { viewCurrent } from "../../src/competition/views/current.ts";
import { nextExpiry } from "../../src/live/announcements.ts";
import { type Topic, viewChange } from "../../src/live/changes.ts";
import { viewClock } from "../../src/live/clock-view.ts";
import { type LogPage, latestCursor, readLog, revisionIn } from "../../src/live/log.ts";
import { type EndReason, type Feed, frame, type Greeting, type Present } from "./feed.ts";

const EVENTS_AT_ONCE = 500;
const RECONNECT_SOON = "retry: 1000\n";

export const HISTORY_GONE =
  "That cursor is no part of this competition's history: the database was restored, or this is another competition.";

/** When the clock alone next changes each topic. */
function boundariesOf({ scene, now }: Present): [Topic, number][] {
  return [
    ["current", viewCurrent(scene, now).until],
    ["announcements", nextExpiry(scene, now)],
  ];
}

/** The log as one role may see it. Each event's id is its cursor, so that a browser resumes by itself. */
export class ChangeFeed implements Feed {
  #cursor: string | undefined;
  #version: Version | undefined;
  /** On the true clock: the span in which no embargo has lapsed, or come back, since listeners were last told. */
  #unlapsed = { from: -Infinity, to: Infinity };
  #boundaries: [Topic, number][] = [];

  constructor(
    readonly desk: Desk,
    readonly role: Role,
  ) {}

  get until(): number {
    return Math.min(...this.#boundaries.map(([, at]) => at));
  }

  async advance(present: Present): Promise<string> {
    const { revision, state } = present.snapshot;
    const isEdited = !isSameVersion(this.#version, present.snapshot);
    const topics = this.#boundaries.flatMap(([topic, at]) => (at <= present.now ? topic : []));
    // Officials hear of it too, since their pages say what the public sees.
    const [{ facts }, time] = [present.snapshot, present.trueTime];
    if (time < this.#unlapsed.from || time >= this.#unlapsed.to) topics.push("everything");
    this.#unlapsed = { from: lastLapse(facts, time), to: nextLapse(facts, time) };
    if (isEdited || topics.length > 0) this.#boundaries = boundariesOf(present);
    const changes = isEdited ? await this.#follow(present) : "";
    this.#version = { revision, state };
    return changes + (topics.length > 0 ? frame("tick", { topics }) : "");
  }

  async greet(present: Present, after: string | undefined): Promise<Greeting> {
    let missed = "";
    if (after !== undefined && after !== this.#cursor) {
      const page = await this.#read(present, after);
      missed = page ? this.#changes(present, page) : this.#reset();
      if (page?.more) return { bytes: Buffer.from(missed), resumeAt: page.cursor };
    }
    const ready = { ...this.#position(), ...viewClock(present.scene, this.desk.clock) };
    return { bytes: Buffer.from(missed + RECONNECT_SOON + frame("ready", ready, this.#cursor)) };
  }

  /** It carries the cursor, which moves a listener past the events that they were not shown. */
  ping({ scene }: Present): string {
    return frame("ping", viewClock(scene, this.desk.clock), this.#cursor);
  }

  farewell(reason: EndReason): string {
    return frame("end", { reason });
  }

  async #follow(present: Present): Promise<string> {
    let text = "";
    while (this.#cursor !== undefined) {
      const page = await this.#read(present, this.#cursor);
      if (!page) break;
      text += this.#changes(present, page);
      this.#cursor = page.cursor;
      if (!page.more) return text;
    }
    this.#cursor = await latestCursor(this.desk.store.read, present.snapshot);
    return this.#reset();
  }

  #read({ snapshot }: Present, after: string): Promise<LogPage | undefined> {
    return readLog(this.desk.store.read, snapshot, after, EVENTS_AT_ONCE);
  }

  #changes({ scene }: Present, { events }: LogPage): string {
    const changes = events.flatMap((event) => viewChange(scene, this.role, event) ?? []);
    return changes.map((change) => frame("change", change, change.cursor)).join("");
  }

  #reset(): string {
    return frame("reset", { ...this.#position(), reason: HISTORY_GONE }, this.#cursor);
  }

  #position(): { cursor: string | undefined; revision: number } {
    return { cursor: this.#cursor, revision: revisionIn(this.#cursor ?? "") };
  }
}
