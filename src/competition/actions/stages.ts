import { z } from "zod";
import { AUTOMATIC_CORNERS } from "../../draws/automatic.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import { firstFree, slugFrom } from "../../slug.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import type { Draft } from "../draft.ts";
import type { Facts } from "../facts/facts.ts";
import { Code, Name, newId, Slug } from "../facts/fields.ts";
import { FormatName, type Intake, type Stage, StageOptions } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { entryIdsFor, findStage, requireStage } from "../lookup.ts";
import { checkDraw } from "./check-draw.ts";
import { MAX_ENTRIES } from "./entries.ts";
import { MatchInput } from "./match-input.ts";
import { appendMatches, dropMatches, MAX_MATCHES } from "./matches.ts";

export const StagePatch = z
  .strictObject({
    name: Name,
    slug: Slug,
    entries: z.array(Code).max(MAX_ENTRIES).describe("Who plays, best seed first."),
    from: Name.describe("The id or slug of an earlier stage, whose standings seed this one."),
    ...StageOptions.shape,
  })
  .partial()
  .meta({ example: { arity: 16 } });
export type StagePatch = z.infer<typeof StagePatch>;

export const NewStage = StagePatch.extend({
  format: FormatName,
  matches: z
    .array(MatchInput)
    .max(MAX_MATCHES)
    .optional()
    .describe("For a league or a custom stage, in playing order."),
}).meta({ example: { format: "league", matches: [{ teams: ["ASH", "BAY", "CAM", "DEE"] }] } });
export type NewStage = z.infer<typeof NewStage>;

function chosenIntake(facts: Facts, { entries, from }: StagePatch, position: number): Intake | undefined {
  if (entries && from !== undefined) throw new BadRequest("Give either entries or from, not both.");
  if (entries) return { kind: "entries", entries: entryIdsFor(facts, entries, "entries") };
  if (from === undefined) return undefined;
  const feeder = findStage(facts, from);
  if (!feeder || feeder.position >= position) throw new BadRequest(`from: there is no earlier stage ${from}.`);
  return { kind: "stage", stage: feeder.id };
}

/** SRComp's knockouts follow its league. */
function usualIntake(facts: Facts, format: FormatName): Intake {
  const league = facts.stages.all.findLast((stage) => stage.format === "league");
  return league && format !== "league" ? { kind: "stage", stage: league.id } : { kind: "everyone" };
}

function checkStage(facts: Facts, stage: Stage): void {
  if (facts.stages.all.some((other) => other.id !== stage.id && other.slug === stage.slug)) {
    throw new Conflict(`slug: ${stage.slug} is taken by another stage.`);
  }
  const unknown = stage.options.single_arena?.arenas.find(
    (name) => !facts.arenas.all.some((arena) => arena.name === name),
  );
  if (unknown !== undefined) throw new BadRequest(`single_arena.arenas: there is no arena ${unknown}.`);
  if (stage.format === "automatic" && ![0, AUTOMATIC_CORNERS].includes(facts.corners.size)) {
    throw new BadRequest(
      `format: automatic needs ${AUTOMATIC_CORNERS} corners, not ${facts.corners.size}. Use custom.`,
    );
  }
}

export function createStage(draft: Draft, input: NewStage): Stage {
  const before = draft.facts;
  const { format, matches, name: givenName, slug: givenSlug, entries: _entries, from: _from, ...options } = input;
  const { type, draw } = formatOf({ format });
  if (draw && matches) throw new BadRequest(`matches: the ${format} format draws its own. Use custom to list them.`);

  const position = before.stages.nextPosition;
  const intake = chosenIntake(before, input, position) ?? usualIntake(before, format);
  const followsLeague = intake.kind === "stage" && before.stages.require(intake.stage).format === "league";
  const name = givenName ?? (type === "league" ? "League" : "Knockout");
  const stage: Stage = {
    id: newId(),
    position,
    slug: givenSlug ?? firstFree(slugFrom(name, "stage"), (slug) => findStage(before, slug) !== undefined),
    name,
    format,
    intake,
    size: 0,
    options: followsLeague || format === "automatic" ? { advancement: "srcomp", ...options } : options,
  };
  checkStage(before, stage);
  draft.put("stages", stage);
  appendMatches(draft, stage, matches ?? [], (index) => `matches[${index}].`);
  checkDraw(before, draft.facts, stage);
  draft.announce("stage.created", `Created the stage ${name}.`, { after: stage });
  return stage;
}

export function changeStage(draft: Draft, key: string, patch: StagePatch): Stage {
  const { facts } = draft;
  const before = requireStage(facts, key);
  const { name = before.name, slug = before.slug, entries: _entries, from: _from, ...options } = patch;
  const intake = chosenIntake(facts, patch, before.position) ?? before.intake;
  const after = { ...before, name, slug, intake, options: { ...before.options, ...options } };
  checkStage(facts, after);
  draft.put("stages", after);
  if (!formatOf(after).draw) checkDraw(facts, draft.facts, after);
  draft.announce("stage.changed", `Changed the stage ${name}: ${Object.keys(patch).join(", ")}.`, { before, after });
  return after;
}

export function deleteStage(draft: Draft, key: string): void {
  const { facts } = draft;
  const before = requireStage(facts, key);
  const next = facts.stages.all.find(({ intake }) => intake.kind === "stage" && intake.stage === before.id);
  if (next) throw new Conflict(`${next.name} is seeded from ${before.name}. Change or delete it first.`);
  dropMatches(
    draft,
    (["regular", "tiebreaker", "stray"] as const).flatMap((kind) => matchesOf(facts, before.id, kind)),
  );
  draft.remove("stages", before);
  draft.announce("stage.deleted", `Deleted the stage ${before.name}.`, { before });
}
