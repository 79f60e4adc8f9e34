// SRComp's screens take every field for granted: one match with no time, and they list none at all.
import type { Progress } from "../derive/progress.ts";
import type { Scene } from "./scene.ts";

/** With no times at all there is nothing for those screens to show, and other clients should get everything. */
function isTimed({ facts, progress }: Scene): boolean {
  return facts.periods.size > 0 || progress.matches.some(({ start }) => start !== null);
}

const drawableOf = new WeakMap<Progress, Progress>();

/** Lists only the matches that have a time and, where there are arenas, an arena. The rest can still be looked up. */
export function withDrawableMatches(scene: Scene): Scene {
  const { facts, progress } = scene;
  if (!isTimed(scene)) return scene;
  const drawable = drawableOf.get(progress) ?? {
    ...progress,
    matches: progress.matches.filter(
      ({ start, arena }) => start !== null && (arena !== null || facts.arenas.size === 0),
    ),
  };
  drawableOf.set(progress, drawable);
  return { ...scene, progress: drawable };
}

/** As in SRComp, leaves out the locations that have no shepherd to give them a colour. */
export function withDrawableLocations(scene: Scene): Scene {
  const { facts } = scene;
  if (!isTimed(scene)) return scene;
  const unattended = facts.locations.all.filter(({ shepherd_id }) => shepherd_id === null);
  return { ...scene, facts: { ...facts, locations: facts.locations.without(unattended) } };
}
