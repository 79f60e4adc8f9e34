import { z } from "zod";
import { Id, Slug } from "../competition/facts/fields.ts";
import { compareText, rankBy } from "../order.ts";
import { PointsAward } from "./awards.ts";
import { tidy } from "./point-value.ts";
import { Age, type Bucket, Day, EventType, Gender, type ListRules, type TieBreak } from "./policy.ts";

const DAY_MS = 86_400_000;
const ONE_BUCKET: Bucket[] = [{ name: "Results" }];

export const Selection = z
  .object({
    as_of: Day.describe("By default, today."),
    event_type: EventType,
    gender: Gender,
    age: Age,
    division: Slug,
  })
  .partial();
export type Selection = z.infer<typeof Selection>;
export type DatedSelection = Selection & { as_of: string };

export const RankingRow = z
  .object({
    rank: z.int(),
    team_id: Id,
    name: z.string(),
    points: z.number(),
    buckets: z.array(z.number()).describe("The points from each bucket, in the policy's order."),
    results: z.int().describe("How many results count."),
    highest_result: z.number(),
    wins: z.int().describe("In the results that count."),
    below_minimum: z.boolean(),
  })
  .meta({ id: "RankingRow" });
export type RankingRow = z.infer<typeof RankingRow>;

const Valued = z.object({ award: PointsAward, value: z.number().describe("What it is worth in this bucket.") });
type Valued = z.infer<typeof Valued>;

export const BucketBreakdown = z.object({
  name: z.string(),
  points: z.number(),
  counting: z.array(Valued),
  dropped: z.array(Valued.extend({ reason: z.enum(["best_of", "level_limit"]) })),
});
export type BucketBreakdown = z.infer<typeof BucketBreakdown>;

const FIGURES = { highest_result: "highest_result", most_results: "results", most_wins: "wins" } as const;

export function daysBefore(day: string, days: number): string {
  return new Date(Date.parse(day) - days * DAY_MS).toISOString().slice(0, 10);
}

export function firstDayOf({ rolling_days }: ListRules, as_of: string): string | undefined {
  return rolling_days === undefined ? undefined : daysBefore(as_of, rolling_days);
}

export function bucketsOf({ buckets = ONE_BUCKET }: ListRules): Bucket[] {
  return buckets;
}

/** Whether an award is of the selected kind, and had been earned by the day. It may have expired since. */
export function isSelected(award: PointsAward, { as_of, event_type, gender, age, division }: DatedSelection): boolean {
  return (
    award.date <= as_of &&
    (event_type === undefined || award.event_type === event_type) &&
    (gender === undefined || award.gender === gender) &&
    (age === undefined || award.age === age.toUpperCase()) &&
    (division === undefined || award.division === division)
  );
}

function fill(bucket: Bucket, awards: readonly PointsAward[]): BucketBreakdown {
  const { name, event_types, components, best = 0, max_per_level = {} } = bucket;
  const valued: Valued[] = [];
  for (const award of awards) {
    if (event_types && !event_types.includes(award.event_type)) continue;
    const value = components ? tidy(components.reduce((sum, part) => sum + award.components[part], 0)) : award.points;
    if (value > 0) valued.push({ award, value });
  }
  // Of two that are worth the same, the later counts, since it will count for longer.
  valued.sort((a, b) => b.value - a.value || compareText(b.award.date, a.award.date));

  const filled: BucketBreakdown = { name, points: 0, counting: [], dropped: [] };
  const room = new Map<string | undefined, number>(Object.entries(max_per_level));
  for (const result of valued) {
    const left = room.get(result.award.level);
    if (left === 0) filled.dropped.push({ ...result, reason: "level_limit" });
    else if (best > 0 && filled.counting.length === best) filled.dropped.push({ ...result, reason: "best_of" });
    else {
      if (left !== undefined) room.set(result.award.level, left - 1);
      filled.counting.push(result);
      filled.points = tidy(filled.points + result.value);
    }
  }
  return filled;
}

/** One team's current awards, bucket by bucket. A list's row is made from this, so the two cannot differ. */
export function breakDown(rules: ListRules, awards: readonly PointsAward[]): BucketBreakdown[] {
  return bucketsOf(rules).map((bucket) => fill(bucket, awards));
}

function rowOf(rules: ListRules, team_id: string, awards: readonly PointsAward[]): RankingRow {
  const buckets = breakDown(rules, awards);
  const counted = new Set<PointsAward>();
  let [points, highest_result, wins] = [0, 0, 0];
  for (const bucket of buckets) {
    points += bucket.points;
    highest_result = Math.max(highest_result, bucket.counting[0]?.value ?? 0);
    for (const { award } of bucket.counting) counted.add(award);
  }
  for (const award of counted) wins += award.wins;
  return {
    rank: 0,
    team_id,
    name: awards.reduce((latest, award) => (award.date >= latest.date ? award : latest)).name,
    points: tidy(points),
    buckets: buckets.map((bucket) => bucket.points),
    results: counted.size,
    highest_result,
    wins,
    below_minimum: counted.size < (rules.min_results ?? 0),
  };
}

function comparing(tieBreaks: readonly TieBreak[]): (a: RankingRow, b: RankingRow) => number {
  const figures = tieBreaks.map((name) => FIGURES[name]);
  return (a, b) => b.points - a.points || figures.reduce((order, figure) => order || b[figure] - a[figure], 0);
}

/** Everybody with a current award, best first. Those who share a rank are listed by name. */
export function rankingList(rules: ListRules, awards: readonly PointsAward[], selection: DatedSelection): RankingRow[] {
  const firstDay = firstDayOf(rules, selection.as_of) ?? "";
  const byTeam = new Map<string, PointsAward[]>();
  for (const award of awards) {
    if (award.date < firstDay || !isSelected(award, selection)) continue;
    if (!byTeam.get(award.team_id)?.push(award)) byTeam.set(award.team_id, [award]);
  }
  const compare = comparing(rules.tie_breaks ?? []);
  const rows = Array.from(byTeam, ([team_id, own]) => rowOf(rules, team_id, own));
  rows.sort((a, b) => compare(a, b) || compareText(a.name, b.name) || compareText(a.team_id, b.team_id));
  return rankBy(rows, compare).map(({ item, rank }) => Object.assign(item, { rank }));
}
