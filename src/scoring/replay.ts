import { z } from "zod";
import { Conflict, Refusal } from "../refusal.ts";
import { startingScore } from "./late-start.ts";
import type { Rules } from "./rules.ts";
import { afterGame, afterPeriod, afterPoint, afterSet, LOVE_ALL, playAt, Score, stretchOf } from "./score.ts";
import { servedBy } from "./serve.ts";
import { isMatchOver, Pair, SetScore, Side } from "./sets.ts";

/** Several times the longest tennis match on record. */
export const MAX_LOG_ENTRIES = 4000;

const Called = z.union([z.int().min(0), z.string().max(6)]);

/** What a scorer notes about a point. None of it changes the score. */
export const Labels = z
  .object({
    result: z.string().max(40),
    rally: z.int().min(0).max(10_000).describe("How many shots."),
    time: z.string().max(40),
    notes: z.string().max(200),
  })
  .partial();

/** `fixed` is a hard boundary: the score after this entry, whatever becomes of those before it. */
const Shared = Labels.extend({ fixed: Score.optional() });

export const PointFields = z
  .object({
    value: z.int().min(1).max(100).describe("What it is worth, in a timed period. By default, 1."),
    penalty: z.boolean().describe("It was awarded, not played."),
  })
  .partial();

export const StartFields = z
  .object({
    sets: z.array(SetScore).max(99),
    games: Pair.describe("In the set being played."),
    points: z.tuple([Called, Called]).describe("In the game being played: counted, or called as 15, 30, 40 and A."),
  })
  .partial();

export const LogEntry = z.discriminatedUnion("kind", [
  Shared.extend({ kind: z.literal("point"), winner: Side, server: Side.optional(), ...PointFields.shape }),
  Shared.extend({ kind: z.literal("game"), winner: Side }),
  Shared.extend({ kind: z.literal("set"), ...SetScore.shape }),
  Shared.extend({ kind: z.literal("end_period") }),
  Shared.extend({ kind: z.literal("start"), server: Side.optional(), ...StartFields.shape }),
]);
export type LogEntry = z.infer<typeof LogEntry>;

export interface Step {
  entry: LogEntry;
  /** With the server that the entry names, if it names one. */
  before: Score;
  after: Score;
  /** Why the entry is impossible where it stands. It then counts for nothing. */
  fault?: Refusal;
}

function withServer(rules: Rules, score: Score, entry: LogEntry): Score {
  if (entry.kind !== "point" || entry.server === undefined) return score;
  return { ...score, serve: servedBy(rules.serve, score.serve, entry.server, stretchOf(playAt(rules, score), score)) };
}

function applied(rules: Rules, score: Score, entry: LogEntry, index: number): Score {
  if (isMatchOver(rules, score.sets)) throw new Conflict("The match is over. Undo its last point to go on scoring.");
  switch (entry.kind) {
    case "point":
      return afterPoint(rules, score, entry);
    case "game":
      return afterGame(rules, score, entry.winner);
    case "set":
      return afterSet(rules, score, entry);
    case "end_period":
      return afterPeriod(rules, score);
    default:
      if (index > 0) throw new Conflict("Scoring has begun, and a start must come first. Undo back to the beginning.");
      return startingScore(rules, entry);
  }
}

/** The score after each entry of a log. */
export function replay(rules: Rules, entries: readonly LogEntry[]): Step[] {
  let score = LOVE_ALL;
  return entries.map((entry, index): Step => {
    const before = withServer(rules, score, entry);
    try {
      const reached = applied(rules, before, entry, index);
      score = entry.fixed ?? reached;
      return { entry, before, after: score };
    } catch (fault) {
      if (!(fault instanceof Refusal)) throw fault;
      score = entry.fixed ?? score;
      return { entry, before, after: score, fault };
    }
  });
}

export function scoreAfter(steps: readonly Step[]): Score {
  return steps.at(-1)?.after ?? LOVE_ALL;
}

/** A game, a tiebreak or a set ended with it. */
export function endsGame(rules: Rules, { before, after }: Step): boolean {
  return (
    after.sets.length > before.sets.length || (playAt(rules, after).kind !== "plain" && !after.points.some(Boolean))
  );
}
