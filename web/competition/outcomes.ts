import type { Schemas } from "../api/client.ts";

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
