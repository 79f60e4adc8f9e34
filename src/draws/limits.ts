import { BadRequest } from "../refusal.ts";
import { describeFault } from "../wording.ts";

export const MAX_ENTRANTS = 4096;
export const MAX_MATCHES = 50_000;

export function checkEntrants(entrants: number): void {
  if (Number.isInteger(entrants) && entrants >= 2 && entrants <= MAX_ENTRANTS) return;
  const remedy =
    entrants > MAX_ENTRANTS ? "Split them into flights, or play a qualifying stage." : "Add entries first.";
  throw new BadRequest({
    message: `A draw takes 2 to ${MAX_ENTRANTS} entrants, and this one has ${entrants}. ${remedy}`,
    remedies: ["edit_entries"],
  });
}

/** Refuses an option that is not a whole number in range, and names the nearest that is. */
export function checkRange(option: string, value: number, [least, most]: [number, number], setting: string): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const nearest = Math.max(least, Math.min(most, Math.round(value) || least));
  const fault = {
    field: option,
    message: `must be from ${least} to ${most} ${setting}, not ${value}. Try ${nearest}.`,
  };
  throw new BadRequest(
    { forPrograms: `${option} ${fault.message}`, forPeople: describeFault(fault), fields: [fault] },
    {
      nearest: { [option]: nearest },
    },
  );
}
