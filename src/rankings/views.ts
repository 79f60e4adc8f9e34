import { z } from "zod";
import { Ratings, ratedMatchesIn } from "../competition/derive/ratings.ts";
import { Id, Slug } from "../competition/facts/fields.ts";
import type { Scene } from "../competition/views/scene.ts";
import { compareText, rankBy } from "../order.ts";
import { NotFound } from "../refusal.ts";
import { ScaleName, toElo } from "../scoring/ratings.ts";
import { PointsAward } from "./awards.ts";
import { BucketBreakdown, breakDown, bucketsOf, firstDayOf, isSelected, RankingRow, type Selection } from "./list.ts";
import { Day, EventType, Gender } from "./policy.ts";
import type { Season } from "./season.ts";

const Period = z.object({ as_of: Day, first_day: z.string().optional().describe("Earlier results have expired.") });

export const RankingList = Period.extend({
  buckets: z.array(z.string()),
  categories: z
    .object({ event_type: z.array(EventType), gender: z.array(Gender), age: z.array(z.string()) })
    .describe("The values of each filter that some award has."),
  competitions: z
    .array(z.object({ slug: Slug, name: z.string(), level: z.string().optional(), start_date: Day, end_date: Day }))
    .describe("Those that the policy counts, earliest first."),
  rankings: z.array(RankingRow),
}).meta({ id: "RankingList" });

export const Breakdown = Period.extend({
  ...RankingRow.pick({ team_id: true, name: true, points: true }).shape,
  rank: z.int().optional().describe("Missing once every result has expired."),
  buckets: z.array(BucketBreakdown),
  expired: z.array(PointsAward),
}).meta({ id: "RankingBreakdown" });

export const RatingList = z
  .object({
    scale: ScaleName,
    ratings: z.array(
      z.object({
        rank: z.int(),
        team_id: Id,
        name: z.string(),
        start: z.number(),
        rating: z.number(),
        won: z.int(),
        lost: z.int(),
      }),
    ),
  })
  .meta({ id: "RatingList" });

export function viewList(season: Season, selection: Selection): z.infer<typeof RankingList> {
  const { as_of = season.today } = selection;
  const rules = season.policy.list ?? {};
  const draws = season.digests.flatMap((digest) => digest.draws);
  const distinct = <Value>(values: (Value | undefined)[]): Value[] =>
    [...new Set(values)].filter((value) => value !== undefined).sort();
  return {
    as_of,
    first_day: firstDayOf(rules, as_of),
    buckets: bucketsOf(rules).map(({ name }) => name),
    categories: {
      event_type: distinct(draws.map(({ event_type }) => event_type)),
      gender: distinct(draws.map(({ gender }) => gender)),
      age: distinct(draws.map(({ age }) => age)),
    },
    competitions: season.digests.map(({ slug, name, level, start_date, end_date }) => ({
      slug,
      name,
      level,
      start_date,
      end_date,
    })),
    rankings: season.list({ ...selection, as_of }),
  };
}

export function viewBreakdown(season: Season, team_id: string, selection: Selection): z.infer<typeof Breakdown> {
  const dated = { ...selection, as_of: selection.as_of ?? season.today };
  const { slug, list: rules = {} } = season.policy;
  const own = season.awards.filter((award) => award.team_id === team_id && isSelected(award, dated));
  const row = season.list(dated).find((each) => each.team_id === team_id);
  const name = row?.name ?? own.at(-1)?.name;
  if (name === undefined) {
    throw new NotFound({
      message: `The team ${team_id} has no points here.`,
      forPrograms: `GET /rankings/${slug}/list lists those that have.`,
    });
  }
  const first_day = firstDayOf(rules, dated.as_of);
  const hasExpired = ({ date }: PointsAward): boolean => date < (first_day ?? "");
  const current = own.filter((award) => !hasExpired(award));
  return {
    as_of: dated.as_of,
    first_day,
    team_id,
    name,
    rank: row?.rank,
    points: row?.points ?? 0,
    buckets: breakDown(rules, current),
    expired: own.filter(hasExpired).reverse(),
  };
}

/** Latest competition first, and within each the highest first. */
export function viewPoints({ awards, digests, policy }: Season, competition: string | undefined): PointsAward[] {
  if (competition !== undefined && !digests.some(({ slug }) => slug === competition)) {
    throw new NotFound(
      `The policy ${policy.slug} counts no competition ${competition}. See its competitions and where.`,
    );
  }
  return awards
    .filter((award) => award.competition === (competition ?? award.competition))
    .sort((a, b) => compareText(b.date, a.date) || compareText(a.competition, b.competition) || b.points - a.points);
}

/** Those who have played, best first. */
export function viewRatings({ scale, byTeam }: Ratings): z.infer<typeof RatingList> {
  const rows = [...byTeam].map(([team_id, rating]) => ({ team_id, ...rating }));
  rows.sort((a, b) => compareText(a.name, b.name) || compareText(a.team_id, b.team_id));
  const ranked = rankBy(rows, (a, b) => toElo(scale, b.rating) - toElo(scale, a.rating));
  return { scale, ratings: ranked.map(({ item, rank }) => ({ ...item, rank })) };
}

export function ratingsIn({ facts, progress }: Scene, scale: ScaleName, path: string): Ratings {
  return new Ratings(scale, path).play(facts, ratedMatchesIn(facts, progress));
}
