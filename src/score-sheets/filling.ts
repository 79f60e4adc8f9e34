import { z } from "zod";
import type { ResultInput } from "../competition/actions/results.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { Code } from "../competition/facts/fields.ts";
import {
  MAX_COUNT,
  type ScoreSheet,
  type SheetField,
  SheetLine,
  type Submission,
} from "../competition/facts/score-sheet.ts";
import { codeOf } from "../competition/lookup.ts";
import { BadRequest } from "../refusal.ts";

const TeamInput = z
  .strictObject({
    values: SheetLine.shape.values.describe("By field. One that is left out is 0, or not set."),
    absent: z.boolean(),
    disqualified: z.boolean(),
  })
  .partial();
type TeamInput = z.infer<typeof TeamInput>;

export const SheetInput = z
  .strictObject({
    teams: z.record(Code, TeamInput).describe("Every team of the match, by code."),
    winner: Code.optional().describe("Settles a tie for first place."),
  })
  .meta({ example: { teams: { ASH: { values: { tokens: 4, moved: true } }, BAY: { absent: true } } } });
export type SheetInput = z.infer<typeof SheetInput>;

/** A sheet with every value present, by entry rather than by code. */
export type Filling = Pick<Submission, "lines" | "winner">;
type Value = SheetLine["values"][string];

export function readingOf({ values = {} }: TeamInput, { key, kind }: SheetField): Value {
  return (Object.hasOwn(values, key) ? values[key] : undefined) ?? (kind === "flag" ? false : 0);
}

function checkValue(team: TeamInput, field: SheetField, path: string): void {
  const { label, kind, min = 0, max = MAX_COUNT } = field;
  const value = readingOf(team, field);
  if (kind === "flag") {
    if (typeof value !== "boolean") throw new BadRequest(`${path}: ${label} must be true or false.`);
    return;
  }
  const least = team.absent ? 0 : min;
  if (typeof value === "number" && Number.isInteger(value) && least <= value && value <= max) return;
  throw new BadRequest(`${path}: ${label} is ${value}, and must be a whole number from ${least} to ${max}.`);
}

function lineFor({ fields }: ScoreSheet, entry: string, code: string, team: TeamInput): SheetLine {
  const keys = fields.map(({ key }) => key);
  const unknown = Object.keys(team.values ?? {}).find((key) => !keys.includes(key));
  if (unknown) throw new BadRequest(`teams.${code}.values: the sheet has no ${unknown}. It has ${keys.join(", ")}.`);
  for (const field of fields) checkValue(team, field, `teams.${code}.values.${field.key}`);
  const values = Object.fromEntries(fields.map((field) => [field.key, readingOf(team, field)]));
  return { entry, values, absent: team.absent ?? false, disqualified: team.disqualified ?? false };
}

function checkTotals({ fields }: ScoreSheet, lines: readonly SheetLine[]): void {
  for (const field of fields) {
    const { label, match_max = Infinity } = field;
    const total = lines.reduce((sum, line) => sum + Number(readingOf(line, field)), 0);
    if (total <= match_max) continue;
    throw new BadRequest(`teams: ${label} comes to ${total}, and a match has at most ${match_max}. Count it again.`);
  }
}

/** Checks what an official has entered against the sheet and the entries in the match. */
export function readFilling(facts: Facts, sheet: ScoreSheet, entries: readonly string[], input: SheetInput): Filling {
  const idOf = new Map(entries.map((entry) => [codeOf(facts, entry), entry]));
  const given = new Map(Object.entries(input.teams));
  const stranger = [...given.keys(), ...(input.winner ? [input.winner] : [])].find((code) => !idOf.has(code));
  if (stranger) throw new BadRequest(`${stranger} is not in this match, which has ${[...idOf.keys()].join(", ")}.`);
  const lines = [...idOf].map(([code, entry]) => {
    const team = given.get(code);
    if (!team) throw new BadRequest(`teams: ${code} is missing. Give its values, or mark it absent.`);
    return lineFor(sheet, entry, code, team);
  });
  checkTotals(sheet, lines);
  return { lines, winner: idOf.get(input.winner ?? "") ?? null };
}

export function inputOf(facts: Facts, { lines, winner }: Filling): SheetInput {
  const teams = Object.fromEntries(lines.map(({ entry, ...team }) => [codeOf(facts, entry), team]));
  return winner === null ? { teams } : { teams, winner: codeOf(facts, winner) };
}

/** Rounded, so that three tenths and one tenth three times are level. */
function scoreOf({ fields }: ScoreSheet, line: SheetLine): number {
  const total = fields.reduce((sum, field) => sum + field.points * Number(readingOf(line, field)), 0);
  return Math.round(total * 1e6) / 1e6;
}

export function resultOf(facts: Facts, sheet: ScoreSheet, filling: Filling, officials: string[]): ResultInput {
  const input = inputOf(facts, filling);
  const codesWhere = (flag: "absent" | "disqualified"): string[] =>
    filling.lines.filter((line) => line[flag]).map(({ entry }) => codeOf(facts, entry));
  return {
    scores: Object.fromEntries(filling.lines.map((line) => [codeOf(facts, line.entry), scoreOf(sheet, line)])),
    winner: input.winner,
    absent: codesWhere("absent"),
    disqualified: codesWhere("disqualified"),
    sheet: { ...input, score_sheet: sheet.name, officials },
  };
}
