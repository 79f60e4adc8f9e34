import { z } from "zod";
import { collection } from "../competition/actions/collection.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { Name } from "../competition/facts/fields.ts";
import { ScoreSheet, type SheetField } from "../competition/facts/score-sheet.ts";
import { findStage } from "../competition/lookup.ts";
import { BadRequest, Conflict } from "../refusal.ts";

const { name, officials, fields } = ScoreSheet.shape;
const stage = Name.nullable().describe("The stage that uses it; if null, every match that has no other sheet.");

export const ScoreSheetView = z.object({ name, stage, officials, fields }).meta({ id: "ScoreSheet" });

export function viewScoreSheet(facts: Facts, sheet: ScoreSheet): z.infer<typeof ScoreSheetView> {
  const slug = facts.stages.get(sheet.stage_id ?? "")?.slug;
  return { name: sheet.name, stage: slug ?? sheet.stage_id, officials: sheet.officials, fields: sheet.fields };
}

function checkFields(declared: readonly SheetField[]): void {
  for (const [index, { key, kind, min, max, match_max }] of declared.entries()) {
    const refusal = (why: string): BadRequest => new BadRequest(`fields[${index}]: ${why}`);
    if (declared.findIndex((other) => other.key === key) < index) throw refusal(`the key ${key} is used twice.`);
    if (kind === "flag" && (min ?? max) !== undefined) throw refusal("a flag has no min or max. Make it a counter.");
    const most = Math.min(max ?? Infinity, match_max ?? Infinity);
    if ((min ?? 0) > most) throw refusal(`min is ${min}, but no team can have more than ${most}. Lower it.`);
  }
}

function stageIdFor(facts: Facts, key: string | null): string | null {
  const found = key === null ? null : findStage(facts, key)?.id;
  if (found === undefined)
    throw new BadRequest({ message: `stage: there is no stage ${key}.`, forPrograms: "GET /stages lists them." });
  return found;
}

export const scoreSheets = collection({
  table: "score_sheets",
  noun: "score_sheet",
  Input: z.strictObject({ name, stage: stage.optional(), officials: officials.optional(), fields }).meta({
    example: {
      name: "game",
      fields: [
        { key: "tokens", label: "Tokens in the zone", kind: "counter", points: 3, match_max: 16 },
        { key: "moved", label: "Left the start", kind: "flag", points: 1 },
      ],
    },
  }),
  keyOf: (sheet) => sheet.name,
  toFields({ facts }, { stage: key = null, ...input }): Omit<ScoreSheet, "id" | "position"> {
    checkFields(input.fields);
    return { officials: 1, ...input, stage_id: stageIdFor(facts, key) };
  },
  toInput: viewScoreSheet,
  follow({ facts }, { after }): void {
    const rival = facts.score_sheets.all.find(({ id, stage_id }) => id !== after?.id && stage_id === after?.stage_id);
    if (!rival) return;
    throw new Conflict(
      `stage: the score sheet ${rival.name} is for the same matches. Change it, or name another stage.`,
    );
  },
});
