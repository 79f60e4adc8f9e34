import { compareText } from "../order.ts";
import { NotFound } from "../refusal.ts";
import type { Database } from "../store/store.ts";
import type { Listing } from "./snapshot.ts";
import { loadListings } from "./storage.ts";

/** The competitions on the server at one revision. It never changes; a write makes a new one. */
export class Directory {
  static readonly EMPTY = new Directory(-1, null, new Map());

  readonly #byId: ReadonlyMap<string, Listing>;
  #bySlug: ReadonlyMap<string, Listing> | undefined;

  private constructor(
    /** Counts every event on the server. */
    readonly revision: number,
    readonly defaultId: string | null,
    byId: ReadonlyMap<string, Listing>,
  ) {
    this.#byId = byId;
  }

  static async load(db: Database, revision: number, defaultId: string | null): Promise<Directory> {
    const listings = await loadListings(db);
    return new Directory(revision, defaultId, new Map(listings.map((listing) => [listing.id, listing])));
  }

  /** By slug. */
  get all(): Listing[] {
    return [...this.#byId.values()].sort((a, b) => compareText(a.slug, b.slug));
  }

  byId(id: string): Listing | undefined {
    return this.#byId.get(id);
  }

  /** With no slug, the default competition. */
  find(slug: string | undefined): Listing | undefined {
    if (slug === undefined) return this.#byId.get(this.defaultId ?? "");
    this.#bySlug ??= new Map([...this.#byId.values()].map((listing) => [listing.slug, listing]));
    return this.#bySlug.get(slug);
  }

  require(slug: string | undefined): Listing {
    const listing = this.find(slug);
    if (listing) return listing;
    const known = this.all.slice(0, 10).map((each) => each.slug);
    throw new NotFound(`There is no competition ${slug ?? "yet"}. Choose one of: ${known.join(", ")}.`);
  }

  with(changes: { revision?: number; defaultId?: string; listing?: Listing }): Directory {
    const { revision = this.revision, defaultId = this.defaultId, listing } = changes;
    return new Directory(revision, defaultId, listing ? new Map(this.#byId).set(listing.id, listing) : this.#byId);
  }

  without(id: string): Directory {
    const byId = new Map(this.#byId);
    byId.delete(id);
    return new Directory(this.revision, this.defaultId, byId);
  }
}
