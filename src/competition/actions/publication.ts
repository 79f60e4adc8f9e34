import { z } from "zod";
import { parseOrRefuse } from "../../parse.ts";
import { BadRequest } from "../../refusal.ts";
import type { Draft } from "../draft.ts";
import type { Facts } from "../facts/facts.ts";
import { derivedId, Slug } from "../facts/fields.ts";
import { Level, OrderOfPlayLevel, PublicationRules, StageLevel } from "../facts/publication.ts";
import { divisionSlugsOf, findStage } from "../lookup.ts";
import { rulesOf } from "../publishing/levels.ts";

export const PublicationInput = PublicationRules.partial({ mode: true }).meta({
  example: {
    mode: "staged",
    participants: {},
    stages: { knockout: { round_limit: 1, embargo: "2030-06-01T09:00:00+01:00" } },
  },
});

const StagePatch = StageLevel.extend({
  seeding: Level.nullable().optional(),
  brackets: z.record(z.string(), StageLevel.shape.brackets.unwrap().valueType.nullable()).nullable().optional(),
});

export const PublicationPatch = PublicationRules.extend({
  participants: Level.nullable(),
  seeding: Level.nullable(),
  draws: Level.nullable(),
  divisions: z.record(Slug, Level.nullable()).nullable(),
  stages: z.record(Slug, StagePatch.nullable()).nullable(),
  order_of_play: OrderOfPlayLevel.extend({
    add_dates: OrderOfPlayLevel.shape.dates.describe("Publishes these too."),
  }).nullable(),
})
  .partial()
  .meta({ example: { order_of_play: { add_dates: ["2030-06-02"] }, stages: { knockout: { round_limit: 2 } } } });

/** As JSON Merge Patch has it: objects merge, null removes, and anything else replaces. */
function merged(target: unknown, patch: unknown): unknown {
  if (typeof patch !== "object" || patch === null || Array.isArray(patch)) return patch;
  const fields = new Map(Object.entries(target ?? {}));
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) fields.delete(key);
    else if (value !== undefined) fields.set(key, merged(fields.get(key), value));
  }
  return Object.fromEntries(fields);
}

/** Rules go by slug, so that they still hold for a stage that is deleted and drawn again. */
function bySlug<Value>(facts: Facts, stages: Record<string, Value>): Record<string, Value> {
  const levels = new Map<string, Value>();
  for (const [key, level] of Object.entries(stages)) {
    const slug = findStage(facts, key)?.slug ?? key;
    if (levels.has(slug)) throw new BadRequest(`stages: ${slug} is named by both its id and its slug. Give one.`);
    levels.set(slug, level);
  }
  return Object.fromEntries(levels);
}

/** A misspelt name would leave public what was meant to be hidden. */
function checkNames(facts: Facts, rules: PublicationRules): void {
  const before = rulesOf(facts);
  const known = {
    stages: [...facts.stages.all.map(({ slug }) => slug), ...Object.keys(before.stages ?? {})],
    divisions: [...divisionSlugsOf(facts), ...Object.keys(before.divisions ?? {})],
  };
  for (const field of ["stages", "divisions"] as const) {
    const unknown = Object.keys(rules[field] ?? {}).find((slug) => !known[field].includes(slug));
    if (unknown)
      throw new BadRequest({
        message: `${field}.${unknown}: there is none of that name.`,
        forPrograms: `GET /${field} lists them.`,
      });
  }
  const listed = [...known.divisions, ...(before.order_of_play?.divisions ?? [])];
  const stray = rules.order_of_play?.divisions?.find((slug) => !listed.includes(slug));
  if (stray)
    throw new BadRequest({
      message: `order_of_play.divisions: there is no ${stray}.`,
      forPrograms: "GET /divisions lists them.",
    });
  for (const [slug, { brackets = {} }] of Object.entries(rules.stages ?? {})) {
    const stage = findStage(facts, slug);
    const names = new Set(
      facts.matches.all.flatMap(({ stage_id, bracket }) => (stage_id === stage?.id && bracket) || []),
    );
    const unknown = Object.keys(brackets).find((name) => !names.has(name) && !before.stages?.[slug]?.brackets?.[name]);
    if (unknown) throw new BadRequest(`stages.${slug}.brackets: it has no ${unknown}, only: ${[...names].join(", ")}.`);
  }
}

/** Replaces the rules. The mode alone stays if it is not given, so that leaving it out never opens a competition. */
export function setPublication(draft: Draft, input: z.infer<typeof PublicationInput>): void {
  const { facts } = draft;
  const before = rulesOf(facts);
  const after = {
    ...input,
    mode: input.mode ?? before.mode,
    ...(input.stages && { stages: bySlug(facts, input.stages) }),
  };
  checkNames(facts, after);
  draft.put("publication", {
    id: facts.publication.all[0]?.id ?? derivedId(facts.competition.id, "publication"),
    rules: after,
  });
  draft.announce("publication.changed", "Changed what is published.", { before, after });
}

/** A rule that is to be removed leaves no name in the merged rules, so a misspelling would pass unseen. */
function namesIn(levels: object | null | undefined): Record<string, Level> {
  return Object.fromEntries(Object.keys(levels ?? {}).map((name) => [name, {}]));
}

export function changePublication(draft: Draft, patch: z.infer<typeof PublicationPatch>): void {
  const before = rulesOf(draft.facts);
  const { add_dates, ...order } = patch.order_of_play ?? {};
  if (add_dates && order.dates === null) {
    throw new BadRequest({
      forPrograms: "order_of_play: dates: null publishes every date, so there is none to add. Give only one.",
      forPeople: "every date is published already, so there is none to add.",
    });
  }
  const isLimited = before.order_of_play?.dates || (before.mode === "staged" && !before.order_of_play);
  // Where every date shows already, there is nothing to add to.
  if (add_dates && (order.dates || isLimited)) {
    order.dates = [...new Set([...(order.dates ?? before.order_of_play?.dates ?? []), ...add_dates])].sort();
  }
  const changes = {
    ...patch,
    order_of_play: patch.order_of_play && order,
    stages: patch.stages && bySlug(draft.facts, patch.stages),
  };
  checkNames(draft.facts, {
    mode: before.mode,
    stages: namesIn(changes.stages),
    divisions: namesIn(changes.divisions),
  });
  setPublication(draft, parseOrRefuse(PublicationRules, merged(before, changes), "The publication"));
}
