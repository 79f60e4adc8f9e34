import { z } from "zod";
import { VERSION } from "../../version.ts";
import { slotSeconds } from "../derive/periods.ts";
import { StoredTiming } from "../facts/stored-timing.ts";
import type { Scene } from "./scene.ts";

/** Seconds between a stream's pings. */
export const PING_PERIOD = 10;

export const ConfigView = z
  .object({
    config: z.object({
      match_slots: z.object({ pre: z.int(), match: z.int(), post: z.int(), total: z.int() }).catchall(z.int()),
      staging: StoredTiming.shape.staging,
      timezone: z.string(),
      ping_period: z.int(),
      server: z.record(z.string(), z.string()),
    }),
  })
  .meta({ id: "Config" });

export function viewConfig({ facts: { competition } }: Scene): z.infer<typeof ConfigView> {
  const { timing, timezone } = competition;
  const lengths = { ...timing.slot, total: slotSeconds(timing) };
  const whole = Object.fromEntries(Object.entries(lengths).map(([name, seconds]) => [name, Math.trunc(seconds)]));
  const match_slots = { ...lengths, ...whole };
  return {
    config: {
      match_slots,
      staging: timing.staging,
      timezone,
      ping_period: PING_PERIOD,
      server: { matchdesk: VERSION },
    },
  };
}
