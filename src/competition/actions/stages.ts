import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { checkEntrants, MAX_MATCHES } from "../../draws/limits.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import { firstFree, slugFrom } from "../../slug.ts";
import { listFields } from "../../wording.ts";
import { takesWinner } from "../derive/intake.ts";
import { progressOf } from "../derive/progress.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import type { Draft } from "../draft.ts";
import type { Facts } from "../facts/facts.ts";
import { Name, newId, Slug } from "../facts/fields.ts";
import { FormatName, type Intake, type Stage, StageOptions } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { codeOf, findStage, requireStage } from "../lookup.ts";
import { drawFor, withDraw } from "../redraw.ts";
import { checkDraw } from "./check-draw.ts";
import { checkStage } from "./check-stage.ts";
import { MatchInput } from "./match-input.ts";
import { keepRulesOfBegun } from "./match-rules.ts";
import { appendMatches, dropMatches } from "./matches.ts";
import { givenOptions, OptionsPatch, patchOptions } from "./options-patch.ts";
import { LeagueInput, planMatches } from "./plan-league.ts";
import { addFirstRound } from "./rounds.ts";
import { seedStage } from "./seeding.ts";
import { checkEffective, noteKeptMatches, noteUnmetOptions } from "./stage-effects.ts";
import { chosenIntake, divisionOfNew, IntakeInput, usualIntake } from "./stage-intake.ts";

const StageInput = z.strictObject({ name: Name, slug: Slug, ...IntakeInput.shape, ...StageOptions.shape }).partial();

export const StagePatch = StageInput.extend(OptionsPatch.shape).meta({ example: { arity: 16 } });
export type StagePatch = z.infer<typeof StagePatch>;

export const NewStage = StageInput.extend({
  format: FormatName,
  ...LeagueInput.shape,
  division: Slug.optional().describe("By default, that of its feeder or its entries, or else the first."),
  before: Name.optional().describe("The id or slug of a stage to play it ahead of. By default it goes last."),
  matches: z
    .array(MatchInput)
    .max(MAX_MATCHES)
    .optional()
    .describe("For a league or a custom stage, in playing order."),
}).meta({ example: { format: "double-elimination" } });
export type NewStage = z.infer<typeof NewStage>;

/** What the way that a stage is fed implies, unless the organiser says otherwise. */
function impliedOptions(facts: Facts, { format, per_match = 2 }: NewStage, intake: Intake): StageOptions {
  const followsLeague = intake.kind === "stage" && facts.stages.require(intake.stage).format === "league";
  const isLikeSrcomp = formatOf({ format }).followsField || per_match > 2;
  const isSideEvent = intake.kind === "stage" && intake.qualifiers && !takesWinner(intake.qualifiers);
  return {
    ...((format === "automatic" || (followsLeague && isLikeSrcomp)) && { advancement: "srcomp" }),
    ...(isSideEvent && { decides_title: false }),
  };
}

/** The position for a new stage, after moving any that it goes ahead of. */
function makeRoom(draft: Draft, before: string | undefined): number {
  const { stages } = draft.facts;
  if (before === undefined) return stages.nextPosition;
  const next = findStage(draft.facts, before);
  if (!next)
    throw new BadRequest({ message: `before: there is no stage ${before}.`, forPrograms: "GET /stages lists them." });
  const later = stages.all.filter(({ position }) => position >= next.position);
  draft.put(
    "stages",
    later.map((stage) => ({ ...stage, position: stage.position + 1 })),
  );
  return next.position;
}

/** Draws a stage for the field that it has now, unless it stands as it did. */
function draw(draft: Draft, stage: Stage, before?: Stage): void {
  const available = progressOf(draft.facts).stages.get(stage.id)?.seeds.length ?? 0;
  const sized = { ...stage, size: Math.min(available, stage.options.arity ?? available) };
  if (!formatOf(stage).followsField) checkEntrants(sized.size);
  if (before && isDeepStrictEqual(drawFor(before, before.size), drawFor(sized, sized.size))) return;
  const old = matchesOf(draft.facts, stage.id);
  const matches = matchesOf(withDraw(draft.facts, sized, draft.now), stage.id);
  draft.put("stages", sized);
  draft.remove("matches", old);
  draft.put("matches", matches);
}

/** Whatever is drawn by lot gets a seed, which is stored so that the draw can be made again. */
function lotFor(draft: Draft, { format, seeding, matches, tie_breaks }: Partial<NewStage>): StageOptions {
  const usesLots =
    seeding || tie_breaks?.includes("lot") || format === "level-based" || (format === "league" && !matches);
  return usesLots ? { random_seed: draft.change.workings.randomSeed } : {};
}

/** A league is planned, and a stage paired as it goes gets its first round, unless the organiser listed the matches. */
function open(draft: Draft, stage: Stage, input: NewStage): void {
  const planning = z.object(LeagueInput.shape).parse(input);
  const [stray] = Object.keys(planning);
  if (stage.format === "league" && !input.matches) planMatches(draft, stage, planning);
  else if (stray) throw new BadRequest(`${stray}: only a league that lists no matches is planned. Leave it out.`);
  else if (formatOf(stage).isPairedAsItGoes && !input.matches) addFirstRound(draft, stage.id);
}

export function createStage(draft: Draft, input: NewStage): Stage {
  const { format, matches } = input;
  const { title, defaults, draw: isDrawn } = formatOf({ format });
  if (isDrawn && matches) throw new BadRequest(`matches: the ${format} format draws its own. Use custom to list them.`);

  const position = makeRoom(draft, input.before);
  const before = draft.facts;
  const division = divisionOfNew(before, input);
  const taker = {
    id: newId(),
    position,
    division,
    format,
    options: { ...defaults, ...lotFor(draft, input), ...StageOptions.parse(input) },
  };
  const intake = chosenIntake(before, taker, IntakeInput.parse(input)) ?? usualIntake(before, taker, matches);
  const name = input.name ?? (input.qualifiers === undefined ? title : "Qualifying");
  const slug = input.slug ?? firstFree(slugFrom(name, "stage"), (each) => findStage(before, each) !== undefined);
  const options = { ...impliedOptions(before, input, intake), ...taker.options };
  const stage: Stage = { ...taker, slug, name, intake, size: 0, options };

  checkStage(before, stage);
  checkEffective(before, stage, input);
  draft.put("stages", stage);
  if (isDrawn) {
    draw(draft, stage);
  } else {
    appendMatches(draft, stage, matches ?? [], (index) => `matches[${index}].`);
    checkDraw(before, draft.facts, stage);
  }
  seedStage(draft, stage.id);
  open(draft, draft.facts.stages.require(stage.id), input);
  const after = draft.facts.stages.require(stage.id);
  noteUnmetOptions(draft, after, input);
  draft.announce("stage.created", `Created the stage ${name}.`, { after });
  return after;
}

/** Linking a draw to its qualifying stage keeps the entrants that it was made with. */
function intakeInput(facts: Facts, { intake }: Stage, patch: StagePatch): IntakeInput {
  const keepsEntries = intake.kind === "entries" && (patch.reserved !== undefined || (intake.reserved && patch.from));
  return {
    ...(keepsEntries && { entries: intake.entries.map((id) => codeOf(facts, id)) }),
    ...IntakeInput.parse(patch),
  };
}

export function changeStage(draft: Draft, key: string, patch: StagePatch): Stage {
  const { facts } = draft;
  const before = requireStage(facts, key);
  const { name = before.name, slug = before.slug } = patch;
  const given = givenOptions(patch);
  const changed = { ...before, name, slug, options: { ...lotFor(draft, given), ...patchOptions(before, patch) } };
  const intake = chosenIntake(facts, changed, intakeInput(facts, before, patch)) ?? before.intake;
  // A new field is drawn as a whole, so nobody in it is late.
  const { late: _late, ...punctual } = changed.options;
  const stage = { ...changed, intake, options: isDeepStrictEqual(intake, before.intake) ? changed.options : punctual };

  checkStage(facts, stage);
  checkEffective(facts, stage, given);
  draft.put("stages", stage);
  if (formatOf(stage).draw) draw(draft, stage, before);
  else checkDraw(facts, draft.facts, stage);
  const isSeeded = stage.options.seeding ?? before.options.seeding;
  const lotChanged = isSeeded && [patch.seeding, patch.random_seed, patch.arity].some((each) => each !== undefined);
  if (lotChanged || !isDeepStrictEqual(stage.intake, before.intake)) seedStage(draft, stage.id);
  const after = draft.facts.stages.require(stage.id);
  if (facts.matches !== draft.facts.matches) checkFeedsNone(facts, before, "redrawn");
  keepRulesOfBegun(draft, facts, before, after);
  noteUnmetOptions(draft, after, given);
  noteKeptMatches(draft, before, after);
  draft.announce("stage.changed", `Changed the stage ${name}: ${listFields(Object.keys(patch))}.`, { before, after });
  return after;
}

/** A stage that merely follows another's standings survives a redraw; one that names its places does not. */
function checkFeedsNone(facts: Facts, feeder: Stage, fate: "redrawn" | "deleted"): void {
  const next = facts.stages.all.find(
    ({ intake }) => intake.kind === "stage" && intake.stage === feeder.id && (fate === "deleted" || intake.qualifiers),
  );
  if (next)
    throw new Conflict(
      `${next.name} is seeded from ${feeder.name}, which cannot be ${fate}. Change or delete it first.`,
    );
}

export function deleteStage(draft: Draft, key: string): void {
  const { facts } = draft;
  const before = requireStage(facts, key);
  checkFeedsNone(facts, before, "deleted");
  dropMatches(
    draft,
    (["regular", "tiebreaker", "stray"] as const).flatMap((kind) => matchesOf(facts, before.id, kind)),
  );
  draft.remove(
    "external_points",
    facts.external_points.all.filter(({ stage_id }) => stage_id === before.id),
  );
  draft.remove("stages", before);
  draft.announce("stage.deleted", `Deleted the stage ${before.name}.`, { before });
}
