import { z } from "zod";
import { Id } from "../../competition/facts/fields.ts";
import { ShownTime } from "../../competition/views/match-times.ts";
import { PickPoints } from "../../scoring/pick-points.ts";
import { type Game, type Region, type Side, teamOn } from "../bracket.ts";
import type { Knockout } from "../knockout.ts";
import { systemNames } from "../scoring.ts";
import { BracketText, partsOf, patternOf, UNPICKED, writeBracket } from "../strings/notation.ts";

export const ResultsView = z.object({ bracket: BracketText });

export function viewResults({ bracket, play }: Knockout): z.infer<typeof ResultsView> {
  return { bracket: writeBracket(bracket, play.results) };
}

export const RegionView = z
  .object({
    id: z.string(),
    name: z.string(),
    fullname: z.string(),
    same_side_as: z.string().nullable().describe("The region whose winner its winner meets."),
    teams: z
      .array(
        z.object({ code: z.string(), name: z.string(), emoji: z.string().nullable(), seed: z.int(), out: z.boolean() }),
      )
      .describe("From top to bottom. A line that nobody holds yet has the code # and its seed."),
  })
  .meta({ id: "Region" });

export function viewRegions({ bracket, edition, play }: Knockout): z.infer<typeof RegionView>[] {
  return bracket.regions.map(({ id, name, teams }, index) => ({
    id,
    name,
    fullname: edition?.regions[index]?.fullname ?? name,
    same_side_as: bracket.regions[index ^ 1]?.id ?? null,
    teams: teams.map((team) => {
      const { code, name, emoji, seed } = team;
      return { code, name, emoji, seed, out: play.out.has(team) };
    }),
  }));
}

export const GameView = z
  .object({
    match: Id,
    name: z.string(),
    round: z.int(),
    region: z.string(),
    sides: z
      .array(z.object({ from: Id.nullable(), team: z.string().nullable() }))
      .describe("Top first: the game that each side comes from, and who really stands there."),
    winner: z.string().nullable(),
    length: z.int().nullable(),
  })
  .meta({ id: "Game" });

/** Every game that is picked, in the order of the bracket string. */
export function viewGames({ bracket, play: { results } }: Knockout): z.infer<typeof GameView>[] {
  const viewSide = (side: Side): z.infer<typeof GameView>["sides"][number] => ({
    from: side.kind === "game" ? side.game.id : null,
    team: teamOn(side, results)?.code ?? null,
  });
  const viewGame = (game: Game, region: Region): z.infer<typeof GameView> => ({
    match: game.id,
    name: game.name,
    round: game.round,
    region: region.id,
    sides: game.sides.map(viewSide),
    winner: results.get(game)?.team.code ?? null,
    length: results.get(game)?.length ?? null,
  });
  return partsOf(bracket).flatMap((part) => part.games.map((game) => viewGame(game, part)));
}

const Constants = z.object({
  region_count: z.int(),
  region_ids: z.array(z.string()),
  final_id: z.string().nullable(),
  all_ids: z.array(z.string()),
  teams_per_region: z.int(),
  unpicked_match: z.string(),
  final_name: z.string().nullable(),
  final_fullname: z.string().nullable(),
  final_championship_name: z.string().nullable(),
  best_of: z.union([z.int(), z.array(z.string())]).describe("The longest series, or the ways that a game can end."),
  best_of_range: z.array(z.int()).describe("The lengths that a pick may have."),
});

export const BracketDataView = z
  .object({
    stage: Id,
    regions: z.array(RegionView),
    order: z.array(z.int()).describe("The seeds of a region, from top to bottom."),
    constants: Constants,
    pattern: z.string().describe("A regular expression for the outline of a bracket string."),
    empty: BracketText,
    scoring: z.record(z.string(), PickPoints).describe("The stage's own scoring systems."),
    systems: z.array(z.string()).describe("Every name that a pool on it can be scored by."),
    locks: ShownTime.nullable(),
    complete: ShownTime.nullable(),
    games: z.array(GameView),
  })
  .meta({ id: "BracketData" });

export function viewBracketData(knockout: Knockout): z.infer<typeof BracketDataView> {
  const { stage, bracket, edition } = knockout;
  const { final, endings = [], scoring = {}, locks = null, complete = null } = edition ?? {};
  const order = bracket.regions[0]?.teams.map(({ seed }) => seed) ?? [];
  return {
    stage: stage.id,
    regions: viewRegions(knockout),
    order,
    constants: {
      region_count: bracket.regions.length,
      region_ids: bracket.regions.map(({ id }) => id),
      final_id: final?.id ?? null,
      all_ids: partsOf(bracket).map(({ id }) => id),
      teams_per_region: order.length,
      unpicked_match: UNPICKED,
      final_name: final?.name ?? null,
      final_fullname: final?.fullname ?? null,
      final_championship_name: final?.championship_name ?? null,
      best_of: stage.options.best_of ?? (endings.length > 0 ? endings : 1),
      best_of_range: bracket.lengths,
    },
    pattern: patternOf(bracket),
    empty: writeBracket(bracket, new Map()),
    scoring,
    systems: systemNames(bracket, scoring),
    locks,
    complete,
    games: viewGames(knockout),
  };
}
