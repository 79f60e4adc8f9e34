import { z } from "zod";
import type { Facts } from "../competition/facts/facts.ts";
import type { Database } from "../store/store.ts";

/** A part of matchdesk that only some events use. */
export const Feature = z
  .enum([
    "timetable",
    "delays",
    "venue",
    "score_sheets",
    "courts",
    "point_scoring",
    "team_ties",
    "polls",
    "pools",
    "scouting",
    "rankings",
    "publishing",
    "announcements",
  ])
  .meta({ id: "Feature" });
export type Feature = z.infer<typeof Feature>;

function hasRule({ stages, matches }: Facts, rule: "match_format" | "tie_format"): boolean {
  return stages.all.some(({ options }) => options[rule]) || matches.all.some(({ rules }) => rules[rule]);
}

export function hasCourts({ arenas }: Facts): boolean {
  return arenas.all.some(({ hours }) => hours.length > 0);
}

export function hasPolls({ polls, poll_settings, stages }: Facts): boolean {
  return polls.size + poll_settings.size > 0 || stages.all.some(({ format }) => format === "rolling");
}

/** Those that a competition holds something of, whatever its preset. */
export async function featuresIn(facts: Facts, db: Database): Promise<Feature[]> {
  const any = { where: { competition_id: facts.competition.id }, select: { id: true } } as const;
  const isTimed = facts.periods.size > 0 || facts.matches.all.some(({ start_time }) => start_time !== null);
  const holds: Record<Feature, unknown> = {
    timetable: isTimed,
    delays: isTimed || hasCourts(facts) || facts.delays.size,
    venue: facts.arenas.all.some(({ hours }) => hours.length === 0) || facts.corners.size || facts.locations.size,
    score_sheets: facts.score_sheets.size,
    courts: hasCourts(facts) || facts.bookings.size,
    point_scoring: hasRule(facts, "match_format") || hasRule(facts, "tie_format") || facts.point_logs.size,
    team_ties: hasRule(facts, "tie_format"),
    polls: hasPolls(facts),
    pools: await db.pool.findFirst(any),
    scouting: await db.scoutRecord.findFirst(any),
    rankings: await db.rankingPolicy.count(),
    publishing: facts.publication.size,
    announcements: facts.announcements.size,
  };
  return Feature.options.filter((feature) => holds[feature]);
}
