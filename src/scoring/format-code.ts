import { z } from "zod";
import { BadRequest } from "../refusal.ts";

/** First to so many, with such a lead. */
export interface Race {
  to: number;
  lead: number;
}

export type SetRule =
  | (Race & { kind: "games"; noAd: boolean; tiebreak?: Race & { at: number } })
  | (Race & { kind: "points"; rally: boolean })
  | { kind: "timed"; minutes: number; counts: "points" | "games"; tiebreak?: Race };

/** What a code such as SET3-S:6/TB7 says. */
export interface MatchFormat {
  /** What the sport calls a set. */
  unit: string;
  sets: number;
  /** Every set is played, even when the leader cannot be caught. */
  playsAll: boolean;
  /** The total score decides, not the number of sets won. */
  aggregate: boolean;
  set: SetRule;
  finalSet?: SetRule;
  game: { consecutive?: number; decisiveDeuce?: number };
}

const UNITS: Record<string, string> = {
  SET: "set",
  HAL: "half",
  QTR: "quarter",
  PER: "period",
  INN: "inning",
  RND: "round",
  FRM: "frame",
  MAP: "map",
  MAT: "match",
};

const N = "([1-9]\\d{0,2})";
const HEAD = new RegExp(`^(${Object.keys(UNITS).join("|")})([1-9]\\d?)(X?)(A?)$`);
const GAMES = new RegExp(`^${N}(NOAD)?(?:WB${N}|/TB${N}(NOAD)?(?:@${N})?)?$`);
const POINTS = new RegExp(`^TB${N}(NOAD)?(@RALLY)?$`);
const TIMED = new RegExp(`^T${N}([PG]?)(?:/TB${N})?$`);
const GAME = new RegExp(`^(?:TN|${N}C)(?:${N}D)?$`);
const SECTIONS = /^([^-]*)-S:([^-]*)(?:-F:([^-]*))?(?:-G:([^-]*))?$/;
/** TODS writes these two the other way round. */
const GAME_FIRST = /(-G:[^-]*)(-F:[^-]*)$/;

function race(to: string, noAd?: string): Race {
  return { to: Number(to), lead: noAd || to === "1" ? 1 : 2 };
}

function readSet(text: string): SetRule {
  const [, games, noAd, lead = "2", tiebreak, tiebreakNoAd, at = games] = GAMES.exec(text) ?? [];
  if (games) {
    const decider = tiebreak ? { tiebreak: { ...race(tiebreak, tiebreakNoAd), at: Number(at) } } : {};
    return { kind: "games", to: Number(games), lead: Number(lead), noAd: Boolean(noAd), ...decider };
  }
  const [, points, suddenDeath, rally] = POINTS.exec(text) ?? [];
  if (points) return { kind: "points", ...race(points, suddenDeath), rally: Boolean(rally) };
  const [, minutes, counted, overtime] = TIMED.exec(text) ?? [];
  if (!minutes) throw new BadRequest(`"${text}" is not a set. Write one such as 6/TB7, 6NOAD, TB11 or T20`);
  const counts = counted === "G" ? "games" : "points";
  return { kind: "timed", minutes: Number(minutes), counts, ...(overtime && { tiebreak: race(overtime) }) };
}

function readGame(text: string): MatchFormat["game"] {
  const [whole, run, deuce] = GAME.exec(text) ?? [];
  if (!whole) throw new BadRequest(`"${text}" is not a game. Write one such as TN, TN3D or 3C`);
  return { ...(run && { consecutive: Number(run) }), ...(deuce && { decisiveDeuce: Number(deuce) }) };
}

export function parseFormat(code: string): MatchFormat {
  if (code !== code.toUpperCase()) throw new BadRequest(`must be in upper case, as ${code.toUpperCase()}`);
  const spelt = TIMED.test(code) ? `SET1-S:${code}` : code.replace(GAME_FIRST, "$2$1");
  const [, head, set, finalSet, game = "TN"] = SECTIONS.exec(spelt) ?? [];
  if (head === undefined || set === undefined) {
    throw new BadRequest("needs a number of sets, -S: and a set, then any -F: and -G:, such as SET3-S:6/TB7");
  }
  const [, root = "", sets, exactly, aggregate] = HEAD.exec(head) ?? [];
  const unit = UNITS[root];
  if (!unit) throw new BadRequest(`must start with one of ${Object.keys(UNITS).join(", ")} and a number from 1 to 99`);
  const format = {
    unit,
    sets: Number(sets),
    playsAll: Boolean(exactly || aggregate),
    aggregate: Boolean(aggregate),
    set: readSet(set),
    ...(finalSet !== undefined && { finalSet: readSet(finalSet) }),
    game: readGame(game),
  };
  if (exactly && root === "SET" && format.set.kind !== "timed") {
    throw new BadRequest("X plays every set, which only timed sets do. Leave it out");
  }
  if (format.finalSet && format.sets === 1) throw new BadRequest("-F: needs more than one set. Use -S: alone");
  return format;
}

export const FormatCode = z
  .string()
  .max(80)
  .superRefine((code, context) => {
    try {
      parseFormat(code);
    } catch (error) {
      if (!(error instanceof BadRequest)) throw error;
      context.addIssue({ code: "custom", message: error.message });
    }
  })
  .meta({ description: "A scoring format code.", example: "SET3-S:6/TB7" });
