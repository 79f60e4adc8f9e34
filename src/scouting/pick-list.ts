import { z } from "zod";
import { requireEntry } from "../competition/lookup.ts";
import type { Scene } from "../competition/views/scene.ts";
import { compareText, rankBy } from "../order.ts";
import { BadRequest } from "../refusal.ts";
import { type Rating, ratingsOf } from "./opr.ts";
import type { ScoutRecord } from "./records.ts";
import { tidy } from "./statistics.ts";
import { summariesOf, TeamSummary } from "./summary.ts";

const RATINGS = ["opr", "dpr", "ccwm"] as const;
const MAX_CRITERIA = 20;
const WEIGHTED = /^(.+):([+-]?\d{1,9}(?:\.\d+)?)$/;

export const PickRules = z
  .object({
    by: z
      .string()
      .max(2000)
      .describe(
        "Attribute paths, or opr, dpr or ccwm, each with an optional weight: `goals:2,fouls:-1`. By default, opr.",
      ),
    statistic: z.enum(["mean", "median", "best", "worst", "trend", "count"]).describe("By default, mean."),
    order: z.enum(["desc", "asc"]).describe("By default, desc: the highest score first."),
    exclude: z.string().max(4000).describe("The codes of teams that are already picked, with commas between."),
  })
  .partial();
type PickRules = z.infer<typeof PickRules>;

export const Candidate = TeamSummary.extend({
  rank: z.int(),
  score: z.number().nullable().describe("The weighted sum. Null, and last, for a team that has none of the values."),
  values: z.record(z.string(), z.number().nullable()).describe("By criterion, before weighting. Null adds nothing."),
}).meta({ id: "PickListTeam" });
export type Candidate = z.infer<typeof Candidate>;

function itemsIn(list: string): string[] {
  return list.split(",").flatMap((item) => item.trim() || []);
}

export function pathsIn(summaries: readonly TeamSummary[]): string[] {
  return [...new Set(summaries.flatMap(({ statistics }) => Object.keys(statistics)))].sort(compareText);
}

function criteriaIn(by: string, paths: readonly string[]): { path: string; weight: number }[] {
  const choices = [...RATINGS, ...paths];
  const items = itemsIn(by);
  if (items.length === 0 || items.length > MAX_CRITERIA)
    throw new BadRequest(`by: give 1 to ${MAX_CRITERIA} criteria.`);
  return items.map((item) => {
    const [, path = item, weight = 1] = WEIGHTED.exec(item) ?? [];
    if (choices.includes(path)) return { path, weight: Number(weight) };
    const advice = `Choose from: ${choices.slice(0, 30).join(", ")}.`;
    throw new BadRequest(`by: no record has a number or a yes/no at ${path.slice(0, 100)}. ${advice}`);
  });
}

/** Every entry that is not excluded, best first, and the attribute paths that it could be ordered by. */
export function pickList(
  scene: Scene,
  records: readonly ScoutRecord[],
  { by = "opr", statistic = "mean", order = "desc", exclude = "" }: PickRules,
): { picks: Candidate[]; paths: string[] } {
  const taken = new Set(itemsIn(exclude).map((code) => requireEntry(scene.facts, code).code));
  const summaries = summariesOf(scene, scene.facts.entries.all, records);
  const paths = pathsIn(summaries);
  const criteria = criteriaIn(by, paths);
  const ratings = new Map<string, Rating>(ratingsOf(scene, records).ratings.map((rating) => [rating.code, rating]));

  function figureFor({ code, statistics }: TeamSummary, path: string): number | null {
    const rating = paths.includes(path) ? undefined : RATINGS.find((name) => name === path);
    if (rating) return ratings.get(code)?.[rating] ?? null;
    return Object.hasOwn(statistics, path) ? (statistics[path]?.[statistic] ?? null) : null;
  }

  const scored = summaries
    .filter(({ code }) => !taken.has(code))
    .map((summary) => {
      const parts = criteria.map(({ path, weight }) => ({ path, weight, value: figureFor(summary, path) }));
      const sum = parts.reduce((total, { weight, value }) => total + weight * (value ?? 0), 0);
      const score = parts.every(({ value }) => value === null) ? null : tidy(sum);
      return { ...summary, score, values: Object.fromEntries(parts.map(({ path, value }) => [path, value])) };
    });
  const sign = order === "asc" ? 1 : -1;
  const ranked = rankBy(scored, (a, b) =>
    a.score === null || b.score === null
      ? Number(a.score === null) - Number(b.score === null)
      : sign * (a.score - b.score),
  );
  return { picks: ranked.map(({ item, rank }) => ({ rank, ...item })), paths };
}
