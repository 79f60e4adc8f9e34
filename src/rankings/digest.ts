import { type Days, daysOf } from "../competition/derive/days.ts";
import { type RatedMatch, ratedMatchesIn } from "../competition/derive/ratings.ts";
import type { Facts } from "../competition/facts/facts.ts";
import type { Attributes } from "../competition/facts/fields.ts";
import { type Audience, sceneOf } from "../competition/views/scene.ts";
import { type FinishedDraw, finishedDraws } from "./runs.ts";

/** All that any policy needs of one version of a competition, as one audience may see it. */
export interface Digest extends Pick<Facts, "entries">, Days {
  slug: string;
  name: string;
  attributes: Attributes;
  level: string | undefined;
  draws: FinishedDraw[];
  rated: RatedMatch[];
  /** When an embargo next lapses, and this digest with it. */
  until: number;
}

export function digestOf(facts: Facts, audience: Audience, now: number): Digest {
  const scene = sceneOf(facts, audience, "", now);
  const { slug, name, attributes } = scene.facts.competition;
  const { level } = attributes;
  return {
    slug,
    name,
    attributes,
    level: typeof level === "string" || typeof level === "number" ? String(level) : undefined,
    ...daysOf(scene.facts, scene.progress),
    entries: scene.facts.entries,
    draws: finishedDraws(scene, facts.stages.all),
    rated: ratedMatchesIn(scene.facts, scene.progress),
    until: scene.until,
  };
}
