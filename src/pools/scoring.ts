import { z } from "zod";
import { BadRequest, Conflict } from "../refusal.ts";
import { type Extent, PickPoints, PickPointsInput, readPickPoints, UNITS_PER_POINT } from "../scoring/pick-points.ts";
import type { Bracket, Game, Team } from "./bracket.ts";

const SystemName = z.string().min(1).max(64).describe("One of the stage's own systems, or a built-in one.");

export const Scoring = z.union([SystemName, PickPoints]);
export type Scoring = z.infer<typeof Scoring>;

export const ScoringInput = z.union([SystemName, PickPointsInput]);

type Systems = Readonly<Record<string, PickPoints>>;

/** What a correct pick earns, in whole units. */
export interface Tariff {
  points(game: Game, team: Team): number;
  bonus(game: Game): number;
}

interface Strategy {
  /** By round. Those with a list are defined for that many rounds at most. */
  base: readonly number[] | ((round: number) => number);
  seed?: "added" | "multiplied";
}

/** bracket.club's usual doubling, then the strategies of the Ruby tournament gem. */
const STRATEGIES = new Map<string, Strategy>([
  ["standard", { base: (round) => 10 * 2 ** (round - 1) }],
  ["basic", { base: (round) => 2 * round }],
  ["upset", { base: [3, 5, 11, 19, 30, 40], seed: "added" }],
  ["josh_patashnik", { base: [1, 2, 4, 8, 16, 32], seed: "multiplied" }],
  ["tweaked_josh_patashnik", { base: [1, 2, 4, 8, 12, 22], seed: "multiplied" }],
  ["constant_value", { base: () => 1 }],
  ["world_cup_soccer", { base: [0, 0, 1, 2, 4, 8] }],
]);

function extentOf({ rounds, teams, lengths }: Bracket): Extent {
  return { rounds, seeds: Math.max(...teams.map(({ seed }) => seed)), hasLengths: lengths.length > 0 };
}

function tableOf({ base, seed }: Strategy, { rounds, seeds }: Extent): PickPoints {
  const per_round =
    typeof base === "function" ? Array.from({ length: rounds }, (_, index) => base(index + 1)) : base.slice(0, rounds);
  if (!seed) return { per_round };
  const row = (points: number): number[] =>
    Array.from({ length: seeds }, (_, index) => (seed === "added" ? points + index + 1 : points * (index + 1)));
  return { per_seed: per_round.map(row) };
}

/** The names that can be used on a bracket. A stage's own system hides a built-in one of the same name. */
export function systemNames({ rounds }: Bracket, own: Systems): string[] {
  const fitting = [...STRATEGIES].filter(([, { base }]) => typeof base === "function" || base.length >= rounds);
  return [...new Set([...Object.keys(own), ...fitting.map(([name]) => name)])];
}

/** Refuses a name or points that do not fit the bracket. */
export function readScoring(input: z.infer<typeof ScoringInput>, bracket: Bracket, own: Systems): Scoring {
  if (typeof input !== "string") return readPickPoints(input, extentOf(bracket), "scoring");
  const names = systemNames(bracket, own);
  if (names.includes(input)) return input;
  throw new BadRequest(`scoring: there is no system ${input} for this stage. Choose from ${names.join(", ")}.`);
}

export function pointsOf(scoring: Scoring, bracket: Bracket, own: Systems): PickPoints {
  if (typeof scoring !== "string") return scoring;
  const strategy = STRATEGIES.get(scoring);
  const points = Object.hasOwn(own, scoring) ? own[scoring] : strategy && tableOf(strategy, extentOf(bracket));
  if (!points) throw new Conflict(`The stage no longer has the system ${scoring}. Change the pool's scoring.`);
  return points;
}

/** If the draw has grown since the points were set, the last round and the last seed stand for those after them. */
function nth<Item>(list: readonly Item[] | undefined, position: number): Item | undefined {
  return list?.[Math.min(position, list.length) - 1];
}

export function tariffOf({ per_pick, per_round, per_seed, bonus }: PickPoints): Tariff {
  const units = (points = 0): number => Math.round(points * UNITS_PER_POINT);
  return {
    points: ({ round }, { seed }) => units(per_pick ?? nth(per_round, round) ?? nth(nth(per_seed, round), seed)),
    bonus: ({ round }) => units(nth(bonus, round)),
  };
}

export function inPoints(units: number): number {
  return units / UNITS_PER_POINT;
}
