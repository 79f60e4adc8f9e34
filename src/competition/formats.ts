import { drawAutomatic } from "../draws/automatic.ts";
import type { DrawnMatch } from "../draws/source.ts";
import type { StageType } from "./facts/period.ts";
import type { FormatName, Stage } from "./facts/stage.ts";

export interface Format {
  type: StageType;
  /** For a format whose matches follow the number of entrants. Otherwise the organiser lists them. */
  draw?: (entrants: number) => DrawnMatch[];
  /** Matches that fit no period are left out, instead of running over. */
  dropsOverflow?: boolean;
  /** Corners are shuffled as SRComp shuffles them. */
  shufflesCorners?: boolean;
}

const FORMATS: Record<FormatName, Format> = {
  league: { type: "league", dropsOverflow: true },
  automatic: { type: "knockout", draw: drawAutomatic, shufflesCorners: true },
  custom: { type: "knockout" },
};

export function formatOf(stage: Pick<Stage, "format">): Format {
  return FORMATS[stage.format];
}

/** Every match of a league is played, whoever turns up, so it follows SRComp's rule whatever its options say. */
export function followsSrcomp(stage: Stage): boolean {
  return stage.format === "league" || stage.options.advancement === "srcomp";
}
