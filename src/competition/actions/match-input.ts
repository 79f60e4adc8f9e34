import { z } from "zod";
import type { Source } from "../../draws/source.ts";
import { BadRequest } from "../../refusal.ts";
import { Worth } from "../../scoring/match-points.ts";
import type { Facts } from "../facts/facts.ts";
import { Code, Name } from "../facts/fields.ts";
import { Match } from "../facts/match.ts";
import { BestOf, layRules, RulesPatch } from "../facts/match-rules.ts";
import { MAX_CORNERS } from "../facts/venue.ts";
import { entryIdFor } from "../lookup.ts";
import { checkMatchRules } from "./match-rules.ts";

const SlotInput = z
  .union([
    Code,
    z.null(),
    z.strictObject({ seed: z.int().min(1, "seeds count from 1") }),
    z.strictObject({
      match: Name.describe("The key or id of an earlier match of the stage."),
      place: z.int().min(1, "places count from 1"),
    }),
    z.strictObject({ kind: z.enum(["bye", "open"]) }),
  ])
  .meta({ id: "Slot", description: "An entry's code, null for an empty corner, a seed, or a place in a match." });

const { key, round, bracket, name, time_slot, arena, start_time, gap_before, attributes } = Match.shape;
const { weight, points, points_by_finish } = Worth.shape;

export const MatchPatch = z
  .strictObject({
    teams: z.array(SlotInput).max(MAX_CORNERS).describe("One for each corner."),
    key: key.describe("Names it for later matches of the stage. By default, its position in the stage, from 1."),
    round: round.describe("From 1. By default, the round after the latest match that feeds it."),
    bracket,
    name,
    time_slot: time_slot.describe("Neighbours with the same value start together, in different arenas."),
    arena: arena.describe("By default, one is dealt."),
    start_time: start_time.describe("Fixes its time, whatever the periods say."),
    gap_before: gap_before.describe("Extra seconds before its slot."),
    weight: weight.nullable(),
    points: points.nullable(),
    points_by_finish: points_by_finish.nullable(),
    ...RulesPatch.shape,
    best_of: BestOf.nullable().describe("Makes it a series, or with 1 a single match. Null has it follow its stage."),
    attributes,
  })
  .partial()
  .meta({ example: { arena: "B", weight: 2 } });
export type MatchPatch = z.infer<typeof MatchPatch>;

export const MatchInput = MatchPatch.required({ teams: true }).meta({
  example: { teams: ["ASH", "BAY", null, "CAM"] },
});
export type MatchInput = z.infer<typeof MatchInput>;

interface MatchContext {
  facts: Facts;
  /** The other matches of the stage, by key and by id. */
  siblings: ReadonlyMap<string, Match>;
  /** Put before a field's name in errors, such as `matches[3].`. */
  prefix: string;
}

function sourceFor(slot: z.infer<typeof SlotInput>, field: string, { facts, siblings }: MatchContext): Source {
  if (slot === null) return { kind: "empty" };
  if (typeof slot === "string") return { kind: "entry", entry: entryIdFor(facts, slot, field) };
  if ("seed" in slot) return { kind: "seed", seed: slot.seed };
  if ("kind" in slot) return slot;
  const feeder = siblings.get(slot.match);
  if (!feeder) throw new BadRequest(`${field}.match: no earlier match of this stage has the key or id ${slot.match}.`);
  return { kind: "place", match: feeder.id, place: slot.place };
}

/** The match with the organiser's fields laid over it. */
export function withFields(match: Match, patch: MatchPatch, context: MatchContext): Match {
  const {
    teams,
    weight,
    points,
    points_by_finish,
    match_format,
    point_cap,
    serve_rule,
    tie_format,
    best_of,
    ...fields
  } = patch;
  const { facts, siblings, prefix } = context;
  if (fields.arena && !facts.arenas.all.some((arena) => arena.name === fields.arena)) {
    throw new BadRequest({
      message: `${prefix}arena: there is no arena ${fields.arena}.`,
      forPrograms: "Add it with POST /arenas.",
      remedies: ["edit_venue"],
    });
  }
  if (fields.key !== undefined && (siblings.get(fields.key) ?? match).id !== match.id) {
    throw new BadRequest({
      message: `${prefix}key: ${fields.key} is taken by another match of the stage.`,
      reason: "already_exists",
    });
  }
  if (teams && facts.corners.size > 0 && teams.length > facts.corners.size) {
    throw new BadRequest(`${prefix}teams: lists ${teams.length}, but an arena has ${facts.corners.size} corners.`);
  }
  const slots = teams?.map((slot, index) => sourceFor(slot, `${prefix}teams[${index}]`, context)) ?? match.slots;
  const given = Object.entries({ weight, points, points_by_finish }).filter(([, value]) => value !== undefined);
  const worth = Object.fromEntries(
    [...new Map([...Object.entries(match.worth), ...given])].filter(([, value]) => value !== null),
  );
  const rules = layRules(match.rules, { match_format, point_cap, serve_rule, tie_format, best_of });
  const after = { ...match, ...fields, slots, worth, rules };
  checkMatchRules(facts, match, after);
  return after;
}
