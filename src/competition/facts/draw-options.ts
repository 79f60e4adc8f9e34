import { z } from "zod";
import { MAX_ENTRANTS } from "../../draws/limits.ts";
import type { Playoff } from "../../draws/single-elimination.ts";
import { TIE_BREAKS } from "../../draws/tie-breaks.ts";
import { Points } from "../../scoring/match-points.ts";
import { Count, Name } from "./fields.ts";
import { BestOf } from "./match-rules.ts";

/** Deep enough to list every playoff of 64 lines one by one. Below that, "all" is the only choice. */
const PLAYOFF_DEPTH = 5;

function playoffsWithin(depth: number): z.ZodType<Playoff[] | "all"> {
  const playoff = z
    .strictObject({
      round: Count.describe("The round of the bracket above whose losers play."),
      place: Count.describe("Or a place that they play for."),
      name: Name.max(100),
      playoffs: depth > 1 ? playoffsWithin(depth - 1) : z.literal("all"),
    })
    .partial()
    .refine(({ round, place }) => (round === undefined) !== (place === undefined), "needs either a round or a place");
  return z.union([z.literal("all"), z.array(playoff).max(Math.log2(MAX_ENTRANTS))]);
}

/** The options that shape a generated draw. Ranges that depend on the field are checked when it is drawn. */
export const DrawOptions = z.object({
  third_place: z.boolean().describe("The semi-final losers play for third."),
  playoffs: playoffsWithin(PLAYOFF_DEPTH).meta({
    id: "Playoffs",
    description: "Knockouts among the losers of a round; all plays off every place.",
  }),
  qualifiers: Count.describe("Stops the knockout when so many are left."),
  grand_final: z.enum(["none", "single", "reset"]).describe("By default, reset."),
  consolation: z.enum(["first-round", "first-match", "feed-in", "voluntary"]).describe("By default, first-round."),
  feed_rounds: Count.describe("In a feed-in consolation, the last main round whose losers join."),
  rebuys: z
    .enum(["automatic", "on-request"])
    .describe(
      "automatic, the default: everybody eligible returns unless they decline. on-request: each is waited for.",
    ),
  per_match: Count.describe("How many play in a match. By default, 2."),
  advance: Count.describe("How many of them go on. By default, half."),
  groups: Count.describe("How many groups."),
  group_size: Count.describe("The largest group. By default 4, but fewer than 8 entrants play as one group."),
  legs: Count.describe("How often each pair meets; 2 for a double round robin."),
  deal: z.enum(["snake", "straight"]).describe("How seeds are dealt into groups. By default, snake."),
  best_of: BestOf.describe("Makes every match a series of at most so many games."),
  best_of_final: BestOf.describe("The same for the final, or for each grand final."),
});

/** The options that order a table. */
export const TableOptions = z.object({
  points: z
    .strictObject({ win: Points, draw: Points, loss: Points })
    .describe("What a result earns in the table. By default 1, ½ and 0, but a league pays by place."),
  tie_breaks: z.array(z.enum(TIE_BREAKS)).max(TIE_BREAKS.length).describe("Tried in order on entrants who are level."),
  withdrawn_results: z
    .enum(["keep", "annul"])
    .describe("Whether the table counts the matches of somebody who withdrew. By default, keep."),
  adjustments: z
    .boolean()
    .describe("The table counts external points that name no stage, and points set on a match. By default it does."),
  random_seed: z
    .union([z.int(), Name])
    .describe("Fixes everything drawn by lot: seeding, league plans and the lot tie-break."),
});
