import { z } from "zod";
import { Scoring } from "../../scoring/rules.ts";
import { Id } from "./fields.ts";

/**
 * That a match is scored point by point. The entries themselves are kept outside the facts, so that a point outdates
 * nothing but the score. They name sides by slot.
 */
export const PointLog = z.object({
  /** The match's id. */
  id: Id,
  /** As they were when scoring began. */
  scoring: Scoring,
  /** An `undone` log has only entries that wait to be redone. */
  phase: z.enum(["undone", "playing", "finished"]),
});
export type PointLog = z.infer<typeof PointLog>;
