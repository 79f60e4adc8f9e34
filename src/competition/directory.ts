import { compareText } from "../order.ts";
import { NotFound } from "../refusal.ts";
import type { Database } from "../store/store.ts";
import type { Listing } from "./snapshot.ts";
import { loadListings } from "./storage.ts";

export type ServerRow = Awaited<ReturnType<Database["server"]["findUniqueOrThrow"]>>;
export type TokenRow = Awaited<ReturnType<Database["token"]["findUniqueOrThrow"]>>;

interface Parts {
  revision: number;
  stamp: string | null;
  defaultId: string | null;
  listings: ReadonlyMap<string, Listing>;
  /** Those in use, by hash. */
  tokens: ReadonlyMap<string, TokenRow>;
}

export async function loadTokens(db: Database): Promise<Parts["tokens"]> {
  const rows = await db.token.findMany({ where: { revoked_at: null } });
  return new Map(rows.map((row) => [row.hash, row]));
}

/** The competitions and tokens on the server at one revision. It never changes; a write makes a new one. */
export class Directory {
  static readonly EMPTY = new Directory({
    revision: -1,
    stamp: null,
    defaultId: null,
    listings: new Map(),
    tokens: new Map(),
  });

  readonly #parts: Parts;
  #bySlug: ReadonlyMap<string, Listing> | undefined;

  private constructor(parts: Parts) {
    this.#parts = parts;
  }

  static async load(db: Database, { revision, stamp, default_competition_id }: ServerRow): Promise<Directory> {
    const listings = new Map((await loadListings(db)).map((listing) => [listing.id, listing]));
    const tokens = await loadTokens(db);
    return new Directory({ revision, stamp, defaultId: default_competition_id, listings, tokens });
  }

  /** Counts every event on the server. */
  get revision(): number {
    return this.#parts.revision;
  }

  get stamp(): string | null {
    return this.#parts.stamp;
  }

  get defaultId(): string | null {
    return this.#parts.defaultId;
  }

  /** By slug. */
  get all(): Listing[] {
    return [...this.#parts.listings.values()].sort((a, b) => compareText(a.slug, b.slug));
  }

  /** After a restore the same revisions are used again, so the number alone cannot say. */
  isAt({ revision, stamp }: Pick<ServerRow, "revision" | "stamp">): boolean {
    return revision === this.#parts.revision && stamp === this.#parts.stamp;
  }

  byId(id: string): Listing | undefined {
    return this.#parts.listings.get(id);
  }

  /** With no slug, the default competition. */
  find(slug: string | undefined): Listing | undefined {
    if (slug === undefined) return this.byId(this.#parts.defaultId ?? "");
    this.#bySlug ??= new Map([...this.#parts.listings.values()].map((listing) => [listing.slug, listing]));
    return this.#bySlug.get(slug);
  }

  require(slug: string | undefined): Listing {
    const listing = this.find(slug);
    if (listing) return listing;
    const known = this.all.slice(0, 10).map((each) => each.slug);
    throw new NotFound(`There is no competition ${slug ?? "yet"}. Choose one of: ${known.join(", ")}.`);
  }

  tokenByHash(hash: string): TokenRow | undefined {
    return this.#parts.tokens.get(hash);
  }

  with({ listing, ...changes }: Partial<Omit<Parts, "listings">> & { listing?: Listing }): Directory {
    const { listings } = this.#parts;
    return new Directory({
      ...this.#parts,
      ...changes,
      listings: listing ? new Map(listings).set(listing.id, listing) : listings,
    });
  }

  /** The tokens that are tied to a competition go with it. */
  without(id: string): Directory {
    const listings = new Map(this.#parts.listings);
    listings.delete(id);
    const tokens = new Map([...this.#parts.tokens].filter(([, token]) => token.competition_id !== id));
    return new Directory({ ...this.#parts, listings, tokens });
  }
}
