import { BadRequest } from "../refusal.ts";
import type { LeaguePlan } from "./league-figures.ts";

export const MAX_LEAGUE_MATCHES = 20_000;
export const MAX_APPEARANCES = 200;
/** Of two teams in one match. It bounds the work of planning and reporting when matches are very large. */
const MAX_MEETINGS = 600_000;
const USUAL_APPEARANCES = 8;

/** Teams are numbered from 0. */
export interface LeagueRequest {
  teams: number;
  arenas: number;
  corners: number;
  /** The time slots available; without limit if not given. */
  slots?: number | undefined;
  /** New matches for each team. By default as many as the slots hold, or else eight or until all could have met. */
  appearances?: number | undefined;
  /** The fewest slots that a team sits out between matches. By default about half of the most possible, and at least 1 if the field allows. */
  rest?: number | undefined;
  /** Slots to leave free, as far as that leaves the usual number of appearances. */
  spare?: number | undefined;
  /** The league so far, when extending one. Teams that are behind get one match more. */
  earlier?: LeaguePlan<number>;
  seed: number | string;
}

export interface LeagueSize {
  /** Those in use: a small league cannot fill them all. */
  arenas: number;
  appearances: number;
  rest: number;
  /** Teams with one match more than `appearances`. */
  behind: number[];
  /** The number of teams in each match. */
  sizes: number[];
}

function teamsBehind({ teams, earlier = [] }: LeagueRequest): number[] {
  const played = Array.from({ length: teams }, () => 0);
  for (const team of earlier.flat(2)) if (team !== null) played[team] = (played[team] ?? 0) + 1;
  const most = Math.max(...played);
  return played.flatMap((count, team) => (count < most ? [team] : []));
}

/** Sizes that differ by at most one, with the smaller matches evenly spread. */
function matchSizes(seats: number, matches: number): number[] {
  const seatsBefore = (match: number): number => Math.ceil((match * seats) / matches);
  return Array.from({ length: matches }, (_, match) => seatsBefore(match + 1) - seatsBefore(match));
}

/** Enough for all to have met, up to a limit. */
function usualAppearances({ teams, corners }: LeagueRequest): number {
  return Math.min(USUAL_APPEARANCES, Math.ceil((teams - 1) / (Math.min(corners, teams) - 1)));
}

/** With half of the field or more in every slot, a rest for all would keep the two halves from ever meeting. */
function canRest(teams: number, seatsPerSlot: number): boolean {
  return teams > 2 * seatsPerSlot;
}

function sizeIn(request: LeagueRequest): LeagueSize {
  const { teams, slots = Infinity } = request;
  if (teams < 2)
    throw new BadRequest({
      message: `A league needs at least 2 entries, and there are ${teams}. Add entries first.`,
      remedies: ["edit_entries"],
    });
  if (request.corners < 2)
    throw new BadRequest({
      message: "A match needs at least 2 corners.",
      forPrograms: "Add one, or give per_match.",
      forPeople: "Add one, or say how many play in a match.",
      remedies: ["edit_venue"],
    });
  const corners = Math.min(request.corners, teams);
  const arenas = Math.min(request.arenas, Math.floor(teams / corners));

  // In matches of two, an odd number of teams behind cannot all catch up.
  const lagging = teamsBehind(request);
  const behind = corners === 2 && teams % 2 === 0 && lagging.length % 2 === 1 ? lagging.slice(1) : lagging;
  const seatsFor = (appearances: number): number => teams * appearances + behind.length;
  const matchesFor = (appearances: number): number => Math.ceil(seatsFor(appearances) / corners);
  const leavesNobodyAlone = (appearances: number): boolean => seatsFor(appearances) >= 2 * matchesFor(appearances);
  const room = Math.min(slots * arenas, MAX_LEAGUE_MATCHES, Math.floor((2 * MAX_MEETINGS) / (corners * (corners - 1))));
  const possible = Array.from({ length: MAX_APPEARANCES }, (_, index) => index + 1).filter(
    (appearances) => matchesFor(appearances) <= room && leavesNobodyAlone(appearances),
  );

  const usual = usualAppearances(request);
  const spared = (slots - (request.spare ?? 0)) * arenas;
  const most = Math.max(usual, ...possible.filter((each) => matchesFor(each) <= spared));
  const wanted = request.appearances ?? (slots === Infinity ? usual : most);
  const appearances = possible.findLast((each) => each <= wanted) ?? possible[0];
  if (appearances === undefined) {
    const needed = Math.ceil(matchesFor(leavesNobodyAlone(1) ? 1 : 2) / arenas);
    throw new BadRequest(
      {
        message:
          `The shortest fair league of ${teams} entries takes ${needed} slots, and ${slots} are free. ` +
          "Add or lengthen a period, or add an arena.",
        reason: "does_not_fit",
        remedies: ["edit_periods", "edit_venue"],
      },
      { nearest: { slots: needed } },
    );
  }
  if (appearances !== (request.appearances ?? appearances)) {
    const reason = !leavesNobodyAlone(wanted)
      ? "would leave somebody without an opponent"
      : `takes ${matchesFor(wanted)} matches, and there is room for ${room}`;
    throw new BadRequest(`Giving ${teams} entries ${wanted} each ${reason}. Ask for ${appearances} appearances.`, {
      nearest: { appearances },
    });
  }

  const slotsPerRound = teams / (arenas * corners);
  const mostRest = Math.floor(slotsPerRound) - 1;
  const rest =
    request.rest ?? Math.max(Number(canRest(teams, arenas * corners)), Math.floor((slotsPerRound - 0.5) / 2));
  if (request.rest !== undefined && rest > mostRest && appearances > 1) {
    throw new BadRequest(
      `With ${arenas * corners} of ${teams} entries in every slot, they cannot rest for ${rest} slots between ` +
        `matches. Ask for a rest of ${mostRest}, or use fewer arenas.`,
      { nearest: { rest: mostRest } },
    );
  }
  return { arenas, appearances, rest, behind, sizes: matchSizes(seatsFor(appearances), matchesFor(appearances)) };
}

/**
 * Settles how large a league will be, or refuses with the nearest one that would work. Takes no time to speak of.
 * Unless a rest is asked for, arenas are left idle where that spares teams two matches running and time allows.
 */
export function sizeLeague(request: LeagueRequest): LeagueSize {
  const size = sizeIn(request);
  const { teams, corners, slots = Infinity, spare = 0 } = request;
  const arenas = Math.ceil(teams / (2 * corners)) - 1;
  if (request.rest !== undefined || size.rest > 0 || size.appearances < 2 || arenas < 1) return size;
  const needed = request.appearances ?? Math.min(size.appearances, usualAppearances(request));
  const matches = Math.ceil((teams * needed + size.behind.length) / corners);
  return matches <= (slots - spare) * arenas ? sizeIn({ ...request, arenas }) : size;
}
