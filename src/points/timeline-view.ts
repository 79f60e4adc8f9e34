import { z } from "zod";
import type { Scene } from "../competition/views/scene.ts";
import { NotFound } from "../refusal.ts";
import { endsGame, Labels, PointFields, scoreAfter } from "../scoring/replay.ts";
import { scoreboardOf } from "../scoring/scoreboard.ts";
import { SIDES } from "../scoring/sets.ts";
import { Statistics, statisticsFor } from "../scoring/statistics.ts";
import { EntryKind } from "./input.ts";
import type { Replayed } from "./score-view.ts";

export const TimelineEntry = z
  .object({
    number: z.int().describe("From 1."),
    kind: EntryKind,
    set: z.int().describe("The set that it was played in, from 1."),
    winner: z.string().optional(),
    server: z.string().optional(),
    scoreboard: z.string().describe("After it."),
    ends_game: z.boolean(),
    boundary: z.literal(true).optional(),
    ignored: z.literal(true).optional().describe("An edit before a hard boundary has made it impossible."),
    ...Labels.shape,
    notes: Labels.shape.notes.describe("Not shown to the public."),
    ...PointFields.shape,
  })
  .meta({ id: "TimelineEntry" });

export function viewTimeline({ audience }: Scene, { rules, teams, steps }: Replayed): z.infer<typeof TimelineEntry>[] {
  return steps.map((step, index) => {
    const { entry, before, after, fault } = step;
    const { serve, sets } = entry.kind === "start" ? after : before;
    const { kind, result, rally, time, notes } = entry;
    return {
      number: index + 1,
      kind,
      set: sets.length + 1,
      winner: "winner" in entry ? teams[entry.winner] : undefined,
      server: rules.serve === "none" ? undefined : teams[serve.side],
      scoreboard: scoreboardOf(rules, after),
      ends_game: endsGame(rules, step),
      boundary: entry.fixed && true,
      ignored: fault && true,
      result,
      rally,
      time,
      notes: audience === "public" ? undefined : notes,
      ...(entry.kind === "point" && { value: entry.value, penalty: entry.penalty }),
    };
  });
}

export const StatisticsView = z.object({ statistics: z.record(z.string(), Statistics).describe("By code.") });

export function viewStatistics({ seated, teams, steps }: Replayed, set?: number): z.infer<typeof StatisticsView> {
  const reached = scoreAfter(steps).sets.length + 1;
  if (set !== undefined && set > reached) throw new NotFound(`${seated.name} has not reached set ${set}.`);
  const counted = steps.filter(({ before }) => set === undefined || before.sets.length + 1 === set);
  return { statistics: Object.fromEntries(SIDES.map((side) => [teams[side], statisticsFor(counted, side)])) };
}
