import { BadRequest, NotFound } from "../refusal.ts";
import { MAIN_DIVISION } from "./facts/division.ts";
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
  if (!entry)
    throw new NotFound({
      message: `There is no entry with the code ${code}.`,
      forPrograms: "GET /entries lists them.",
    });
  return entry;
}

/** For a code in a body, where `field` says which part of it. */
export function entryIdFor(facts: Pick<Facts, "entries">, code: string, field: string): string {
  const entry = entriesByCode(facts).get(code);
  if (!entry)
    throw new BadRequest({
      message: `${field}: there is no entry with the code ${code}.`,
      forPrograms: "GET /entries lists them.",
    });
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
  if (!stage) throw new NotFound({ message: `There is no stage ${key}.`, forPrograms: "GET /stages lists them." });
  return stage;
}

export function divisionSlugsOf({ divisions }: Pick<Facts, "divisions">): string[] {
  return divisions.size > 0 ? divisions.all.map((division) => division.slug) : [MAIN_DIVISION];
}

/** The slug of the division that is named, or else of the first. */
export function divisionFor(facts: Pick<Facts, "divisions">, slug?: string, field = "division"): string {
  const slugs = divisionSlugsOf(facts);
  const found = slugs.find((each) => each === (slug ?? each));
  if (found !== undefined) return found;
  throw new BadRequest(`${field}: there is no division ${slug}. Choose one of: ${slugs.slice(0, 20).join(", ")}.`);
}

/** The stages of the division that is named, or else of the first that has any. */
export function stagesIn(facts: Pick<Facts, "stages" | "divisions">, slug?: string): Stage[] {
  const slugs = slug === undefined ? facts.divisions.all.map((division) => division.slug) : [divisionFor(facts, slug)];
  const lists = slugs.map((each) => facts.stages.all.filter(({ division }) => division === each));
  return lists.find(({ length }) => length > 0) ?? (slug === undefined ? [...facts.stages.all] : []);
}

/** The stage that is named, or else a division's last knockout. */
export function knockoutStage(
  facts: Pick<Facts, "stages" | "divisions">,
  key: string | undefined,
  division?: string,
): Stage | undefined {
  if (key !== undefined) return requireStage(facts, key);
  return stagesIn(facts, division).findLast((stage) => formatOf(stage).type === "knockout");
}
