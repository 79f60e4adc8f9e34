import { randomBytes } from "node:crypto";
import { Forbidden, NotFound } from "../refusal.ts";
import type { Database } from "../store/store.ts";
import { championChanges } from "./champion-changes.ts";
import type { Clock } from "./clock.ts";
import type { Directory } from "./directory.ts";
import { Draft } from "./draft.ts";
import { type Actor, type Announcement, appendEvents, type LoggedEvent } from "./event.ts";
import type { EventType } from "./event-types.ts";
import type { Competition } from "./facts/competition.ts";
import { type Facts, factsOf } from "./facts/facts.ts";
import { isDestructive } from "./loss.ts";
import { announceLostRecords } from "./lost-records.ts";
import { listingOf, type Snapshot } from "./snapshot.ts";
import { saveSnapshot } from "./storage.ts";
import type { Workings } from "./workings.ts";

/** Brings a feature's rows outside `Facts` into step with a draft that has settled, and announces what that did. */
export type SettlingStep = (draft: Draft, before: Facts) => Promise<void>;

interface ChangeStart {
  db: Database;
  actor: Actor;
  clock: Clock;
  directory: Directory;
  workings: Workings;
  settlingSteps: readonly SettlingStep[];
  load(id: string): Promise<Snapshot | undefined>;
}

/** One write: everything that an action does, to any number of competitions, in one transaction. */
export class Change {
  /** The transaction, for tables that are not held in memory. Make no network call while it is open. */
  readonly db: Database;
  readonly actor: Actor;
  /** As rows and events are stamped. */
  readonly now: string;
  /** For whatever takes too long to work out while the transaction is open. */
  readonly workings: Workings;
  /** The same moment on the schedule's clock, in milliseconds. */
  readonly scheduleTime: number;
  /** The competitions, as of the last flush. */
  directory: Directory;
  /** What has been flushed so far. */
  readonly events: LoggedEvent[] = [];
  /** Side effects that the sender may not expect, each a sentence for the answer. */
  readonly notices: string[] = [];
  readonly saved = new Map<string, Snapshot>();
  /** The backup of what this write replaces. The desk takes one before it commits a destructive write that has none. */
  backup: string | undefined;
  readonly #load: ChangeStart["load"];
  readonly #settlingSteps: ChangeStart["settlingSteps"];
  readonly #drafts = new Map<string, { draft: Draft; base: Snapshot | undefined }>();
  readonly #announcements: Announcement[] = [];
  /** Each competition as it was before the write. */
  readonly #originals = new Map<string, Facts>();

  constructor(start: ChangeStart) {
    this.db = start.db;
    this.actor = start.actor;
    this.now = new Date(start.clock.now()).toISOString();
    this.scheduleTime = start.clock.scheduleTime();
    this.workings = start.workings;
    this.directory = start.directory;
    this.#load = start.load;
    this.#settlingSteps = start.settlingSteps;
  }

  /** Whether what has been flushed discards enough to call for a backup. */
  get isDestructive(): boolean {
    return [...this.#originals].some(([id, facts]) => isDestructive(facts, this.#drafts.get(id)?.draft.facts));
  }

  async open(id: string): Promise<Draft> {
    this.#checkReach(id);
    const opened = this.#drafts.get(id);
    if (opened) return opened.draft;
    const base = this.directory.byId(id) && (await this.#load(id));
    if (!base)
      throw new NotFound({
        message: `There is no competition with the id ${id}.`,
        forPrograms: "GET /competitions lists them.",
      });
    this.#originals.set(id, base.facts);
    return this.#track(new Draft(this, base), base);
  }

  /** A competition as of the last flush. With no slug, the default one. */
  async read(slug: string | undefined): Promise<Snapshot> {
    const { id } = this.directory.require(slug);
    const snapshot = this.saved.get(id) ?? (await this.#load(id));
    if (!snapshot) throw new Error(`The directory lists ${id}, which is not stored.`);
    return snapshot;
  }

  /** Its row is written at the next flush. */
  create(competition: Competition): Draft {
    this.#checkReach(competition.id);
    return this.#track(new Draft(this, { facts: factsOf(competition), origin: null }), undefined);
  }

  /** Deletes a competition and all that belongs to it, but for its log. */
  async destroy(id: string): Promise<void> {
    this.#checkReach(id);
    await this.flush();
    await this.db.competition.delete({ where: { id } });
    this.#drafts.delete(id);
    this.saved.delete(id);
    this.directory = this.directory.without(id);
  }

  makeDefault(id: string): void {
    this.#checkReach(undefined);
    this.directory = this.directory.with({ defaultId: id });
  }

  /** For what belongs to no one competition: teams, tokens, policies. */
  announce(type: EventType, summary: string, data: Announcement["data"] = {}): void {
    this.#announcements.push({ type, summary, data });
  }

  /** Writes what has been drafted so far, so that rows in `db` can refer to it. The desk flushes before it commits. */
  async flush(): Promise<void> {
    const flushed = this.events.length;
    for (const { draft, base } of [...this.#drafts.values()]) await this.#save(draft, base);
    for (const announcement of this.#announcements.splice(0)) this.#log(announcement, null);
    await appendEvents(this.db, this.events.slice(flushed));
  }

  async #save(draft: Draft, base: Snapshot | undefined): Promise<void> {
    draft.settle();
    if (base && base.facts !== draft.facts) for (const step of this.#settlingSteps) await step(draft, base.facts);
    const { facts, origin } = draft;
    const announcements = draft.announcements.splice(0);
    if (announcements.length === 0) {
      if (facts === base?.facts) return;
      throw new Error(`An action changed ${facts.competition.slug} without announcing it.`);
    }

    if (base)
      announcements.push(
        ...championChanges(base.facts, facts),
        ...(await announceLostRecords(this.db, base.facts, facts)),
      );
    const { id } = facts.competition;
    let revision = base?.revision ?? (await this.#lastRevisionOf(id));
    for (const announcement of announcements) this.#log(announcement, { id, revision: ++revision });
    const state = draft.state && draft.state !== base?.state ? draft.state : randomBytes(20).toString("hex");
    const snapshot = { facts, origin, revision, state };
    await saveSnapshot(this.db, base?.facts, snapshot);

    this.#track(draft, snapshot);
    this.saved.set(id, snapshot);
    this.directory = this.directory.with({ listing: listingOf(snapshot) });
  }

  /** A competition that is deleted and then imported again carries on its log. */
  async #lastRevisionOf(competition_id: string): Promise<number> {
    const last = await this.db.event.findFirst({ where: { competition_id }, orderBy: { revision: "desc" } });
    return last?.revision ?? 0;
  }

  #log(announcement: Announcement, competition: { id: string; revision: number } | null): void {
    const id = this.directory.revision + 1;
    this.directory = this.directory.with({ revision: id });
    this.events.push({
      ...announcement,
      id,
      competition_id: competition?.id ?? null,
      revision: competition?.revision ?? id,
      at: this.now,
      actor: this.actor.name,
    });
  }

  #track(draft: Draft, base: Snapshot | undefined): Draft {
    this.#drafts.set(draft.facts.competition.id, { draft, base });
    return draft;
  }

  #checkReach(id: string | undefined): void {
    const tiedTo = this.actor.competition_id;
    if (tiedTo && tiedTo !== id) throw new Forbidden("This token is tied to one competition, and can change no other.");
  }
}
