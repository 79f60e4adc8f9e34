import { z } from "zod";
import { leagueRowOf } from "../derive/league.ts";
import type { Entry } from "../facts/entry.ts";
import { derived } from "../facts/facts.ts";
import { linkTo, type Scene } from "./scene.ts";

export const TeamView = z
  .object({
    tla: z.string().describe("The entry's code."),
    name: z.string(),
    get: z.string(),
    rookie: z.boolean(),
    league_pos: z.int(),
    location: z.object({ name: z.string(), get: z.string() }).nullable(),
    scores: z.object({ league: z.number(), game: z.number() }),
    image_url: z.string().optional(),
  })
  .meta({ id: "Team" });
export type TeamView = z.infer<typeof TeamView>;

const locationNamesOf = derived(
  ["locations"],
  ({ locations }): Map<string, string> =>
    new Map(locations.all.flatMap(({ name, entries }) => entries.map((id) => [id, name] as const))),
);

export function imageUrl(scene: Scene, { code, image }: Entry): string | undefined {
  return image ? `${linkTo(scene, "teams", code)}/image` : undefined;
}

/** An entry in SRComp's shape. */
export function viewTeam(scene: Scene, entry: Entry): TeamView {
  const { position, league_points, game_points } = leagueRowOf(scene.facts, entry.id);
  const location = locationNamesOf(scene.facts).get(entry.id);
  return {
    tla: entry.code,
    name: entry.name,
    get: linkTo(scene, "teams", entry.code),
    rookie: entry.rookie,
    league_pos: position,
    location: location === undefined ? null : { name: location, get: linkTo(scene, "locations", location) },
    scores: { league: league_points, game: game_points },
    image_url: imageUrl(scene, entry),
  };
}
