import { z } from "zod";
import { entriesIn } from "../../draws/source.ts";
import { Collection } from "../../scoring/tie-format.ts";
import { collectionOf } from "../derive/match-rules.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import { playersIn } from "../derive/team-ties.ts";
import type { Facts } from "../facts/facts.ts";
import { codeOf } from "../lookup.ts";

export const SubMatchView = z
  .object({
    collection: z.string(),
    type: Collection.shape.type,
    position: z.int(),
    players: z.record(z.string(), z.array(z.string())).describe("The players' codes, by their team's."),
    order_of_finish: z.int().optional(),
  })
  .meta({ id: "SubMatch" });

export function viewSubMatch(facts: Facts, { match, seats }: SeatedMatch): z.infer<typeof SubMatchView> | undefined {
  const collection = collectionOf(facts, match);
  if (!match.sub_match || !collection) return undefined;
  const players = entriesIn(seats).map((team) => [
    codeOf(facts, team),
    playersIn(facts, match, team).map(({ code }) => code),
  ]);
  return {
    collection: collection.name,
    type: collection.type,
    position: match.sub_match.position,
    players: Object.fromEntries(players),
    order_of_finish: match.sub_match.order_of_finish ?? undefined,
  };
}
