import { z } from "zod";
import { membersOf } from "../competition/entry-attributes.ts";
import type { Entry } from "../competition/facts/entry.ts";
import { Id } from "../competition/facts/fields.ts";
import type { Digest } from "./digest.ts";
import { amountOf, sumOf, tidy } from "./point-value.ts";
import { Component, Day, EventType, Gender, type Policy, type QualityWins } from "./policy.ts";
import { profileFor } from "./profiles.ts";
import type { FinishedDraw, Run } from "./runs.ts";

/** What one directory team earned in one draw: for how it finished, or for whom it beat. */
export const PointsAward = z
  .object({
    team_id: Id,
    name: z.string(),
    entry: z.string().describe("The code of the entry that earned it."),
    competition: z.string(),
    competition_name: z.string(),
    date: Day,
    level: z.string().optional(),
    draw: z.string(),
    division: z.string(),
    event_type: EventType,
    gender: Gender.optional(),
    age: z.string().optional(),
    place: z.int().optional().describe("The worst of the places that it shared, in its last stage."),
    wins: z.int(),
    profile: z.string().optional().describe("The name of the profile that paid its position points."),
    components: z.record(Component, z.number()),
    points: z.number(),
  })
  .meta({ id: "PointsAward" });
export type PointsAward = z.infer<typeof PointsAward>;

type Earning = Pick<PointsAward, "components" | "wins" | "place" | "profile">;

/** The rank of an entry of this draw, if it has one. */
export type RankOf = (draw: FinishedDraw, entry: Entry) => number | undefined;

const NOTHING = { position: 0, per_win: 0, bonus: 0, quality: 0 };

function finishEarning({ profiles = [] }: Policy, digest: Digest, draw: FinishedDraw, runs: readonly Run[]): Earning {
  const wins = runs.reduce((total, run) => total + run.wins.length, 0);
  const earning: Earning = { components: { ...NOTHING }, wins, place: runs.at(-1)?.place };
  const { components } = earning;
  let winsPaid = 0;
  for (const [index, run] of runs.entries()) {
    const participation = index === 0 ? ("first" as const) : ("later" as const);
    const occasion = { ...draw, ...run, level: digest.level, date: digest.end_date, participation };
    const profile = profileFor(profiles, occasion);
    if (!profile) continue;
    const { positions = {}, bonuses = [], max_wins = Infinity } = profile;
    const place = profile.require_win && wins === 0 ? undefined : run.place;
    // Keys that are whole numbers come in ascending order.
    const [, value] = Object.entries(positions).find(([worst]) => place !== undefined && place <= Number(worst)) ?? [];
    const position = amountOf(value, occasion) ?? 0;
    if (position > components.position) [components.position, earning.profile] = [position, profile.name];

    const earned = bonuses.filter(({ places }) => places.some((each) => each === place));
    components.bonus = Math.max(components.bonus, sumOf(earned.map(({ points }) => amountOf(points, occasion) ?? 0)));

    const perWin = position > 0 ? 0 : (amountOf(profile.per_win, occasion) ?? 0);
    const paid = perWin > 0 ? Math.max(0, Math.min(run.wins.length, max_wins - winsPaid)) : 0;
    components.per_win = tidy(components.per_win + paid * perWin);
    winsPaid += paid;
  }
  return earning;
}

/** Who is paid for an entry's results. */
export function earnersOf(policy: Policy, digest: Digest, draw: FinishedDraw, entry: Entry): Entry[] {
  const isShared = draw.event_type === "doubles" && policy.pair_points !== "pair" && entry.members.length > 0;
  return isShared ? membersOf(digest, entry) : [entry];
}

function awardsFor(policy: Policy, digest: Digest, draw: FinishedDraw, entry: Entry, earning: Earning): PointsAward[] {
  const earners = earnersOf(policy, digest, draw, entry);
  const components = { ...earning.components };
  if (earners.length > 1 && policy.pair_points === "half") {
    // Rounded as a running total, so that the parts add up to half of the whole.
    let whole = 0;
    for (const name of Component.options) {
      const before = Math.round(whole / 2);
      whole += components[name];
      components[name] = Math.round(whole / 2) - before;
    }
  }
  const { division, event_type, gender, age } = draw;
  return earners.map(({ team_id, name }) => ({
    team_id,
    name,
    entry: entry.code,
    competition: digest.slug,
    competition_name: digest.name,
    date: digest.end_date,
    level: digest.level,
    draw: draw.name,
    division,
    event_type,
    gender,
    age,
    place: earning.place,
    wins: earning.wins,
    profile: earning.profile,
    components,
    points: sumOf(Object.values(components)),
  }));
}

/** Position, per-win and bonus points. */
export function finishAwards(policy: Policy, digest: Digest): PointsAward[] {
  return digest.draws
    .flatMap((draw) =>
      [...draw.runs].flatMap(([id, runs]) =>
        awardsFor(policy, digest, draw, digest.entries.require(id), finishEarning(policy, digest, draw, runs)),
      ),
    )
    .filter(({ points }) => points > 0);
}

function qualityIn(rules: QualityWins, digest: Digest, draw: FinishedDraw, run: Run, rankOf: RankOf): number[] {
  return run.wins
    .flatMap(({ beaten, forfeit }) => (forfeit && !rules.include_forfeits ? [] : beaten))
    .map((id) => {
      const rank = Math.round(rankOf(draw, digest.entries.require(id)) ?? 0);
      const band = rules.bands.find(({ from, to }) => from <= rank && rank <= to);
      return amountOf(band?.points, { ...run, level: digest.level }) ?? 0;
    });
}

/** The cap is for each person over the whole competition, so their earlier draws use it up first. */
export function qualityAwards(policy: Policy, digest: Digest, rankOf: RankOf): PointsAward[] {
  const rules = policy.quality_wins;
  const paid = new Map<string, number>();
  const awards: PointsAward[] = [];
  for (const draw of digest.draws) {
    for (const [id, runs] of draw.runs) {
      const last = runs.at(-1);
      if (!rules || !last) continue;
      const quality = sumOf(runs.flatMap((run) => qualityIn(rules, digest, draw, run, rankOf)));
      const cap = amountOf(rules.cap, { ...last, level: digest.level }) ?? Infinity;
      const earning = { components: { ...NOTHING, quality }, wins: 0 };
      for (const award of awardsFor(policy, digest, draw, digest.entries.require(id), earning)) {
        const already = paid.get(award.team_id) ?? 0;
        const points = Math.min(award.points, tidy(cap - already));
        if (points <= 0) continue;
        paid.set(award.team_id, already + points);
        awards.push({ ...award, points, components: { ...NOTHING, quality: points } });
      }
    }
  }
  return awards;
}
