import { drawAutomatic } from "../draws/automatic.ts";
import { consolation, rebuy } from "../draws/consolation.ts";
import { doubleElimination, lastChance } from "../draws/double-elimination.ts";
import { advanceOf, doubleEliminationHeats, singleEliminationHeats } from "../draws/heats.ts";
import { roundRobin } from "../draws/round-robin.ts";
import { compass, singleElimination } from "../draws/single-elimination.ts";
import type { DrawnMatch } from "../draws/source.ts";
import { staggered } from "../draws/staggered.ts";
import { CHESS_POINTS } from "../draws/tally.ts";
import { tripleElimination } from "../draws/triple-elimination.ts";
import type { StageType } from "./facts/period.ts";
import type { FormatName, Stage, StageOptions } from "./facts/stage.ts";

type Draw = (entrants: number, options: StageOptions) => DrawnMatch[];

interface Format {
  type: StageType;
  /** A stage's name, unless it is given one. */
  title: string;
  /** How its entrants are ranked: by how far they got, by league points, or by a table with tie-breaks. */
  standings: "knockout" | "league" | "groups" | "rolling";
  /** The options that it takes, beyond those that no format lists and so every format takes. */
  options?: readonly (keyof StageOptions)[];
  /** Stored with each new stage, under whatever the organiser gives. An older stage that lacks one keeps its own rule. */
  defaults?: StageOptions;
  /** For a format whose matches follow the number of entrants. Otherwise they are listed, or paired as it goes. */
  draw?: Draw;
  /** One of SRComp's: it follows the entry list, or the league before it, instead of keeping the field it began with. */
  followsField?: boolean;
  /** It gets one round at a time, when the organiser asks. */
  isPairedAsItGoes?: boolean;
  /** In its table a bye is worth a win. */
  byeWins?: boolean;
  /** Matches that fit no period are left out, instead of running over. */
  dropsOverflow?: boolean;
  /** Corners are shuffled as SRComp shuffles them. */
  shufflesCorners?: boolean;
}

const TABLE_OPTIONS = ["points", "tie_breaks", "withdrawn_results", "adjustments"] as const;
const TABLE_DEFAULTS = { points: CHESS_POINTS, adjustments: true };

function knockout(title: string, draw: Draw, ...options: (keyof StageOptions)[]): Format {
  return { type: "knockout", title, standings: "knockout", draw, options: [...options, "best_of", "best_of_final"] };
}

function inPairsOrHeats(pairs: Draw, heats: typeof singleEliminationHeats): Draw {
  return (entrants, { per_match = 2, ...options }) =>
    per_match === 2 ? pairs(entrants, options) : heats(entrants, { per_match, advance: options.advance });
}

function inRounds(title: string, ...options: (keyof StageOptions)[]): Format {
  return {
    type: "league",
    title,
    standings: "groups",
    isPairedAsItGoes: true,
    defaults: { ...TABLE_DEFAULTS, open_ended: true },
    options: [...options, "rounds", "open_ended", "best_of", ...TABLE_OPTIONS],
  };
}

const HEAT_OPTIONS = ["per_match", "advance"] as const;

export const FORMATS: Record<FormatName, Format> = {
  league: {
    type: "league",
    title: "League",
    standings: "league",
    options: ["per_match", ...TABLE_OPTIONS],
    followsField: true,
    dropsOverflow: true,
  },
  automatic: { ...knockout("Knockout", drawAutomatic), options: [], followsField: true, shufflesCorners: true },
  custom: { type: "knockout", title: "Knockout", standings: "knockout", options: ["advance"], followsField: true },
  "round-robin": {
    type: "league",
    title: "Round robin",
    standings: "groups",
    draw: roundRobin,
    defaults: TABLE_DEFAULTS,
    options: ["groups", "group_size", "legs", "deal", "best_of", ...TABLE_OPTIONS],
  },
  swiss: {
    ...inRounds("Swiss", "legs"),
    defaults: { ...TABLE_DEFAULTS, open_ended: true, tie_breaks: ["buchholz", "sonneborn_berger"] },
    byeWins: true,
  },
  "level-based": inRounds("Level-based", "legs", "rating_step", "rating_scale"),
  "ad-hoc": inRounds("Rounds"),
  "single-elimination": knockout(
    "Knockout",
    inPairsOrHeats(singleElimination, singleEliminationHeats),
    "third_place",
    "playoffs",
    "qualifiers",
    ...HEAT_OPTIONS,
  ),
  "double-elimination": knockout(
    "Double elimination",
    inPairsOrHeats(doubleElimination, doubleEliminationHeats),
    "grand_final",
    ...HEAT_OPTIONS,
  ),
  "triple-elimination": knockout("Triple elimination", tripleElimination),
  consolation: knockout("Knockout", consolation, "consolation", "feed_rounds"),
  rebuy: knockout("Knockout", rebuy, "rebuys"),
  "last-chance": knockout("Knockout", lastChance),
  staggered: knockout("Knockout", staggered),
  compass: knockout("Compass", compass),
  rolling: { type: "knockout", title: "Bracket", standings: "rolling", followsField: true },
};

export function formatOf(stage: Pick<Stage, "format">): Format {
  return FORMATS[stage.format];
}

export function hasTable(stage: Pick<Stage, "format">): boolean {
  return formatOf(stage).type === "league";
}

/** A league has no byes and sends nobody on, so it follows SRComp's rule whatever its options say. */
export function followsSrcomp(stage: Stage): boolean {
  return stage.format === "league" || (stage.format !== "rolling" && stage.options.advancement === "srcomp");
}

/** How many go on from each match, where the stage says. */
export function cutOf({ options: { per_match, advance } }: Stage): number | undefined {
  return per_match === undefined ? advance : advanceOf({ per_match, advance });
}
