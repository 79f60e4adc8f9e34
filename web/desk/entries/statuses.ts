import type { Entry } from "../../competition/entrants.tsx";

/** The statuses that a draw takes. */
export const PLACED = [
  "accepted",
  "confirmed",
  "wildcard",
  "qualifier",
  "lucky_loser",
  "organiser_acceptance",
  "special_exempt",
  "junior_exempt",
] as const;

export function isPlaced({ status }: Entry): boolean {
  return PLACED.some((placed) => placed === status);
}

/** Waiting to be put in a pair or squad. */
export function isLoose({ status }: Entry): boolean {
  return status === "ungrouped" || status === "unpaired";
}
