import { z } from "zod";
import { Id, Name, Time } from "./fields.ts";
import { StoredTiming } from "./stored-timing.ts";

/** A place in a running order. It holds no start, so that the delays still say how late the match was. */
const SlotPin = z.object({
  /** The first match of its time slot. Neighbours that name the same one started together. */
  with: Id,
  arena: Name.nullable(),
  timing: StoredTiming,
  /** Null if the running order gave it no time. */
  clock: z
    .object({
      period: Id.nullable(),
      /** Delays count from then. */
      since: Time,
      planned: Time,
      /** Seconds of lateness that gaps had made up. */
      recovered: z.number(),
    })
    .nullable(),
  /** No later slot starts before this, so that shorter slots pull nothing into the past. */
  resumes: Time.nullable(),
});
export type SlotPin = z.infer<typeof SlotPin>;

/** What a booking takes from elsewhere: its court's name, and the minutes that it was expected to last. */
const CourtPin = z.object({ arena: Name.nullable(), minutes: z.number() });

/** Where and when a match was played, written down when a later change would have rewritten that. */
export const Pin = z.object({ slot: SlotPin.optional(), court: CourtPin.optional() });
export type Pin = z.infer<typeof Pin>;
