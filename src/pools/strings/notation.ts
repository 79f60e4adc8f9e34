import { z } from "zod";
import type { Bracket, Region, Team, Wins } from "../bracket.ts";

export const UNPICKED = "X";

export const BracketText = z.string().max(32_768).describe("A bracket string.");

/** The largest regions in which bare seeds, with and without series lengths between them, can be told apart. */
const MAX_BARE_SEEDS = { withLengths: 9, without: 16 };

export function partsOf({ regions, final }: Bracket): Region[] {
  return final ? [...regions, final] : regions;
}

/** How a part of the string writes a team: by its seed in a region, and by its region in the final part. */
export function tokenIn(bracket: Bracket, part: Region): (team: Team) => string {
  if (part === bracket.final) return ({ region }) => region;
  const highest = Math.max(...part.teams.map(({ seed }) => seed));
  const isBare = highest <= MAX_BARE_SEEDS[bracket.lengths.length > 0 ? "withLengths" : "without"];
  return ({ seed }) => String(seed).padStart(isBare ? 1 : String(highest).length, "0");
}

/** The canonical form: regions in the order of the draw, and each pick on its own side. */
export function writeBracket(bracket: Bracket, wins: Wins): string {
  const parts = partsOf(bracket).map((part) => {
    const token = tokenIn(bracket, part);
    const picks = part.games.map((game) => wins.get(game));
    return part.id + picks.map((win) => (win ? `${token(win.team)}${win.length ?? ""}` : UNPICKED)).join("");
  });
  return parts.join("");
}

/** Longest first, so that MW is not read as M. */
export function anyOf(parts: readonly Region[]): string {
  const ids = parts.map(({ id }) => id).sort((a, b) => b.length - a.length);
  return `(?:${ids.join("|")})`;
}

/** A regular expression for the outline of a bracket string. Not all that it matches is a possible bracket. */
export function patternOf(bracket: Bracket): string {
  const { regions, final, lengths } = bracket;
  const longest = Math.max(
    ...regions.flatMap((region) => region.teams.map(tokenIn(bracket, region))).map(({ length }) => length),
  );
  const picks = regions[0]?.games.length ?? 0;
  const most = picks * (longest + String(lengths.at(-1) ?? "").length);
  const first = `(?:${anyOf(regions)}[0-9${UNPICKED}]{${picks},${most}}){${regions.length}}`;
  const length = lengths.length > 0 ? `(?:${lengths.toReversed().join("|")})?` : "";
  return final ? `${first}${final.id}(?:${anyOf(regions)}${length}|${UNPICKED}){${final.games.length}}` : first;
}
