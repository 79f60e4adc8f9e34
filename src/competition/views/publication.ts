import { z } from "zod";
import { PublicationRules, USUAL_PERSONAL_FIELDS } from "../facts/publication.ts";
import { rulesOf, Visibility } from "../publishing/levels.ts";
import { ShownTime } from "./match-times.ts";
import { type Scene, sceneOf } from "./scene.ts";

const Share = z.object({ shown: z.int(), of: z.int() });

export const PublicationView = z
  .object({
    ...PublicationRules.shape,
    visible: z
      .object({
        participants: z.boolean(),
        order_of_play: z.boolean(),
        entries: Share,
        stages: z.array(
          z.object({ slug: z.string(), name: z.string(), seeding: z.boolean(), matches: Share, times: Share }),
        ),
        next_lapse: ShownTime.nullable(),
      })
      .describe("What the public sees at this moment."),
  })
  .meta({ id: "Publication" });

/** For an organiser. The figures are counted in the public's own scene, so they cannot disagree with it. */
export function viewPublication({ facts, progress }: Scene, now: number): z.infer<typeof PublicationView> {
  const rules = rulesOf(facts);
  const seen = sceneOf(facts, "public", "", now);
  const { participants, orderOfPlay } = new Visibility(rules, now);
  const stages = [...progress.stages.values()].map(({ stage: { id, slug, name }, matches }) => {
    const shown = seen.progress.stages.get(id);
    const timed = (list: typeof matches = []): number => list.filter(({ start }) => start).length;
    return {
      slug,
      name,
      seeding: (shown?.seeds.length ?? 0) > 0,
      matches: { shown: shown?.matches.length ?? 0, of: matches.length },
      times: { shown: timed(shown?.matches), of: timed(matches) },
    };
  });
  const entries = { shown: seen.facts.entries.size, of: facts.entries.size };
  const next_lapse = seen.until === Infinity ? null : new Date(seen.until).toISOString();
  return {
    personal_fields: USUAL_PERSONAL_FIELDS,
    ...rules,
    visible: { participants, order_of_play: orderOfPlay, entries, stages, next_lapse },
  };
}
