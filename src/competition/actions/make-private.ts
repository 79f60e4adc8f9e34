import { z } from "zod";
import { BadRequest } from "../../refusal.ts";
import { firstFree } from "../../slug.ts";
import type { Draft } from "../draft.ts";
import type { Entry } from "../facts/entry.ts";
import { type Attributes, Text } from "../facts/fields.ts";
import { USUAL_PERSONAL_FIELDS } from "../facts/publication.ts";
import { privateKey } from "../looks-personal.ts";
import { rulesOf } from "../publishing/levels.ts";
import { listOf } from "../validation/problem.ts";
import { changeTeam, readTeams } from "./teams.ts";

export const PrivateAttributes = z
  .strictObject({
    attributes: z.array(Text).min(1).max(500).describe("The keys to move from `attributes` to `personal`."),
  })
  .meta({ example: { attributes: ["phone"] } });

function without(attributes: Attributes, keys: readonly string[]): Attributes {
  return Object.fromEntries(Object.entries(attributes).filter(([key]) => !keys.includes(key)));
}

/** A different private value under the same key is kept too. */
function withPrivate(entry: Entry, keys: readonly string[], published: readonly string[]): Entry {
  let { personal } = entry;
  for (const key of keys.filter((each) => Object.hasOwn(entry.attributes, each))) {
    const value = entry.attributes[key];
    const isTaken = (each: string): boolean => Object.hasOwn(personal, each) && personal[each] !== value;
    personal = { ...personal, [firstFree(privateKey(key, published), isTaken, "_")]: value };
  }
  return { ...entry, attributes: without(entry.attributes, keys), personal };
}

/** An entry can take its attributes from its team in the directory, which is public as well. */
async function clearDirectory({ change }: Draft, entries: readonly Entry[], keys: readonly string[]): Promise<number> {
  const teams = await readTeams(change.db, { id: { in: [...new Set(entries.map(({ team_id }) => team_id))] } });
  const holders = teams.filter(({ attributes }) => keys.some((key) => Object.hasOwn(attributes, key)));
  for (const { id, attributes } of holders) await changeTeam(change, id, { attributes: without(attributes, keys) });
  return holders.length;
}

export async function makePrivate(
  draft: Draft,
  { attributes: keys }: z.infer<typeof PrivateAttributes>,
): Promise<{ changed: number; notices: string[] }> {
  const { facts, now } = draft;
  const held = new Set(facts.entries.all.flatMap(({ attributes }) => Object.keys(attributes)));
  const unknown = keys.find((key) => !held.has(key));
  if (unknown !== undefined) {
    throw new BadRequest(`attributes: no entry has ${unknown} in public. They have: ${listOf([...held]) || "none"}.`);
  }
  const { personal_fields = USUAL_PERSONAL_FIELDS } = rulesOf(facts);
  const holders = facts.entries.all.filter(({ attributes }) => keys.some((key) => Object.hasOwn(attributes, key)));
  draft.put(
    "entries",
    holders.map((entry) => ({ ...withPrivate(entry, keys, personal_fields), updated_at: now })),
  );
  draft.announce("entry.updated", `Made ${listOf(keys)} private.`, { codes: holders.map(({ code }) => code) });
  const named = holders.filter(({ name, attributes }) => keys.some((key) => name.endsWith(` (${attributes[key]})`)));
  const teams = await clearDirectory(draft, holders, keys);
  const notices = [
    ...(teams > 0 ? [`The same was taken off ${teams} of the directory's teams.`] : []),
    ...(named[0] ? [`It still shows in the names of ${listOf(named.map(({ name }) => name))}. Rename them.`] : []),
  ];
  return { changed: holders.length, notices };
}
