import { LRUCache } from "lru-cache";
import { NotFound } from "../refusal.ts";
import { Queue } from "../store/queue.ts";
import type { Database, Store } from "../store/store.ts";
import { Change } from "./change.ts";
import { type Clock, SYSTEM_CLOCK } from "./clock.ts";
import { Directory } from "./directory.ts";
import type { Draft } from "./draft.ts";
import type { Actor } from "./event.ts";
import { isSameVersion, type Listing, type Snapshot } from "./snapshot.ts";
import { loadSnapshot } from "./storage.ts";

const MOST_COMPETITIONS_IN_MEMORY = 100;
const SERVER = { id: 1 };

/** The one way to read and change competitions: it holds them in memory and orders every write. */
export class Desk {
  #directory = Directory.EMPTY;
  /** Outlasts each transaction, so that memory is brought up to date before the next write begins. */
  readonly #turns = new Queue();
  readonly #snapshots = new LRUCache<string, Snapshot>({ max: MOST_COMPETITIONS_IN_MEMORY });
  readonly #loading = new WeakMap<Listing, Promise<Snapshot | undefined>>();
  readonly #listeners = new Set<() => void>();

  private constructor(
    readonly store: Store,
    readonly clock: Clock,
  ) {}

  static async open(store: Store, clock: Clock = SYSTEM_CLOCK): Promise<Desk> {
    const desk = new Desk(store, clock);
    await desk.sync();
    return desk;
  }

  get directory(): Directory {
    return this.#directory;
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
    return this.#turns.add(async () => {
      const { change, result } = await this.store.transact(async (db) => {
        const change = await this.#begin(db, actor);
        const result = await action(change);
        await change.flush();
        const { revision, defaultId } = change.directory;
        await db.server.updateMany({ where: SERVER, data: { revision, default_competition_id: defaultId } });
        return { change, result };
      });
      for (const [id, snapshot] of change.saved) this.#snapshots.set(id, snapshot);
      this.#adopt(change.directory);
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
    const { revision } = await this.store.read.server.findUniqueOrThrow({ where: SERVER });
    if (revision === this.#directory.revision) return;
    await this.#turns.add(() =>
      this.store.snapshot(async (db) => {
        const server = await db.server.findUniqueOrThrow({ where: SERVER });
        await this.#catchUp(db, server.revision, server.default_competition_id);
      }),
    );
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

  async #begin(db: Database, actor: Actor): Promise<Change> {
    // Raising the revision takes the lock on both databases, and shows whether another process wrote first.
    const server = await db.server.update({ where: SERVER, data: { revision: { increment: 1 } } });
    await this.#catchUp(db, server.revision - 1, server.default_competition_id);
    const load = async (id: string): Promise<Snapshot | undefined> =>
      this.#held(this.#directory.byId(id)) ?? this.#hold(await loadSnapshot(db, id));
    return new Change({ db, actor, clock: this.clock, directory: this.#directory, load });
  }

  async #catchUp(db: Database, revision: number, defaultId: string | null): Promise<void> {
    if (revision !== this.#directory.revision) this.#adopt(await Directory.load(db, revision, defaultId));
  }

  #adopt(directory: Directory): void {
    const isNews = directory.revision !== this.#directory.revision;
    this.#directory = directory;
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
