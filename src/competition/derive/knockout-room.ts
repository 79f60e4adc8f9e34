import { knockoutSlots } from "../../schedule/knockout-slots.ts";
import type { Facts } from "../facts/facts.ts";
import type { Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { timetableOf } from "./timetable.ts";

/** For the last results to come in, and the qualifiers to be called. */
const SLOTS_BETWEEN_STAGES = 2;

/** The slots that a league should leave free at its end. None if the knockout has periods of its own. */
export function knockoutRoom(facts: Facts, league: Stage, field: Parameters<typeof knockoutSlots>[0]): number {
  if (facts.periods.all.some(({ type }) => type !== null)) return 0;
  const drawn = timetableOf(facts)
    .stages.filter(({ stage }) => stage.position > league.position && formatOf(stage).type === "knockout")
    .flatMap(({ fixtures }) => fixtures.flatMap(({ num, start }) => (start ? num : [])));
  return (new Set(drawn).size || knockoutSlots(field)) + SLOTS_BETWEEN_STAGES;
}
