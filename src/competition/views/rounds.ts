import { z } from "zod";
import { seatFor } from "../../draws/source.ts";
import { roundsOf } from "../derive/rounds.ts";
import { affiliationsOf } from "../derive/seeded-field.ts";
import { codeOf } from "../lookup.ts";
import { MatchView, viewMatch } from "./matches.ts";
import type { Scene } from "./scene.ts";
import { requireShownStage } from "./stages.ts";

const Pairs = z.array(z.array(z.string()));

export const RoundView = z
  .object({
    round: z.int(),
    matches: z.array(MatchView),
    byes: z.array(z.string()),
    rematches: Pairs.describe("The pairs that met in an earlier round."),
    teammates: Pairs.optional().describe("In a level-based stage, the pairs that could not be kept apart."),
  })
  .meta({ id: "Round" });

/** Every round of a stage, or just one. */
export function viewRounds(scene: Scene, key: string, only?: number): z.infer<typeof RoundView>[] {
  const { facts } = scene;
  const progress = requireShownStage(scene, key);
  const { stage, entrants } = progress;
  const codes = (ids: readonly string[]): string[] => ids.map((id) => codeOf(facts, id));
  const avoid = stage.format === "level-based" && { team: true, ...stage.options.seeding?.avoid };
  const affiliations = avoid ? affiliationsOf(facts, entrants.map(seatFor), avoid) : [];
  const shared = new Map(entrants.map((id, index) => [id, affiliations[index] ?? []]));

  return roundsOf(progress)
    .filter(({ round }) => round === (only ?? round))
    .map(({ round, matches, byes, pairs, rematches }) => ({
      round,
      matches: matches.map((seated) => viewMatch(scene, seated)),
      byes: codes(byes),
      rematches: rematches.map(codes),
      teammates: avoid
        ? pairs.filter(([a, b]) => shared.get(a)?.some((each) => shared.get(b)?.includes(each))).map(codes)
        : undefined,
    }));
}
