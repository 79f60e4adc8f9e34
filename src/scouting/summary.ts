import { z } from "zod";
import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import type { Entry } from "../competition/facts/entry.ts";
import { Id } from "../competition/facts/fields.ts";
import type { Scene } from "../competition/views/scene.ts";
import { groupBy } from "../group-by.ts";
import { compareMatchNumbers, numberOfMatch } from "./match-number.ts";
import type { ScoutRecord } from "./records.ts";
import { Statistics, summarise } from "./statistics.ts";

export const Figures = z.object({
  records: z.int(),
  matches: z.int().describe("How many matches the records cover."),
  statistics: z.record(z.string(), Statistics).describe("By attribute path, such as auto.goals."),
});
export type Figures = z.infer<typeof Figures>;

export const TeamSummary = z
  .object({ code: z.string(), name: z.string(), team_id: Id, ...Figures.shape })
  .meta({ id: "TeamSummary" });
export type TeamSummary = z.infer<typeof TeamSummary>;

/** Scouts make matches in any order, so their numbers count for more than the timetable's. */
export function playingOrder({ progress }: Scene): SeatedMatch[] {
  const all = progress.matches.map((seated) => ({ seated, number: numberOfMatch(seated.match) }));
  return all
    .sort((a, b) =>
      a.number && b.number ? compareMatchNumbers(a.number, b.number) : Number(!b.number) - Number(!a.number),
    )
    .map(({ seated }) => seated);
}

export function inPlayingOrder(scene: Scene, records: readonly ScoutRecord[]): ScoutRecord[] {
  const byMatch = groupBy(records, ({ match_id }) => match_id);
  return playingOrder(scene).flatMap(({ match }) => byMatch.get(match.id) ?? []);
}

/** The records are one team's, in playing order. */
export function figuresOf(records: readonly ScoutRecord[]): Figures {
  const matches = new Set(records.map(({ match_id }) => match_id)).size;
  return { records: records.length, matches, statistics: summarise(records) };
}

export function summariesOf(scene: Scene, entries: readonly Entry[], records: readonly ScoutRecord[]): TeamSummary[] {
  const byEntry = groupBy(inPlayingOrder(scene, records), ({ entry_id }) => entry_id);
  return entries.map(({ id, code, name, team_id }) => ({ code, name, team_id, ...figuresOf(byEntry.get(id) ?? []) }));
}
