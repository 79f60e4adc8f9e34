import { z } from "zod";
import { Points } from "../../scoring/match-points.ts";
import { Code, Text } from "../facts/fields.ts";
import { codeOf, entryIdFor } from "../lookup.ts";
import { collection } from "./collection.ts";

export const externalPoints = collection({
  table: "external_points",
  noun: "external_points",
  Input: z
    .strictObject({ team: Code, league_points: Points, game_points: Points.optional(), label: Text.optional() })
    .meta({ example: { team: "ASH", league_points: 4, label: "Design challenge" } }),
  keyOf: ({ id }) => id,
  label: (facts, { entry, league_points }) => `of ${codeOf(facts, entry)} (${league_points})`,
  toFields: ({ facts }, { team, league_points, game_points = 0, label = "" }) => ({
    entry: entryIdFor(facts, team, "team"),
    league_points,
    game_points,
    label,
  }),
  toInput: (facts, { entry, league_points, game_points, label }) => ({
    team: codeOf(facts, entry),
    league_points,
    game_points,
    label,
  }),
});
