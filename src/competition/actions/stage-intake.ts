import { z } from "zod";
import { filterWhere, Where } from "../../attribute-path.ts";
import { checkRange, MAX_ENTRANTS } from "../../draws/limits.ts";
import { seedPlayoff } from "../../draws/playoff-seeding.ts";
import { groupsFor } from "../../draws/round-robin.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import { progressOf } from "../derive/progress.ts";
import { subjectOf } from "../entry-attributes.ts";
import { isPlaceable, MAX_ENTRIES } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import { Code, Count, Name } from "../facts/fields.ts";
import type { Intake, Qualifier, Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { codeOf, divisionFor, entriesByCode, entryIdsFor, findStage } from "../lookup.ts";
import type { MatchInput } from "./match-input.ts";

export const IntakeInput = z
  .object({
    entries: z
      .array(Code)
      .max(MAX_ENTRIES)
      .describe("Who plays, best seed first. With from, they are seeded ahead of the qualifiers."),
    where: Where.describe("Or the accepted entries that pass these filters, each `path:value`."),
    reserved: Count.max(MAX_ENTRANTS).describe("Lines kept open for qualifiers whose stage does not exist yet."),
    from: Name.describe("The id or slug of an earlier stage, whose standings seed this one."),
    places: z
      .array(Count.min(1))
      .min(1)
      .max(MAX_ENTRANTS)
      .describe("The places of that stage that qualify: in each group, if it has groups."),
    top: Count.describe("Or its best so many overall, which after groups takes the best runners-up."),
    allow_gaps: z.boolean().describe("Lets places skip one."),
    hold_qualifiers: z.boolean().describe("Keeps their lines empty until PUT /stages/{stage}/qualifiers places them."),
  })
  .partial();
export type IntakeInput = z.infer<typeof IntakeInput>;

type Taker = Pick<Stage, "id" | "position" | "division" | "format" | "options">;

function fieldOf(facts: Facts, stage: Stage): { entrants: string[]; size: number } {
  const { entrants = [], seeds = [] } = progressOf(facts).stages.get(stage.id) ?? {};
  return { entrants, size: stage.size || seeds.length };
}

function accepted(facts: Facts, { division }: Pick<Taker, "division">): string[] {
  return facts.entries.all.filter((entry) => entry.division === division && isPlaceable(entry)).map(({ id }) => id);
}

/** A stage that goes ahead of a draw with reserved lines is for those who have no line in it yet. */
function usualEntrants(facts: Facts, taker: Taker): string[] {
  const placed = new Set(
    facts.stages.all.flatMap(({ position, intake }) =>
      position > taker.position && intake.kind === "entries" && intake.reserved ? intake.entries : [],
    ),
  );
  return accepted(facts, taker).filter((id) => !placed.has(id));
}

function firstPlaces(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}

function checkPlaces(places: readonly number[], most: number, feeder: Stage, allowGaps: boolean): void {
  const sorted = places.toSorted((a, b) => a - b);
  for (const [index, place] of sorted.entries()) {
    const previous = sorted[index - 1] ?? place - 1;
    if (place > most) throw new BadRequest(`places: ${feeder.name} has no place ${place}. The last is ${most}.`);
    if (place === previous) throw new BadRequest(`places: ${place} is listed twice.`);
    if (place > previous + 1 && !allowGaps)
      throw new BadRequest({
        message: `places: ${previous + 1} is skipped.`,
        forPrograms: "Add it, or set allow_gaps.",
        forPeople: "Add it, or allow gaps.",
      });
  }
}

function groupsOf(facts: Facts, stage: Stage): ReturnType<typeof groupsFor> {
  const { size } = fieldOf(facts, stage);
  return stage.format === "round-robin" && size > 1 ? groupsFor(size, stage.options) : [];
}

function qualifiersFrom(facts: Facts, feeder: Stage, taker: Taker, input: IntakeInput, ahead: number): Qualifier[] {
  const { size } = fieldOf(facts, feeder);
  const overall = (places: number[]): Qualifier[] => places.map((place) => ({ group: null, place }));
  if (input.top !== undefined) {
    if (input.places) throw new BadRequest("Give either places or top, not both.");
    checkRange("top", input.top, [1, size], `after ${feeder.name}`);
    return overall(firstPlaces(input.top));
  }

  const groups = groupsOf(facts, feeder);
  const most = groups.length > 1 ? Math.max(...groups.map(({ seeds }) => seeds.length)) : size;
  const { places = firstPlaces(feeder.options.qualifiers ?? most), allow_gaps = false } = input;
  checkPlaces(places, most, feeder, allow_gaps);
  if (groups.length < 2) return overall(places.toSorted((a, b) => a - b));

  const finishers = groups.flatMap(({ name, seeds }) =>
    places.filter((place) => place <= seeds.length).map((place) => ({ group: name, place })),
  );
  const inPairs = formatOf(taker).type === "knockout" && (taker.options.per_match ?? 2) === 2;
  return inPairs ? seedPlayoff(finishers, ahead) : finishers.sort((a, b) => a.place - b.place);
}

function checkUnclaimed(facts: Facts, feeder: Stage, taker: Taker, qualifiers: readonly Qualifier[]): void {
  const wanted = new Set(qualifiers.map(({ group, place }) => `${group} ${place}`));
  for (const { id, name, intake } of facts.stages.all) {
    if (id === taker.id || intake.kind !== "stage" || intake.stage !== feeder.id || !intake.qualifiers) continue;
    const inOtherTerms = (intake.qualifiers[0]?.group === null) !== (qualifiers[0]?.group === null);
    if (inOtherTerms)
      throw new Conflict(`${name} already draws on ${feeder.name}. Use places for both, so that nobody is in two.`);
    const claimed = intake.qualifiers.find(({ group, place }) => wanted.has(`${group} ${place}`));
    if (claimed)
      throw new Conflict(`places: place ${claimed.place} of ${feeder.name} already goes to ${name}. Choose others.`);
  }
}

/** After a qualifying knockout, the main draw also takes everybody who did not have to qualify. */
function directEntrants(facts: Facts, feeder: Stage, taker: Taker, { entries, places, top }: IntakeInput): string[] {
  const inFeeder = new Set(fieldOf(facts, feeder).entrants);
  if (!entries) {
    const isMainDraw = feeder.options.qualifiers !== undefined && taker.options.qualifiers === undefined;
    return isMainDraw && !places && top === undefined ? accepted(facts, taker).filter((id) => !inFeeder.has(id)) : [];
  }
  const direct = entrantsFor(facts, taker, entries);
  const both = direct.find((id) => inFeeder.has(id));
  if (both)
    throw new BadRequest(`entries: ${codeOf(facts, both)} plays in ${feeder.name}, so cannot also enter directly.`);
  return direct;
}

function intakeFrom(facts: Facts, taker: Taker, from: string, input: IntakeInput): Intake {
  const feeder = findStage(facts, from);
  if (!feeder || feeder.position >= taker.position) throw new BadRequest(`from: there is no earlier stage ${from}.`);
  if (input.reserved !== undefined)
    throw new BadRequest({
      forPrograms: "reserved: from already says how many qualify. Leave it out.",
      forPeople: "the stage before already says how many qualify. Leave it out.",
    });
  const { entries, places, top, hold_qualifiers } = input;
  const followsStandings = formatOf(taker).followsField || feeder.format === "league";
  if (followsStandings && !entries && !places && top === undefined && !hold_qualifiers)
    return { kind: "stage", stage: feeder.id };

  const direct = directEntrants(facts, feeder, taker, input);
  // A limit on the entrants is a cut like any other, and a tie must not straddle it unseen.
  const limit = places || feeder.options.qualifiers ? undefined : taker.options.arity;
  const best = top ?? (limit && Math.min(limit - direct.length, fieldOf(facts, feeder).size));
  const qualifiers = qualifiersFrom(facts, feeder, taker, { ...input, top: best }, direct.length);
  checkUnclaimed(facts, feeder, taker, qualifiers);
  const isAcrossGroups = qualifiers[0]?.group === null && groupsOf(facts, feeder).length > 1;
  return {
    kind: "stage",
    stage: feeder.id,
    direct,
    qualifiers,
    held: hold_qualifiers ?? false,
    ...(isAcrossGroups && { by_place: true, apart: formatOf(taker).type === "knockout" }),
  };
}

/** The division that is named, or else that of the stage's feeder or its entries, or else the first. */
export function divisionOfNew(facts: Facts, input: IntakeInput & { division?: string }): string {
  const source = findStage(facts, input.from ?? "") ?? entriesByCode(facts).get(input.entries?.[0] ?? "");
  return divisionFor(facts, input.division ?? source?.division);
}

function entrantsFor(facts: Facts, { division }: Pick<Taker, "division">, codes: readonly string[]): string[] {
  const ids = entryIdsFor(facts, codes, "entries");
  for (const entry of ids.map((id) => facts.entries.require(id))) {
    if (entry.status === "member") throw new BadRequest(`entries: ${entry.code} is a member. List its pair or team.`);
    if (entry.division === division) continue;
    throw new BadRequest(`entries: ${entry.code} is in ${entry.division}. Enter its team in ${division} too.`);
  }
  return ids;
}

/** The entries that are listed, or else the division's accepted entries that pass any filters. */
export function chosenEntries(facts: Facts, taker: Pick<Taker, "division">, { entries, where }: IntakeInput): string[] {
  if (entries && where) throw new BadRequest("Give either entries or where, not both.");
  if (entries) return entrantsFor(facts, taker, entries);
  return accepted(facts, taker).filter(
    (id) => filterWhere([subjectOf(facts, facts.entries.require(id))], where).length > 0,
  );
}

/** The intake that the organiser asked for; undefined if they did not say. */
export function chosenIntake(facts: Facts, taker: Taker, input: IntakeInput): Intake | undefined {
  const { entries, where, reserved, from, ...terms } = input;
  if (where && from !== undefined)
    throw new BadRequest({
      forPrograms: "where: cannot be used with from. List the entries instead.",
      forPeople: "cannot be used with qualifiers. List the entries instead.",
    });
  if (from !== undefined) return intakeFrom(facts, taker, from, input);
  const [stray] = Object.entries(terms).find(([, value]) => value !== undefined) ?? [];
  if (stray)
    throw new BadRequest({
      forPrograms: `${stray}: also give from, the stage that the qualifiers come from.`,
      forPeople: "also choose the stage that the qualifiers come from.",
    });
  if (!entries && !where && reserved === undefined) return undefined;
  return {
    kind: "entries",
    entries: chosenEntries(facts, taker, input),
    ...(reserved && { reserved }),
  };
}

/**
 * SRComp's knockouts follow its league. Any other draw keeps the field it was made with, whoever enters or leaves
 * later, and so do listed matches that name seeds.
 */
export function usualIntake(facts: Facts, taker: Taker, listed: readonly MatchInput[] = []): Intake {
  const asItStands: Intake = { kind: "entries", entries: usualEntrants(facts, taker) };
  if (!formatOf(taker).followsField) return asItStands;
  const league = facts.stages.all.findLast(
    ({ format, position, division }) => format === "league" && position < taker.position && division === taker.division,
  );
  if (league && taker.format !== "league") return { kind: "stage", stage: league.id };
  const namesSeeds = listed.some(({ teams }) => teams.some((slot) => slot instanceof Object && "seed" in slot));
  return namesSeeds ? asItStands : { kind: "everyone" };
}
