import { type Finish, OUTCOMES } from "../../draws/outcome.ts";
import { entriesIn } from "../../draws/source.ts";
import { rankTable, type TableRow, type TableRules } from "../../draws/table.ts";
import { type CountedFinish, type Meeting, meetingsIn } from "../../draws/tally.ts";
import { groupBy } from "../../group-by.ts";
import { compareText } from "../../order.ts";
import { type Placing, placeLines } from "../../scoring/match-points.ts";
import { isAvailable, isCompetitor } from "../facts/entry.ts";
import { derived, type Facts } from "../facts/facts.ts";
import type { Match, Result } from "../facts/match.ts";
import type { Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { share } from "../sides.ts";
import { lowestWinsIn } from "./lowest-wins.ts";
import { matchesOf } from "./stage-matches.ts";
import { adjustmentOf, countsIn, tableRulesOf } from "./table-rules.ts";
import { TIMETABLE_PARTS, timetableOf } from "./timetable.ts";
import { walkoverIn, withdrawnOf } from "./withdrawals.ts";

const PARTS = ["results", "entries", "corners", "external_points", ...TIMETABLE_PARTS] as const;
type Inputs = Pick<Facts, (typeof PARTS)[number]>;

type Scored = Pick<Facts, "results" | "corners" | "stages" | "matches">;

const finishes = new WeakMap<Result, { match: Match; corners: number; lowest_wins: boolean; finish: Finish }>();

/** A match's result with its positions and points, whatever the outcome. */
export function finishIn(facts: Scored, match: Match): Finish | undefined {
  const result = facts.results.get(match.id);
  if (!result) return undefined;
  // Points count every corner, empty or not.
  const corners = Math.max(facts.corners.size || match.slots.length, result.lines.length);
  const lowest_wins = lowestWinsIn(facts, match);
  const known = finishes.get(result);
  if (known?.match === match && known.corners === corners && known.lowest_wins === lowest_wins) return known.finish;
  const finish = { outcome: result.outcome, placings: placeLines({ ...result, lowest_wins }, match.worth, corners) };
  finishes.set(result, { match, corners, lowest_wins, finish });
  return finish;
}

/** Positions and points in a match, best first; undefined until a result decides it. */
export function placingsIn(facts: Scored, match: Match): readonly Placing[] | undefined {
  const finish = finishIn(facts, match);
  return finish && OUTCOMES[finish.outcome].decides ? finish.placings : undefined;
}

function walkoversIn(facts: Inputs, stage: Stage): Finish[] {
  if (withdrawnOf(facts).length === 0) return [];
  const { fixtures = [] } = timetableOf(facts).stages.find((each) => each.stage.id === stage.id) ?? {};
  return fixtures.flatMap(({ match, num }) => {
    const entries = entriesIn(match.slots).filter((id) => isAvailable(facts.entries.require(id), num));
    const finish = !match.sub_match && walkoverIn(facts, match, entries);
    return finish ? withWorth(match, finish) : [];
  });
}

export function withWorth({ worth }: Match, finish: Finish): CountedFinish {
  return Object.keys(worth).length > 0 ? { ...finish, worth } : finish;
}

export function withSides(match: Match, finish: Finish): CountedFinish {
  if (match.sides.length === 0) return withWorth(match, finish);
  return {
    ...withWorth(match, finish),
    sides: match.sides.map((_, side) => entriesIn(share(match.slots, match, side))),
  };
}

/** A league's own rules. A group or a Swiss is read as SRComp would read it, paying by place. */
function leagueRulesOf(facts: Inputs, stage: Stage | undefined): TableRules {
  if (stage?.format === "league") return tableRulesOf(facts, stage);
  const { annulled, lowest_wins }: TableRules = stage ? tableRulesOf(facts, stage) : {};
  return { whole_matches: true, unrounded: !lowest_wins, annulled, lowest_wins };
}

/** As in SRComp, every league result counts, even that of a match which is no longer in the timetable. */
function meetingsOver(facts: Inputs, stages: readonly Stage[], entrants: readonly string[]): Map<string, Meeting[]> {
  const byStage = stages.map((stage) => {
    const recorded = [...matchesOf(facts, stage.id), ...matchesOf(facts, stage.id, "stray")].flatMap((match) => {
      const finish = !match.sub_match && finishIn(facts, match);
      return finish && OUTCOMES[finish.outcome].decides ? withSides(match, finish) : [];
    });
    return meetingsIn([...recorded, ...walkoversIn(facts, stage)], entrants, leagueRulesOf(facts, stage));
  });
  return new Map(
    entrants.map((entry) => [entry, ([] as Meeting[]).concat(...byStage.map((each) => each.get(entry) ?? []))]),
  );
}

/** As in SRComp, those who share a place run from Z to A. */
export function leagueTableOf(facts: Inputs, stage: Stage, entrants: readonly string[]): TableRow[] {
  const code = ({ entry }: TableRow): string => facts.entries.require(entry).code;
  const rows = rankTable(meetingsOver(facts, [stage], entrants), entrants, tableRulesOf(facts, stage));
  return rows.sort((a, b) => a.place - b.place || compareText(code(b), code(a)));
}

export interface LeagueRow {
  entry: string;
  code: string;
  position: number;
  played: number;
  league_points: number;
  game_points: number;
}

/** Those of a division's last league, over what was given in any of its tables. */
function overallRules(facts: Inputs, tables: readonly Stage[]): TableRules {
  const leagues = tables.filter(({ format }) => format === "league");
  const given = facts.external_points.all.filter(
    (row) => row.stage_id || leagues.length === 0 || leagues.some((stage) => countsIn(stage, row)),
  );
  return { ...leagueRulesOf(facts, leagues.at(-1) ?? tables.at(-1)), adjustments: given.map(adjustmentOf) };
}

/** Every entry's record over all league stages, ranked within its division: for `/teams`, and knockout ties. */
const overallTableOf = derived(PARTS, (facts): Map<string, LeagueRow> => {
  const leagues = facts.stages.all.filter((stage) => formatOf(stage).type === "league");
  const entries = facts.entries.all.toSorted((a, b) => Number(isCompetitor(b)) - Number(isCompetitor(a)));
  const meetings = meetingsOver(
    facts,
    leagues,
    entries.map(({ id }) => id),
  );
  const rows = [...groupBy(entries, ({ division }) => division)].flatMap(([division, own]) => {
    const rules = overallRules(
      facts,
      leagues.filter((stage) => stage.division === division),
    );
    return rankTable(
      meetings,
      own.map(({ id }) => id),
      rules,
    );
  });
  return new Map(
    rows.map(({ entry, place: position, played, points: league_points, score_for: game_points }) => [
      entry,
      { entry, code: facts.entries.require(entry).code, position, played, league_points, game_points },
    ]),
  );
});

export function leagueRowOf(facts: Inputs, entryId: string): LeagueRow {
  const row = overallTableOf(facts).get(entryId);
  if (!row) throw new Error(`A stored row refers to the entry ${entryId}, which does not exist.`);
  return row;
}
