import { z } from "zod";
import { formatMoment, type Moment, SECOND } from "../../schedule/moment.ts";
import { slotSeconds } from "../derive/periods.ts";
import type { Fixture } from "../derive/timetable.ts";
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

export const offsetsOf = derived(["competition", "shepherds"], ({ competition: { timing }, shepherds }): Offsets => {
  const beforeGame = (seconds: number): number => Math.round((timing.slot.pre - seconds) * SECOND);
  return {
    slotEnd: Math.round(slotSeconds(timing) * SECOND),
    gameStart: beforeGame(0),
    gameEnd: beforeGame(-timing.slot.match),
    opens: beforeGame(timing.staging.opens),
    closes: beforeGame(timing.staging.closes),
    signalTeams: beforeGame(timing.staging.signal_teams),
    shepherds: shepherds.all.map(({ name, signal }) => [name, beforeGame(signal)]),
  };
});

/** A booked match has no time before or after its game, which is as long as the match itself. */
export function offsetsFor(facts: Facts, { length }: Pick<Fixture, "length">): Offsets {
  const usual = offsetsOf(facts);
  if (length === undefined) return usual;
  const { gameStart, opens, closes, signalTeams, shepherds } = usual;
  return {
    slotEnd: length,
    gameStart: 0,
    gameEnd: length,
    opens: opens - gameStart,
    closes: closes - gameStart,
    signalTeams: signalTeams - gameStart,
    shepherds: shepherds.map(([name, offset]) => [name, offset - gameStart]),
  };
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
