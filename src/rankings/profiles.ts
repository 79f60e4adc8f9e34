import type { Limits, Profile } from "./policy.ts";
import type { FinishedDraw, Run } from "./runs.ts";

/** What a profile's limits are judged on. */
interface Occasion
  extends Pick<Run, "role" | "format" | "draw_size" | "flight">,
    Pick<FinishedDraw, "event_type" | "division" | "gender" | "age"> {
  level: string | undefined;
  date: string;
  participation: "first" | "later";
}

function allows<Value>(listed: readonly Value[] | undefined, value: Value | undefined): boolean {
  return listed === undefined || listed.some((each) => each === value);
}

/** Places in qualifying and consolation are their own, so a profile that did not ask for them would overpay. */
const USUAL_STAGES = ["preliminary", "main", "playoff"];

function fits(when: Limits, occasion: Occasion): boolean {
  const { date, draw_size, participation } = occasion;
  return (
    allows(when.event_types, occasion.event_type) &&
    allows(when.formats, occasion.format) &&
    allows(when.draw_sizes, draw_size) &&
    allows(when.stages ?? USUAL_STAGES, occasion.role) &&
    allows(when.levels?.map(String), occasion.level) &&
    allows(when.flights, occasion.flight) &&
    allows(when.divisions, occasion.division) &&
    allows(when.genders, occasion.gender) &&
    allows(
      when.ages?.map((age) => age.toUpperCase()),
      occasion.age,
    ) &&
    draw_size <= (when.max_draw_size ?? Infinity) &&
    date >= (when.from ?? date) &&
    date <= (when.until ?? date) &&
    participation === (when.participation ?? participation)
  );
}

/** A span of dates is one limit. */
function limitsIn({ when: { from, until, ...others } = {} }: Profile): number {
  return Object.keys(others).length + Number((from ?? until) !== undefined);
}

/** Of those that fit: the highest priority, then the most limits, then the first listed. */
export function profileFor(profiles: readonly Profile[], occasion: Occasion): Profile | undefined {
  const priorityOf = ({ priority = Number.MIN_SAFE_INTEGER }: Profile): number => priority;
  return profiles
    .filter(({ when = {} }) => fits(when, occasion))
    .sort((a, b) => priorityOf(b) - priorityOf(a) || limitsIn(b) - limitsIn(a))[0];
}
