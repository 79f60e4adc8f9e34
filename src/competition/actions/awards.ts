import { z } from "zod";
import type { Draft } from "../draft.ts";
import { Code, Name } from "../facts/fields.ts";
import { codeOf, entryIdsFor } from "../lookup.ts";
import { addRow, changeRow, collection } from "./collection.ts";

export const AwardInput = z
  .strictObject({ teams: z.array(Code).max(10_000).describe("Empty if nobody wins it.") })
  .meta({ example: { teams: ["ASH"] } });

export const awards = collection({
  table: "awards",
  noun: "award",
  Input: AwardInput.extend({ name: Name }),
  keyOf: ({ name }) => name,
  toFields: ({ facts }, { name, teams }) => ({ name, entries: entryIdsFor(facts, teams, "teams") }),
  toInput: (facts, { name, entries }) => ({ name, teams: entries.map((id) => codeOf(facts, id)) }),
});

export function giveAward(draft: Draft, name: string, { teams }: z.infer<typeof AwardInput>): void {
  if (draft.facts.awards.all.some((award) => award.name === name)) changeRow(draft, awards, name, { teams });
  else addRow(draft, awards, { name, teams });
}
