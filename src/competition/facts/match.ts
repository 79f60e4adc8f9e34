import { z } from "zod";
import { OUTCOME_NAMES } from "../../draws/outcome.ts";
import { Source } from "../../draws/source.ts";
import { Seconds } from "../../schedule/round-spacing.ts";
import { Line, Points, Worth } from "../../scoring/match-points.ts";
import { Attributes, Count, Id, Listed, Name, Stamped, Time, Timestamp } from "./fields.ts";
import { MatchRules, SubMatch } from "./match-rules.ts";
import { Pin } from "./pin.ts";
import { MAX_CORNERS } from "./venue.ts";

export const Match = Listed.extend({
  /** Null for a match that belongs to no draw. */
  stage_id: Id.nullable(),
  /** The series that it is a game of, or the team tie that it is a sub-match of. */
  parent_id: Id.nullable(),
  /**
   * A `tiebreaker` has no slots: it is shown only while its stage's final is tied, and seats those who tied.
   * A `stray` holds an imported score sheet that fits no scheduled match; `time_slot` is the number on the sheet.
   */
  kind: z.enum(["regular", "tiebreaker", "stray"]),
  /** Unique in the stage. A match keeps its id for as long as it keeps its key. */
  key: Name,
  round: Count.min(1),
  bracket: Name.nullable(),
  name: Name.nullable(),
  slots: z.array(Source).max(MAX_CORNERS),
  /** The alliances, such as red and blue, that share the slots in equal runs. Empty when everybody plays alone. */
  sides: z.array(Name).max(MAX_CORNERS),
  /** Neighbours with the same value start together. If null, the timetable decides. */
  time_slot: Count.nullable(),
  /** If null, the timetable deals one. */
  arena: Name.nullable(),
  /** Fixes the start of its slot, whatever the periods say. */
  start_time: Time.nullable(),
  /** Extra seconds before its slot, dropped when that slot opens a period. */
  gap_before: Seconds,
  pin: Pin.nullable(),
  worth: Worth,
  /** Those that it does not inherit. */
  rules: MatchRules,
  sub_match: SubMatch.nullable(),
  attributes: Attributes,
  ...Stamped.shape,
});
export type Match = z.infer<typeof Match>;

export const Outcome = z.enum(OUTCOME_NAMES);

export const Result = z.object({
  /** The match's id, so that renumbering cannot move a result. */
  id: Id,
  outcome: Outcome,
  lines: z.array(Line).max(MAX_CORNERS),
  /** By name, in a match between sides. Each member's line repeats its side's score. */
  side_scores: z.record(Name, Points).nullable(),
  /** Set when the scorer named the winner. */
  winner: Id.nullable(),
  /** The raw observations that the scores were worked out from. */
  sheet: Attributes.nullable(),
  recorded_at: Timestamp,
});
export type Result = z.infer<typeof Result>;

type Identity = "id" | "position" | "stage_id" | "key" | "created_at";

/** A match with every choice not given left to the timetable. */
export function newMatch(given: Pick<Match, Identity> & Partial<Match>): Match {
  return {
    parent_id: null,
    kind: "regular",
    round: 1,
    bracket: null,
    name: null,
    slots: [],
    sides: [],
    time_slot: null,
    arena: null,
    start_time: null,
    gap_before: 0,
    pin: null,
    worth: {},
    rules: {},
    sub_match: null,
    attributes: {},
    updated_at: given.created_at,
    ...given,
  };
}
