import { z } from "zod";
import type { Scene } from "../views/scene.ts";
import { bookingFaults } from "./courts.ts";
import { namesakes } from "./people.ts";
import { troubledPolls } from "./polls.ts";
import { personalAttributes } from "./privacy.ts";
import { Problem } from "./problem.ts";
import { clashingTimes, doubleBookings, idleTeams, unfinishedPlans, unknownArenas } from "./schedule.ts";
import { missingScores, resultsWithoutMatches, undecidedTies, wrongTeams } from "./scores.ts";

export const Validation = z.object({ errors: z.int(), warnings: z.int(), problems: z.array(Problem) });
export type Validation = z.infer<typeof Validation>;

const CHECKS: ((scene: Scene) => Iterable<Problem>)[] = [
  doubleBookings,
  unknownArenas,
  unfinishedPlans,
  clashingTimes,
  bookingFaults,
  namesakes,
  personalAttributes,
  idleTeams,
  resultsWithoutMatches,
  wrongTeams,
  missingScores,
  undecidedTies,
  troubledPolls,
];

/** What an organiser should look at. None of it stops the competition from being served. */
export function validate(scene: Scene): Validation {
  const problems = CHECKS.flatMap((check) => [...check(scene)]);
  const count = (level: Problem["level"]): number => problems.filter((problem) => problem.level === level).length;
  return { errors: count("error"), warnings: count("warning"), problems };
}
