import { z } from "zod";
import { Where } from "../src/attribute-path.ts";
import { lastScored } from "../src/competition/views/last-scored.ts";
import { filterMatches, MATCH_FILTERS, readInteger } from "../src/competition/views/match-filters.ts";
import { MatchView, viewMatch } from "../src/competition/views/matches.ts";
import type { Scene } from "../src/competition/views/scene.ts";
import { BadRequest, Refusal } from "../src/refusal.ts";
import { matching } from "./http/lists.ts";

/** As in SRComp, only the first of a repeated parameter counts. */
function operand(description: string): z.ZodType<string | undefined> {
  return z
    .preprocess((value) => (Array.isArray(value) ? value[0] : value), z.string().optional())
    .optional()
    .describe(description);
}

const OPERANDS = {
  ...Object.fromEntries(Object.entries(MATCH_FILTERS).map(([name, { description }]) => [name, operand(description)])),
  offset: operand("How many matches to pass over first."),
  limit: operand("Keeps the first n matches, or for -n the last n."),
};

/** Loose, so that an unknown parameter gets SRComp's own error. */
export const MatchQuery = z.looseObject({ ...OPERANDS, where: Where.optional() });

export const LastScored = z.int().nullable().describe("The highest number with a result, whatever the filters.");
export const MatchList = z.object({ matches: z.array(MatchView), last_scored: LastScored });

function paged<Item>(items: readonly Item[], query: { offset?: string; limit?: string }): Item[] {
  const limit = query.limit === undefined ? Infinity : readInteger(query.limit);
  if (limit === undefined) throw new BadRequest("limit: must be a whole number; a negative one counts from the end.");
  const offset = readInteger(query.offset ?? "0") ?? -1;
  if (offset < 0) throw new BadRequest("offset: must be a whole number, 0 or more.");
  const rest = items.slice(offset);
  return limit < 0 ? rest.slice(limit) : rest.slice(0, limit);
}

export function listMatches(scene: Scene, query: z.infer<typeof MatchQuery>): z.infer<typeof MatchList> {
  const known = Object.keys(MatchQuery.shape);
  const name = Object.keys(query).find((each) => !known.includes(each));
  if (name !== undefined) {
    throw new Refusal(400, "UnknownMatchFilter", `There is no filter ${name}. Use one of: ${known.join(", ")}.`, {
      name,
    });
  }
  const { where, ...operands } = query;
  const found = filterMatches(scene, operands as Record<string, string | undefined>);
  const view = viewMatch.bind(undefined, scene);
  // Views are built only for the page, unless `where` has to look inside them all.
  const matches = where === undefined ? paged(found, query).map(view) : paged(matching(found.map(view), where), query);
  return { matches, last_scored: lastScored(scene) };
}
