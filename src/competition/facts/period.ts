import { z } from "zod";
import { Id, Listed, Text, Time } from "./fields.ts";

export const StageType = z.enum(["league", "knockout"]);
export type StageType = z.infer<typeof StageType>;

export const Period = Listed.extend({
  /** Which stages play in it. Those with no period of their own type share the ones that have none. */
  type: StageType.nullable(),
  description: Text,
  start_time: Time,
  /** The last time at which a slot may be planned to start. */
  end_time: Time,
  /** The last time at which a delayed slot may start; `end_time` if null. */
  max_end_time: Time.nullable(),
});
export type Period = z.infer<typeof Period>;

export const Delay = Listed.extend({
  /** Negative to make up time. */
  seconds: z
    .number()
    .min(-31 * 86_400)
    .max(31 * 86_400),
  at: Time,
  /** As in SRComp, a match with a start time of its own ignores delays, unless this is set. */
  moves_fixed_times: z.boolean(),
  /** Its period lasts that much longer. Otherwise, as in SRComp, slots that no longer fit leave the period. */
  run_over: z.boolean(),
  /** Arenas. With any, it holds up only what is booked on them. */
  courts: z.array(Id),
  /** The matches whose booked times it moved, which move back if it is taken back. */
  bookings: z.array(Id),
});
export type Delay = z.infer<typeof Delay>;

/** What a delay is in SRComp. */
export const PLAIN_DELAY: Omit<Delay, "id" | "position" | "seconds" | "at"> = {
  moves_fixed_times: false,
  run_over: false,
  courts: [],
  bookings: [],
};
