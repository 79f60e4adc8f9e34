import type { Schemas } from "../api/client.ts";
import type { Match } from "./matches.ts";

export const OUTCOME_NAMES: Record<Schemas["Result"]["outcome"], string> = {
  completed: "Played out",
  retired: "Retired",
  defaulted: "Defaulted",
  walkover: "Walkover",
  double_walkover: "Double walkover",
  double_default: "Double default",
  cancelled: "Cancelled",
  abandoned: "Abandoned",
  to_be_played: "To be played",
  in_progress: "In progress",
  suspended: "Suspended",
  awaiting_result: "Awaiting result",
};

/** What has happened to a match, other than being played out in the ordinary way. */
export function incidentIn({ outcome = "completed", notice, status, booking }: Match): string | undefined {
  if (notice) return "Undecided";
  if (outcome !== "completed" && outcome !== "in_progress") return OUTCOME_NAMES[outcome];
  if (status === "done") return undefined;
  if (booking?.clock.state === "stopped") return "Stopped";
  return booking?.clock.state === "ended" ? "Awaiting result" : undefined;
}
