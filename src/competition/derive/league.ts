import { type Earning, type LeagueRow, leagueTable } from "../../draws/league-table.ts";
import { type Finish, OUTCOMES } from "../../draws/outcome.ts";
import { entriesIn } from "../../draws/source.ts";
import { groupBy } from "../../group-by.ts";
import { type Placing, placeLines } from "../../scoring/match-points.ts";
import { type Entry, isAvailable } from "../facts/entry.ts";
import { derived, type Facts } from "../facts/facts.ts";
import type { Match, Result } from "../facts/match.ts";
import type { Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { matchesOf } from "./stage-matches.ts";
import { TIMETABLE_PARTS, timetableOf } from "./timetable.ts";
import { walkoverIn, withdrawnOf } from "./withdrawals.ts";

const PARTS = ["results", "entries", "corners", "external_points", ...TIMETABLE_PARTS] as const;
type Inputs = Pick<Facts, (typeof PARTS)[number]>;

const finishes = new WeakMap<Result, { match: Match; corners: number; finish: Finish }>();

/** A match's result with its positions and points, whatever the outcome. */
export function finishIn(facts: Pick<Facts, "results" | "corners">, match: Match): Finish | undefined {
  const result = facts.results.get(match.id);
  if (!result) return undefined;
  // Points count every corner, empty or not.
  const corners = Math.max(facts.corners.size || match.slots.length, result.lines.length);
  const known = finishes.get(result);
  if (known?.match === match && known.corners === corners) return known.finish;
  const finish = { outcome: result.outcome, placings: placeLines(result, match.worth, corners) };
  finishes.set(result, { match, corners, finish });
  return finish;
}

/** Positions and points in a match, best first; undefined until a result decides it. */
export function placingsIn(facts: Pick<Facts, "results" | "corners">, match: Match): readonly Placing[] | undefined {
  const finish = finishIn(facts, match);
  return finish && OUTCOMES[finish.outcome].decides ? finish.placings : undefined;
}

function walkoversIn(facts: Inputs, stages: readonly Stage[]): Finish[] {
  if (withdrawnOf(facts).length === 0) return [];
  return timetableOf(facts)
    .stages.filter(({ stage }) => stages.some(({ id }) => id === stage.id))
    .flatMap(({ fixtures }) => fixtures)
    .flatMap(({ match, num }) => {
      const entries = entriesIn(match.slots).filter((id) => isAvailable(facts.entries.require(id), num));
      return (!match.sub_match && walkoverIn(facts, match, entries)) || [];
    });
}

/** As in SRComp, every league result counts, even that of a match which is no longer in the timetable. */
function earningsIn(facts: Inputs, stages: readonly Stage[]): Earning[] {
  const recorded = stages
    .flatMap(({ id }) => [...matchesOf(facts, id), ...matchesOf(facts, id, "stray")])
    .flatMap((match) => (!match.sub_match && finishIn(facts, match)) || [])
    .filter(({ outcome }) => OUTCOMES[outcome].decides);
  const fromMatches = [...recorded, ...walkoversIn(facts, stages)].flatMap(({ outcome, placings }) =>
    placings.map(({ entry, points, score }) => ({
      entry,
      league_points: points,
      game_points: score ?? 0,
      played: outcome !== "walkover",
    })),
  );
  return [...fromMatches, ...facts.external_points.all.map((row) => ({ ...row, played: false }))];
}

export function tableOver(facts: Inputs, stages: readonly Stage[], entries: readonly Entry[]): LeagueRow[] {
  return leagueTable(entries, earningsIn(facts, stages));
}

/** Every entry's record over all league stages, ranked within its division: for `/teams`, and knockout ties. */
const overallTableOf = derived(PARTS, (facts): Map<string, LeagueRow> => {
  const leagues = facts.stages.all.filter((stage) => formatOf(stage).type === "league");
  const earnings = earningsIn(facts, leagues);
  const divisions = groupBy(facts.entries.all, ({ division }) => division).values();
  return new Map([...divisions].flatMap((entries) => leagueTable(entries, earnings)).map((row) => [row.entry, row]));
});

export function leagueRowOf(facts: Inputs, entryId: string): LeagueRow {
  const row = overallTableOf(facts).get(entryId);
  if (!row) throw new Error(`A stored row refers to the entry ${entryId}, which does not exist.`);
  return row;
}
