import { z } from "zod";
import { Conflict } from "../../refusal.ts";
import { slugFrom } from "../../slug.ts";
import type { Draft } from "../draft.ts";
import { Division, MAIN_DIVISION } from "../facts/division.ts";
import { newId } from "../facts/fields.ts";
import { collection } from "./collection.ts";

function isInUse({ facts }: Draft, slug: string): boolean {
  return [...facts.entries.all, ...facts.stages.all].some(({ division }) => division === slug);
}

/** What was there before the first division stays together, and stays first. */
function revealMain(draft: Draft, first: Division): void {
  if (first.slug === MAIN_DIVISION || !isInUse(draft, MAIN_DIVISION)) return;
  const main = { id: newId(), position: 0, slug: MAIN_DIVISION, name: "Main", eligibility: {} };
  draft.put("divisions", [main, { ...first, position: 1 }]);
}

function rename(draft: Draft, from: string, to: string): void {
  const moved = <Row extends { division: string }>(rows: readonly Row[]): Row[] =>
    rows.filter(({ division }) => division === from).map((row) => ({ ...row, division: to }));
  draft.put("entries", moved(draft.facts.entries.all));
  draft.put("stages", moved(draft.facts.stages.all));
}

const { slug, name, eligibility } = Division.shape;

export const divisions = collection({
  table: "divisions",
  noun: "division",
  Input: z
    .strictObject({ name, slug: slug.optional(), eligibility: eligibility.optional() })
    .meta({ example: { name: "Under 18", eligibility: { age: "U18" } } }),
  keyOf: (row) => row.slug,
  toFields: (_, input) => ({ slug: slugFrom(input.name, "division"), eligibility: {}, ...input }),
  toInput: (_, { id: _id, position: _position, ...fields }) => fields,
  follow(draft, { before, after }): void {
    const { size } = draft.facts.divisions;
    if (!before && after && size === 1) revealMain(draft, after);
    if (before && after && before.slug !== after.slug) rename(draft, before.slug, after.slug);
    if (!before || after || !isInUse(draft, before.slug)) return;
    if (size > 0) throw new Conflict(`${before.name} has entries or stages. Move or delete them first.`);
    rename(draft, before.slug, MAIN_DIVISION);
  },
});
