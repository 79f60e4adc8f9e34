import { isDeepStrictEqual } from "node:util";
import { seedsKept } from "../../draws/seeds-count.ts";
import { entriesIn } from "../../draws/source.ts";
import { BadRequest } from "../../refusal.ts";
import { requireProgress } from "../derive/progress.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import type { Draft } from "../draft.ts";
import type { Facts } from "../facts/facts.ts";
import type { Stage, StageOptions } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { drawFor } from "../redraw.ts";

function seedingFault({ format }: Stage, seeding: StageOptions["seeding"] = {}): string | undefined {
  const { rating, by = rating ? "rating" : "position", sort, avoid } = seeding;
  // A level-based stage pairs on its rating, however it is seeded.
  if (rating && by !== "rating" && format !== "level-based")
    return `seeding.rating: seeding by ${by} reads no rating. Seed by rating, or leave it out.`;
  if (sort && by !== "rating") return "seeding.sort: only ratings are sorted. Seed by rating, or leave it out.";
  if (avoid?.rounds && formatOf({ format }).type !== "knockout")
    return "seeding.avoid.rounds: only a knockout keeps entrants apart for some rounds. Leave it out.";
  return undefined;
}

function optionFault(facts: Facts, stage: Stage, given: StageOptions): string | undefined {
  const { format, name, options } = stage;
  if (given.advancement === "standard" && format === "league")
    return "advancement: a league sends nobody on from a match. Leave it out.";
  if (given.advancement === "srcomp" && format === "rolling")
    return "advancement: a rolling bracket has no league to settle its ties. Leave it out.";
  if (given.arity !== undefined && (format === "rolling" || format === "custom"))
    return `arity: a ${format} stage takes its whole field. Choose its entries, or how many qualify, instead.`;
  if (given.match_format && (options.per_match ?? 2) > 2)
    return "match_format: sets and games need two in a match. Leave it out.";
  const paired = matchesOf(facts, stage.id).at(-1)?.round ?? 0;
  if (given.rounds !== undefined && given.rounds < paired)
    return `rounds: ${name} already has ${paired} rounds. Take the later ones back first.`;
  return seedingFault(stage, given.seeding);
}

/** Refuses an option that could never have an effect on this stage. Those that it already has are not looked at. */
export function checkEffective(facts: Facts, stage: Stage, given: StageOptions): void {
  const fault = optionFault(facts, stage, given);
  if (fault) throw new BadRequest(fault);
}

/** Says which options the size of the field has made void, or cut down. */
export function noteUnmetOptions({ facts, change }: Draft, stage: Stage, given: StageOptions): void {
  const { name, size, options } = stage;
  const asked = { third_place: given.third_place, playoffs: given.playoffs?.length };
  for (const [option, words] of [
    ["third_place", "no match for third place"],
    ["playoffs", "no playoffs"],
  ] as const) {
    if (!asked[option]) continue;
    const plain = { ...stage, options: { ...options, third_place: undefined, playoffs: undefined } };
    if (isDeepStrictEqual(drawFor(stage, size), drawFor(plain, size)))
      change.notices.push(`A draw of ${size} is too small, so ${name} has ${words}.`);
  }
  if (given.seeding?.seeds === undefined) return;
  const field = requireProgress(facts, stage.id).seeds.slice(0, options.arity).length;
  const kept = seedsKept(field, given.seeding);
  if (kept < given.seeding.seeds)
    change.notices.push(`A draw of ${field} takes ${kept} seeds, so ${name} has that many.`);
}

/** What decides the next round or extension, and so nothing that has been paired or planned. */
function pairingTerms({ intake, options }: Stage): unknown[] {
  const { seeding, lines, arity, per_match, rating_step, rating_scale } = options;
  return [intake, seeding, lines, arity, per_match, rating_step, rating_scale];
}

function drawsLots({ format, options: { seeding, tie_breaks } }: Stage): boolean {
  return Boolean(seeding ?? tie_breaks?.includes("lot")) || format === "league" || format === "level-based";
}

/** Matches that name their entrants are never drawn again by a change to their stage. */
export function noteKeptMatches({ facts, change }: Draft, before: Stage, after: Stage): void {
  const isNewLot = before.options.random_seed !== after.options.random_seed;
  if (isNewLot && !drawsLots(after)) change.notices.push(`Nothing in ${after.name} is drawn by lot.`);
  if (isDeepStrictEqual(pairingTerms(before), pairingTerms(after)) && !(isNewLot && drawsLots(after))) return;
  if (!matchesOf(facts, after.id).some(({ slots }) => entriesIn(slots).length > 0)) return;
  change.notices.push(
    formatOf(after).isPairedAsItGoes
      ? `The rounds of ${after.name} that are paired stay as they are. Take a round back to pair it again.`
      : `The matches of ${after.name} that name their entrants stay as they are. The change counts for any that are added.`,
  );
}
