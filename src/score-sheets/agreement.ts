import { z } from "zod";
import { progressOf } from "../competition/derive/progress.ts";
import type { Facts } from "../competition/facts/facts.ts";
import type { ScoreSheet, Submission } from "../competition/facts/score-sheet.ts";
import { codeOf } from "../competition/lookup.ts";
import { entriesIn } from "../draws/source.ts";
import { type Filling, readingOf } from "./filling.ts";

const Said = z.union([z.number(), z.boolean(), z.string()]).nullable();
type Said = z.infer<typeof Said>;

export const Difference = z.object({
  code: z.string().nullable().describe("Null for the winner."),
  field: z.string().describe("A field's key, or absent, disqualified or winner."),
  values: z.record(z.string(), Said).describe("By official."),
});
type Difference = z.infer<typeof Difference>;

export type Signed = Filling & Pick<Submission, "official">;

/** A submission lapses when its match gets other entrants, or a result by any other way. */
export function isStanding(facts: Facts, { match, lines, corrects }: Submission): boolean {
  const seated = entriesIn(progressOf(facts).byId.get(match)?.seats ?? []);
  const isSameField = seated.length === lines.length && lines.every(({ entry }, slot) => seated[slot] === entry);
  return seated.length > 0 && isSameField && corrects === (facts.results.get(match)?.recorded_at ?? null);
}

export function submissionsFor(facts: Facts, match: string): Submission[] {
  return facts.submissions.all.filter((each) => each.match === match && isStanding(facts, each));
}

/** Every point on which sheets for one match disagree. The same score reached by other counts is a disagreement. */
export function differencesAmong(facts: Facts, { fields }: ScoreSheet, sheets: readonly Signed[]): Difference[] {
  function compare(code: string | null, field: string, read: (sheet: Signed) => Said | undefined): Difference[] {
    if (new Set(sheets.map(read)).size < 2) return [];
    return [{ code, field, values: Object.fromEntries(sheets.map((sheet) => [sheet.official, read(sheet) ?? null])) }];
  }

  const byTeam = (sheets[0]?.lines ?? []).flatMap(({ entry }, slot) => {
    const code = codeOf(facts, entry);
    return [
      ...fields.flatMap((field) => compare(code, field.key, ({ lines }) => readingOf(lines[slot] ?? {}, field))),
      ...(["absent", "disqualified"] as const).flatMap((flag) =>
        compare(code, flag, ({ lines }) => lines[slot]?.[flag]),
      ),
    ];
  });
  return [...byTeam, ...compare(null, "winner", ({ winner }) => winner && codeOf(facts, winner))];
}
