import { z } from "zod";
import { courtNames } from "../actions/delays.ts";
import type { Delay } from "../facts/period.ts";
import { StoredDelay } from "../facts/stored.ts";
import type { Scene } from "./scene.ts";

export const DelayView = z
  .object({
    ...StoredDelay.pick({ id: true, seconds: true, at: true, moves_fixed_times: true }).shape,
    run_over: z.literal(true).optional().describe("Its period runs that much longer."),
    courts: z.array(z.string()).optional().describe("It holds up only the matches that are booked on these."),
  })
  .meta({ id: "Delay" });

export function viewDelay({ facts }: Scene, delay: Delay): z.infer<typeof DelayView> {
  const { id, seconds, at, moves_fixed_times, run_over, courts } = delay;
  return {
    id,
    seconds,
    at,
    moves_fixed_times,
    run_over: run_over || undefined,
    courts: courts.length > 0 ? courtNames(facts, delay) : undefined,
  };
}
