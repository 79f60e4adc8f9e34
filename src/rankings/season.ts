import { LRUCache } from "lru-cache";
import { Ratings } from "../competition/derive/ratings.ts";
import { ratingOf } from "../competition/entry-attributes.ts";
import { USUAL_RATING_PATH } from "../competition/facts/division.ts";
import { Conflict } from "../refusal.ts";
import { meanOf } from "../scoring/ratings.ts";
import { earnersOf, finishAwards, type PointsAward, qualityAwards, type RankOf } from "./awards.ts";
import type { Digest } from "./digest.ts";
import { type DatedSelection, daysBefore, type RankingRow, rankingList } from "./list.ts";
import type { StoredPolicy } from "./policies.ts";

const MAX_LISTS_KEPT = 8;

interface Paid {
  finish: PointsAward[];
  quality: PointsAward[];
}

/** One policy over one version of each of its competitions. It never changes, so keeps whatever it works out. */
export class Season {
  readonly awards: PointsAward[];
  readonly #paid = new Map<Digest, Paid>();
  readonly #lists = new LRUCache<string, RankingRow[]>({ max: MAX_LISTS_KEPT });
  #ratings: Ratings | undefined;

  /** `digests` come earliest first. `earlier` is the same policy's last season, whose sums may serve again. */
  constructor(
    readonly policy: StoredPolicy,
    readonly digests: readonly Digest[],
    readonly today: string,
    earlier?: Season,
  ) {
    const known = earlier ? earlier.#paid : new Map<Digest, Paid>();
    const finishes = digests.map((digest) => known.get(digest)?.finish ?? finishAwards(policy, digest));
    const { ranking = "start" } = policy.quality_wins ?? {};
    const latest = ranking === "latest" && this.#ranksIn(finishes.flat(), today);
    const awards: PointsAward[] = [];
    let isPastUnchanged = true;
    for (const [index, digest] of digests.entries()) {
      isPastUnchanged &&= earlier?.digests[index] === digest;
      const rankOf: RankOf =
        typeof ranking === "object"
          ? (_, entry): number | undefined => ratingOf(digest, entry, ranking.path)
          : (latest || this.#ranksIn(awards, daysBefore(digest.start_date, 1)))(digest);
      const stillHolds = typeof ranking === "object" || (ranking === "start" && isPastUnchanged);
      const quality = (stillHolds && known.get(digest)?.quality) || qualityAwards(policy, digest, rankOf);
      const finish = finishes[index] ?? [];
      this.#paid.set(digest, { finish, quality });
      for (const award of [...finish, ...quality]) awards.push(award);
    }
    this.awards = awards;
  }

  list(selection: DatedSelection): RankingRow[] {
    const { as_of, event_type, gender, age, division } = selection;
    const key = JSON.stringify([as_of, event_type, gender, age, division]);
    const rows = this.#lists.get(key) ?? rankingList(this.policy.list ?? {}, this.awards, selection);
    this.#lists.set(key, rows);
    return rows;
  }

  /** From the competitions that had begun by the day. */
  ratings(as_of: string): Ratings {
    const { slug, ratings: rules } = this.policy;
    if (!rules)
      throw new Conflict({
        message: `The policy ${slug} keeps no ratings.`,
        forPrograms: 'Give it some, such as {"scale": "elo"}.',
      });
    const begun = this.digests.filter(({ start_date }) => start_date <= as_of);
    const replay = (): Ratings =>
      begun.reduce(
        (ratings, digest) => ratings.play(digest, digest.rated),
        new Ratings(rules.scale, rules.path ?? USUAL_RATING_PATH),
      );
    if (begun.length < this.digests.length) return replay();
    this.#ratings ??= replay();
    return this.#ratings;
  }

  /** Ranks in the list for a draw's own event type and category. A pair has the mean of its ranked members'. */
  #ranksIn(awards: readonly PointsAward[], as_of: string): (digest: Digest) => RankOf {
    const lists = new Map<string, Map<string, number>>();
    return (digest) => (draw, entry) => {
      const { event_type, gender, age } = draw;
      const key = `${event_type} ${gender} ${age}`;
      const rows = (): RankingRow[] => rankingList(this.policy.list ?? {}, awards, { as_of, event_type, gender, age });
      const ranks = lists.get(key) ?? new Map(rows().map(({ team_id, rank }) => [team_id, rank]));
      lists.set(key, ranks);
      const own = earnersOf(this.policy, digest, draw, entry).flatMap(({ team_id }) => ranks.get(team_id) ?? []);
      return own.length > 0 ? meanOf(own) : undefined;
    };
  }
}
