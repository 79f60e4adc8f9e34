import { knockoutStandings } from "../../draws/knockout-standings.ts";
import type { Resolution } from "../../draws/resolve.ts";
import { rollingStandings } from "../../draws/rolling.ts";
import type { Seat } from "../../draws/source.ts";
import type { TableRow } from "../../draws/table.ts";
import { rankBy } from "../../order.ts";
import type { Facts } from "../facts/facts.ts";
import type { Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { type GroupRow, groupTablesOf } from "./group-table.ts";
import { leagueTableOf, placingsIn } from "./league.ts";
import { rollingOf } from "./rolling.ts";
import { matchesOf } from "./stage-matches.ts";

export interface Standing extends Partial<GroupRow> {
  entry: string;
  place: number;
  /** In a knockout: has no match left to play, and did not win. */
  out?: boolean;
  league_points?: number;
  game_points?: number;
}

export interface Played {
  stage: Stage;
  entrants: string[];
  seeds: Seat[];
  resolved: Map<string, Resolution>;
  /** The stage that its entrants come from. */
  feeder?: Played;
  withheld?: { isOut(entry: string): boolean };
}

/** A played tiebreaker orders those who tied in the final, ahead of everybody else. */
function afterTiebreaker(facts: Facts, stage: Stage, standings: Standing[]): Standing[] {
  const placings = matchesOf(facts, stage.id, "tiebreaker").flatMap((match) => placingsIn(facts, match) ?? []);
  if (placings.length === 0) return standings;
  const positions = new Map(placings.map(({ entry, position }) => [entry, position]));
  const order = ({ entry, place }: Standing): number => positions.get(entry) ?? placings.length + place;
  return rankBy(standings, (a, b) => order(a) - order(b)).map(({ item, rank }) => ({
    ...item,
    place: rank,
    out: rank > 1,
  }));
}

/** A league has SRComp's columns, and a group's too once its options make it look at who won. */
function inLeagueTerms({ options }: Stage, row: TableRow): Standing {
  const { entry, place, played, points, score_for, external_points, decided_by, tie_break } = row;
  const own = { entry, played, league_points: points, game_points: score_for, place };
  if (options.points || options.tie_breaks) return { ...own, ...row };
  return { ...own, external_points, ...(decided_by && { decided_by }), tie_break };
}

/** Where part of a stage is unpublished, having no match on show does not put an entrant out. */
function withHiddenMatches(standings: Standing[], isOut: (entry: string) => boolean): Standing[] {
  const rows = standings.map((row) => (row.out && !isOut(row.entry) ? { ...row, place: 1, out: false } : row));
  if (rows.every((row, index) => row === standings[index])) return standings;
  return rankBy(rows, (a, b) => a.place - b.place).map(({ item, rank }) => ({ ...item, place: rank }));
}

/** Every entrant of a stage once, best first. */
export function standingsOf(facts: Facts, played: Played): Standing[] {
  const standings = standingsByFormat(facts, played);
  return played.withheld ? withHiddenMatches(standings, played.withheld.isOut) : standings;
}

function standingsByFormat(facts: Facts, played: Played): Standing[] {
  const { stage, entrants, resolved, feeder } = played;
  const { standings } = formatOf(stage);
  if (standings === "groups") return groupTablesOf(facts, played).rows;
  if (standings === "rolling") return rollingStandings(rollingOf(facts, played), entrants);
  if (standings === "knockout") {
    const before = feeder && new Map(standingsOf(facts, feeder).map(({ entry, place }) => [entry, place]));
    return afterTiebreaker(facts, stage, knockoutStandings(matchesOf(facts, stage.id), resolved, entrants, before));
  }
  return leagueTableOf(facts, stage, entrants).map((row) => inLeagueTerms(stage, row));
}
