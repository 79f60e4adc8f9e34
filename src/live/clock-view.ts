import { z } from "zod";
import type { Clock } from "../competition/clock.ts";
import { ShownTime } from "../competition/views/match-times.ts";
import type { Scene } from "../competition/views/scene.ts";
import { formatMoment, momentIn, SECOND } from "../schedule/moment.ts";

export const ClockView = z
  .object({
    time: ShownTime.describe("The time that the schedule runs by."),
    rehearsal: z
      .object({ offset_seconds: z.number().describe("How far the schedule's clock is ahead of the true time.") })
      .nullable(),
  })
  .meta({ id: "Clock" });

export function viewClock({ facts }: Scene, clock: Clock): z.infer<typeof ClockView> {
  return {
    time: formatMoment(momentIn(facts.competition.timezone, clock.scheduleTime())),
    rehearsal: clock.rehearsalOffset === undefined ? null : { offset_seconds: clock.rehearsalOffset / SECOND },
  };
}
