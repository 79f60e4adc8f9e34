import { isDeepStrictEqual } from "node:util";
import { LRUCache } from "lru-cache";
import type { Directory } from "../competition/directory.ts";
import { lastLapse } from "../competition/publishing/levels.ts";
import { isSameVersion, type Listing, type Snapshot, type Version } from "../competition/snapshot.ts";
import type { Audience } from "../competition/views/scene.ts";
import { compareText } from "../order.ts";
import { localDate } from "../schedule/moment.ts";
import { type Digest, digestOf } from "./digest.ts";
import { isListedBy, passesWhere, type StoredPolicy } from "./policies.ts";
import { Season } from "./season.ts";

const MAX_SEASONS_KEPT = 32;
/** In every time zone the date changes on a quarter of an hour. */
const QUARTER_HOUR_MS = 900_000;

/** The desk, or a write under way. */
interface Competitions {
  readonly directory: Directory;
  read(slug: string): Promise<Snapshot>;
}

/** The latest of the competitions' own dates, so that one that has just ended counts wherever it was played. */
function todayIn(listings: readonly Listing[], ms: number): string {
  const dateIn = (zone: string): string => localDate(zone, { ms, offset: 0 });
  const dates = [...new Set(listings.map(({ timezone }) => timezone))].map(dateIn);
  return dates.sort().at(-1) ?? dateIn("UTC");
}

/** When the clock alone may next change a season: by lifting an embargo, or by starting a new day. */
export function lapseOf({ digests }: Season, now: number): number {
  const nextQuarter = (Math.floor(now / QUARTER_HOUR_MS) + 1) * QUARTER_HOUR_MS;
  return digests.reduce((first, { until }) => Math.min(first, until), nextQuarter);
}

/**
 * What one audience sees of each policy's season. A competition is digested once for each version, and its digest
 * outlasts its place in the desk's memory, so a list loads only the competitions that have changed.
 */
export class Seasons {
  readonly #digests = new Map<string, Version & { digest: Digest; since: number }>();
  readonly #seasons = new LRUCache<string, Season>({ max: MAX_SEASONS_KEPT });

  constructor(readonly audience: Audience) {}

  async of(source: Competitions, policy: StoredPolicy, now: number): Promise<Season> {
    for (const id of this.#digests.keys()) if (!source.directory.byId(id)) this.#digests.delete(id);
    const listings = source.directory.all.filter(({ slug, origin }) => isListedBy(policy, slug, origin));
    const digests: Digest[] = [];
    for (const { id } of listings) {
      const digest = await this.#digest(source, id, now);
      if (digest && passesWhere(policy, digest.attributes)) digests.push(digest);
    }
    digests.sort((a, b) => compareText(a.start_date, b.start_date) || compareText(a.slug, b.slug));

    const today = todayIn(listings, now);
    const last = this.#seasons.get(policy.slug);
    const earlier = isDeepStrictEqual(last?.policy, policy) ? last : undefined;
    const isCurrent =
      earlier?.today === today &&
      earlier.digests.length === digests.length &&
      digests.every((digest, index) => digest === earlier.digests[index]);
    const season = isCurrent ? earlier : new Season(policy, digests, today, earlier);
    this.#seasons.set(policy.slug, season);
    return season;
  }

  /** Undefined for a competition that was deleted while another was loading. */
  async #digest(source: Competitions, id: string, now: number): Promise<Digest | undefined> {
    const [listing, known] = [source.directory.byId(id), this.#digests.get(id)];
    if (!listing) return undefined;
    // If the clock has been set back, an embargo that had lapsed may hold again.
    if (known && isSameVersion(known, listing) && known.since <= now && now < known.digest.until) return known.digest;
    const { facts, revision, state } = await source.read(listing.slug);
    const digest = digestOf(facts, this.audience, now);
    this.#digests.set(id, { revision, state, digest, since: lastLapse(facts, now) });
    return digest;
  }
}
