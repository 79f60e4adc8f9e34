import { randomUUID } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { LRUCache } from "lru-cache";
import { NotFound } from "../refusal.ts";
import { Queue } from "../store/queue.ts";
import { explainStorageError, StorageFault } from "../store/storage-fault.ts";
import type { Database, Store } from "../store/store.ts";
import { Change, type SettlingStep } from "./change.ts";
import { type Clock, SYSTEM_CLOCK } from "./clock.ts";
import { Directory, type ServerRow } from "./directory.ts";
import type { Draft } from "./draft.ts";
import type { Actor } from "./event.ts";
import { sharingRows } from "./facts/unchanged.ts";
import { isSameVersion, type Listing, type Snapshot } from "./snapshot.ts";
import { loadSnapshot } from "./storage.ts";
import { Workings } from "./workings.ts";

const MAX_COMPETITIONS_IN_MEMORY = 100;
const SERVER = { id: 1 };

/** A spell in which the database does not answer. */
interface Outage {
  since: number;
  fault: unknown;
}

async function readServer(db: Database): Promise<ServerRow> {
  const server = await db.server.findUnique({ where: SERVER });
  if (!server) throw new StorageFault("The database is empty. If it is being restored, try again shortly.");
  return server;
}

/** The one way to read and change competitions: it holds them in memory and orders every write. */
export class Desk {
  #directory = Directory.EMPTY;
  #outage: Outage | undefined;
  /** Outlasts each transaction, so that memory is brought up to date before the next write begins. */
  readonly #turns = new Queue();
  readonly #snapshots = new LRUCache<string, Snapshot>({ max: MAX_COMPETITIONS_IN_MEMORY });
  readonly #loading = new WeakMap<Listing, Promise<Snapshot | undefined>>();
  readonly #listeners = new Set<() => void>();

  private constructor(
    readonly store: Store,
    readonly clock: Clock,
    private readonly settlingSteps: readonly SettlingStep[],
  ) {}

  static async open(
    store: Store,
    clock: Clock = SYSTEM_CLOCK,
    settlingSteps: readonly SettlingStep[] = [],
  ): Promise<Desk> {
    const desk = new Desk(store, clock, settlingSteps);
    await desk.sync();
    return desk;
  }

  get directory(): Directory {
    return this.#directory;
  }

  /** As the last `sync` found it. What is in memory is served all the while. */
  get outage(): Outage | undefined {
    return this.#outage;
  }

  /** A competition if it is in memory and up to date. With no slug, the default one. */
  peek(slug: string | undefined): Snapshot | undefined {
    return this.#held(this.#directory.find(slug));
  }

  async read(slug: string | undefined): Promise<Snapshot> {
    const listing = this.#directory.require(slug);
    const snapshot = this.#held(listing) ?? (await this.#fetch(listing));
    if (!snapshot) throw new NotFound(`The competition ${listing.slug} has been deleted.`);
    return snapshot;
  }

  /** Runs an action on the latest state, and commits its rows, events and revision together or not at all. */
  write<Result>(actor: Actor, action: (change: Change) => Result | Promise<Result>): Promise<Result> {
    return Workings.around((workings) => this.#attempt(actor, workings, action));
  }

  async #attempt<Result>(
    actor: Actor,
    workings: Workings,
    action: (change: Change) => Result | Promise<Result>,
  ): Promise<Result> {
    // In an outage writes fail side by side, instead of each waiting for all before it to time out.
    if (this.#outage) await this.sync();
    return this.#turns.add(async () => {
      if (this.#outage) throw this.#outage.fault;
      const { base, change, result } = await this.store.transact(async (db) => {
        const change = await this.#begin(db, actor, workings);
        const base = change.directory;
        const result = await action(change);
        await this.#finish(change, base);
        return { base, change, result };
      });
      // Otherwise a sync has seen this commit already, and perhaps later ones.
      if (this.#directory === base) this.#adopt(change.directory, change.saved.values());
      return result;
    });
  }

  /** A write to one competition. With no slug, the default one. */
  edit<Result>(
    actor: Actor,
    slug: string | undefined,
    action: (draft: Draft) => Result | Promise<Result>,
  ): Promise<Result> {
    return this.write(actor, async (change) => action(await change.open(change.directory.require(slug).id)));
  }

  /** Catches up with what other processes have written. It costs one small query when nothing has changed. */
  async sync(): Promise<void> {
    try {
      this.store.checkFile();
      const before = this.#directory;
      const server = await readServer(this.store.read);
      if (!before.isAt(server) && !this.#directory.isAt(server)) await this.store.snapshot((db) => this.#reload(db));
      this.#outage = undefined;
    } catch (error) {
      this.#outage = { since: this.#outage?.since ?? this.clock.now(), fault: explainStorageError(error) };
      throw this.#outage.fault;
    }
  }

  /** Calls the listener after each change of revision, here or elsewhere. Returns a function that stops it. */
  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Waits for the writes under way. */
  async close(): Promise<void> {
    await this.#turns.add(() => this.store.close());
  }

  async #begin(db: Database, actor: Actor, workings: Workings): Promise<Change> {
    // Raising the revision takes the lock on both databases, and shows whether another process wrote first.
    const raised = await db.server.update({ where: SERVER, data: { revision: { increment: 1 } } });
    const server = { ...raised, revision: raised.revision - 1 };
    // A new object even if nothing has changed, so that a sync that is still loading an earlier state gives way.
    const { directory, snapshots } = this.#directory.isAt(server)
      ? { directory: this.#directory.with({}), snapshots: [] }
      : await this.#load(db, server);
    this.#adopt(directory, snapshots);
    const load = async (id: string): Promise<Snapshot | undefined> =>
      this.#held(directory.byId(id)) ?? this.#hold(await loadSnapshot(db, id));
    return new Change({ db, actor, clock: this.clock, directory, workings, settlingSteps: this.settlingSteps, load });
  }

  async #finish(change: Change, base: Directory): Promise<void> {
    await change.flush();
    // A backup sees only what has been committed, and the lock keeps that as it is.
    if (change.isDestructive) change.backup ??= await this.store.backup({ label: "before-delete" });
    const { revision, defaultId } = change.directory;
    const stamp = revision === base.revision ? base.stamp : randomUUID();
    change.directory = change.directory.with({ stamp });
    await change.db.server.updateMany({ where: SERVER, data: { revision, stamp, default_competition_id: defaultId } });
  }

  async #reload(db: Database): Promise<void> {
    const before = this.#directory;
    const server = await readServer(db);
    if (before.isAt(server)) return;
    const { directory, snapshots } = await this.#load(db, server);
    // Otherwise a write has caught up meanwhile, under the lock.
    if (this.#directory === before) this.#adopt(directory, snapshots);
  }

  /** Competitions that are in memory move on with the directory, so that an outage leaves none of them unreadable. */
  async #load(db: Database, server: ServerRow): Promise<{ directory: Directory; snapshots: Snapshot[] }> {
    const directory = await Directory.load(db, server);
    const snapshots: Snapshot[] = [];
    for (const [id, held] of [...this.#snapshots]) {
      const listing = directory.byId(id);
      const fresh = listing && !isSameVersion(held, listing) && (await loadSnapshot(db, id));
      if (fresh) snapshots.push({ ...fresh, facts: sharingRows(held.facts, fresh.facts, isDeepStrictEqual) });
    }
    return { directory, snapshots };
  }

  #adopt(directory: Directory, snapshots: Iterable<Snapshot> = []): void {
    const isNews = !directory.isAt(this.#directory);
    this.#directory = directory;
    for (const snapshot of snapshots) this.#hold(snapshot);
    // Listeners run later, so that a fault in one cannot make a committed write look as if it had failed.
    if (isNews) for (const listener of this.#listeners) setImmediate(listener);
  }

  #held(listing: Listing | undefined): Snapshot | undefined {
    const snapshot = listing && this.#snapshots.get(listing.id);
    return isSameVersion(snapshot, listing) ? snapshot : undefined;
  }

  /** A load may finish after a later write, so only the version that the directory names is kept. */
  #hold(snapshot: Snapshot | undefined): Snapshot | undefined {
    const id = snapshot?.facts.competition.id ?? "";
    if (isSameVersion(snapshot, this.#directory.byId(id))) this.#snapshots.set(id, snapshot);
    return snapshot;
  }

  #fetch(listing: Listing): Promise<Snapshot | undefined> {
    const loading =
      this.#loading.get(listing) ??
      this.store
        .snapshot((db) => loadSnapshot(db, listing.id))
        .then((snapshot) => this.#hold(snapshot))
        .finally(() => this.#loading.delete(listing));
    this.#loading.set(listing, loading);
    return loading;
  }
}
