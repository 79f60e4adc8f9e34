import { progressOf } from "../../competition/derive/progress.ts";
import { matchesOf } from "../../competition/derive/stage-matches.ts";
import { type Fixture, loneFixture, timetableOf } from "../../competition/derive/timetable.ts";
import type { Facts } from "../../competition/facts/facts.ts";
import { derivedId } from "../../competition/facts/fields.ts";
import { type Match, newMatch, type Result } from "../../competition/facts/match.ts";
import { placeLines, type Worth } from "../../scoring/match-points.ts";
import { entryId, stageId } from "./plan.ts";
import type { ScoredSheet, Scoring } from "./scoring.ts";
import { gameKey } from "./sheets.ts";

export type Game = Fixture & { arena: string };

/** Every game that is played or might be: with league games that fit no period, and a tiebreaker that is not needed. */
export function gamesOf(facts: Facts): Game[] {
  const { stages, nextNum } = timetableOf(facts);
  const fixtures = stages.flatMap(({ fixtures, unfit, stage }) => [
    ...fixtures,
    ...unfit,
    ...matchesOf(facts, stage.id, "tiebreaker").map((match) => ({
      ...loneFixture(match, "tiebreaker", nextNum),
      arena: fixtures.at(-1)?.arena ?? null,
    })),
  ]);
  return fixtures.filter((fixture): fixture is Game => fixture.arena !== null);
}

function resultOf(facts: Facts, match: Match, sheet: ScoredSheet): Result {
  const { id, updated_at } = facts.competition;
  const lines = sheet.lines.map(({ team, ...line }) => ({ ...line, entry: entryId(id, team) }));
  // Points are stored only where the match's own rule would give others, so that changing its worth still counts.
  const unranked = { lines: lines.map((line) => ({ ...line, league_points: null })), winner: null };
  const byRule = new Map(
    placeLines(unranked, match.worth, facts.corners.size).map((each) => [each.entry, each.points]),
  );
  return {
    id: match.id,
    outcome: "completed",
    lines: lines.map((line) =>
      line.league_points === byRule.get(line.entry) ? { ...line, league_points: null } : line,
    ),
    side_scores: null,
    winner: null,
    sheet: sheet.raw,
    recorded_at: updated_at,
  };
}

function strayMatch(facts: Facts, sheet: ScoredSheet, position: number): Match {
  const stage_id = stageId(facts.competition.id, sheet.type === "league" ? "league" : "knockout");
  const key = `stray-${gameKey(sheet)}`;
  return newMatch({
    id: derivedId(stage_id, key),
    stage_id,
    key,
    position,
    kind: "stray",
    time_slot: sheet.num,
    arena: sheet.arena,
    attributes: { sheet_type: sheet.type },
    created_at: facts.competition.created_at,
  });
}

function withSheets(facts: Facts, sheets: readonly ScoredSheet[], games: readonly Fixture[]): Facts {
  const byKey = new Map(games.map((game) => [gameKey(game), game.match]));
  const played = sheets.map((sheet, index) => ({
    sheet,
    match: byKey.get(gameKey(sheet)) ?? strayMatch(facts, sheet, index),
  }));
  return {
    ...facts,
    matches: facts.matches.with(played.map(({ match }) => match)),
    results: facts.results.with(played.map(({ match, sheet }) => resultOf(facts, match, sheet))),
  };
}

/** Gives each match its worth, and each sheet to its match. */
export function withScoring(plan: Facts, { sheets, worths }: Scoring): Facts {
  const worthOf = (game: Game): Worth => worths.get(gameKey(game)) ?? {};
  const priced = {
    ...plan,
    matches: plan.matches.with(gamesOf(plan).map((game) => ({ ...game.match, worth: worthOf(game) }))),
  };

  // Whether there is a tiebreaker depends on the other sheets.
  const regular = sheets.filter(({ type }) => type !== "tiebreaker");
  const tiebreakers = sheets.filter(({ type }) => type === "tiebreaker");
  const played = withSheets(priced, regular, gamesOf(priced));
  return withSheets(played, tiebreakers, progressOf(played).matches);
}
