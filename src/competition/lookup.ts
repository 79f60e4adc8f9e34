import { BadRequest, NotFound } from "../refusal.ts";
import type { Entry } from "./facts/entry.ts";
import { derived, type Facts } from "./facts/facts.ts";
import type { Stage } from "./facts/stage.ts";
import { formatOf } from "./formats.ts";

export const entriesByCode = derived(
  ["entries"],
  ({ entries }): Map<string, Entry> => new Map(entries.all.map((entry) => [entry.code, entry])),
);

export function codeOf(facts: Pick<Facts, "entries">, entryId: string): string {
  return facts.entries.require(entryId).code;
}

/** For a code in a path. */
export function requireEntry(facts: Pick<Facts, "entries">, code: string): Entry {
  const entry = entriesByCode(facts).get(code);
  if (!entry) throw new NotFound(`There is no entry with the code ${code}. GET /entries lists them.`);
  return entry;
}

/** For a code in a body, where `field` says which part of it. */
export function entryIdFor(facts: Pick<Facts, "entries">, code: string, field: string): string {
  const entry = entriesByCode(facts).get(code);
  if (!entry) throw new BadRequest(`${field}: there is no entry with the code ${code}. GET /entries lists them.`);
  return entry.id;
}

export function entryIdsFor(facts: Pick<Facts, "entries">, codes: readonly string[], field: string): string[] {
  const seen = new Set<string>();
  return codes.map((code, index) => {
    if (seen.has(code)) throw new BadRequest(`${field}[${index}]: ${code} is listed twice.`);
    seen.add(code);
    return entryIdFor(facts, code, `${field}[${index}]`);
  });
}

/** By id or by slug. */
export function findStage({ stages }: Pick<Facts, "stages">, key: string): Stage | undefined {
  return stages.get(key) ?? stages.all.find(({ slug }) => slug === key);
}

export function requireStage(facts: Pick<Facts, "stages">, key: string): Stage {
  const stage = findStage(facts, key);
  if (!stage) throw new NotFound(`There is no stage ${key}. GET /stages lists them.`);
  return stage;
}

/** The stage that is named, or else the last knockout. */
export function knockoutStage(facts: Pick<Facts, "stages">, key: string | undefined): Stage | undefined {
  if (key !== undefined) return requireStage(facts, key);
  return facts.stages.all.findLast((stage) => formatOf(stage).type === "knockout");
}
