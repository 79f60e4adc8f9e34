import type { DrawnMatch } from "../draws/source.ts";
import { progressOf } from "./derive/progress.ts";
import { matchesOf } from "./derive/stage-matches.ts";
import type { Facts } from "./facts/facts.ts";
import { derivedId } from "./facts/fields.ts";
import { type Match, newMatch } from "./facts/match.ts";
import type { Stage } from "./facts/stage.ts";
import { formatOf } from "./formats.ts";

/** Makes a stage's matches those of the draw. A match that keeps its key keeps its id and its own settings. */
function withDraw(facts: Facts, stage: Stage, drawn: readonly DrawnMatch[], now: string): Facts {
  const before = matchesOf(facts, stage.id);
  const byKey = new Map(before.map((match) => [match.key, match]));
  const idOf = (key: string): string => byKey.get(key)?.id ?? derivedId(stage.id, key);

  const matches = drawn.map(
    ({ id: key, slots, ...match }, position): Match =>
      newMatch({
        created_at: now,
        ...byKey.get(key),
        ...match,
        id: idOf(key),
        stage_id: stage.id,
        key,
        position,
        slots: slots.map((source) => (source.kind === "place" ? { ...source, match: idOf(source.match) } : source)),
        updated_at: now,
      }),
  );
  return { ...facts, matches: facts.matches.without(before).with(matches) };
}

/** Draws again each stage whose matches follow its number of entrants, if that number has changed. */
export function redrawStages(initial: Facts, now: string): Facts {
  let facts = initial;
  for (const stage of initial.stages.all) {
    const { draw } = formatOf(stage);
    if (!draw) continue;
    const available = progressOf(facts).stages.get(stage.id)?.seeds.length ?? 0;
    const size = Math.min(available, stage.options.arity ?? available);
    if (size === stage.size) continue;
    facts = withDraw({ ...facts, stages: facts.stages.with([{ ...stage, size }]) }, stage, size ? draw(size) : [], now);
  }
  return facts;
}
