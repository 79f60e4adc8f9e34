import { z } from "zod";
import { formatMoment, type Moment, SECOND } from "../../schedule/moment.ts";
import { slotSeconds } from "../derive/periods.ts";
import { lengthsOf, type MatchPlacement } from "../derive/placement.ts";
import type { Timing } from "../facts/competition.ts";
import { derived, type Facts } from "../facts/facts.ts";

export const ShownTime = z.string().meta({ format: "date-time", example: "2030-06-01T11:00:00+01:00" });
const Span = z.object({ start: ShownTime, end: ShownTime });

export const TimesView = z.object({
  slot: Span,
  game: Span,
  staging: z.object({
    opens: ShownTime,
    closes: ShownTime,
    signal_teams: ShownTime,
    signal_shepherds: z.record(z.string(), ShownTime),
  }),
});

/** The moments of a match, as milliseconds after its slot starts. */
export interface Offsets {
  slotEnd: number;
  gameStart: number;
  gameEnd: number;
  opens: number;
  closes: number;
  signalTeams: number;
  shepherds: [name: string, offset: number][];
}

const knownOffsetsOf = derived(["shepherds"], () => new WeakMap<Timing, Offsets>());

export function offsetsFor(facts: Facts, placement: Pick<MatchPlacement, "timing">): Offsets {
  const timing = lengthsOf(facts, placement);
  const known = knownOffsetsOf(facts).get(timing);
  if (known) return known;
  const beforeGame = (seconds: number): number => Math.round((timing.slot.pre - seconds) * SECOND);
  const offsets: Offsets = {
    slotEnd: Math.round(slotSeconds(timing) * SECOND),
    gameStart: beforeGame(0),
    gameEnd: beforeGame(-timing.slot.match),
    opens: beforeGame(timing.staging.opens),
    closes: beforeGame(timing.staging.closes),
    signalTeams: beforeGame(timing.staging.signal_teams),
    shepherds: facts.shepherds.all.map(({ name, signal }) => [name, beforeGame(signal)]),
  };
  knownOffsetsOf(facts).set(timing, offsets);
  return offsets;
}

export function viewTimes(offsets: Offsets, start: Moment): z.infer<typeof TimesView> {
  const at = (offset: number): string => formatMoment({ ms: start.ms + offset, offset: start.offset });
  return {
    slot: { start: at(0), end: at(offsets.slotEnd) },
    game: { start: at(offsets.gameStart), end: at(offsets.gameEnd) },
    staging: {
      opens: at(offsets.opens),
      closes: at(offsets.closes),
      signal_teams: at(offsets.signalTeams),
      signal_shepherds: Object.fromEntries(offsets.shepherds.map(([name, offset]) => [name, at(offset)])),
    },
  };
}
