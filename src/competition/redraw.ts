import { isDeepStrictEqual } from "node:util";
import { holdsEverySeed, joinGroup, takeBye } from "../draws/late-seeds.ts";
import { MAX_MATCHES } from "../draws/limits.ts";
import { type DrawnMatch, relinked } from "../draws/source.ts";
import { inTennisOrder } from "../draws/tennis-order.ts";
import { BadRequest } from "../refusal.ts";
import { progressOf } from "./derive/progress.ts";
import { matchesOf } from "./derive/stage-matches.ts";
import type { Facts } from "./facts/facts.ts";
import { derivedId } from "./facts/fields.ts";
import { type Match, newMatch } from "./facts/match.ts";
import type { Stage } from "./facts/stage.ts";
import { formatOf } from "./formats.ts";
import { relabelledGames, withGames } from "./series-games.ts";
import { withSubMatches } from "./sub-matches.ts";

function plainDraw(stage: Stage, size: number): DrawnMatch[] {
  const { draw, followsField } = formatOf(stage);
  if (!draw || size < (followsField ? 1 : 2)) return [];
  const { seeding: { order = "standard" } = {}, random_seed = stage.id } = stage.options;
  const drawn = draw(size, stage.options);
  return order === "standard" ? drawn : inTennisOrder(drawn, size, order, random_seed);
}

/** Late entrants are added to the draw as it was without them. A knockout gains any playoff that they make possible. */
function lateDraw(stage: Stage, size: number, late: readonly string[]): DrawnMatch[] {
  const first = size - late.length + 1;
  const early = plainDraw(stage, first - 1);
  if (stage.format === "round-robin") {
    return late.reduce((drawn, group, index) => joinGroup(drawn, group, first + index, stage.options.legs ?? 1), early);
  }
  const filled = late.reduce((drawn, key, index) => takeBye(drawn, key, first + index), early);
  const byKey = new Map(filled.map((match) => [match.id, match]));
  return plainDraw(stage, size).map((match) => {
    const isSeeded = match.slots.some(({ kind }) => kind === "seed");
    return isSeeded ? { ...match, slots: byKey.get(match.id)?.slots ?? match.slots } : match;
  });
}

/** The matches that a stage's format and options give for so many entrants. */
export function drawFor(stage: Stage, size: number): DrawnMatch[] {
  const { late = [] } = stage.options;
  const drawn = late.length > 0 && size - late.length >= 2 ? lateDraw(stage, size, late) : undefined;
  // New options can take away the group or bye that a late entrant had. They are then drawn like anybody else.
  return drawn && holdsEverySeed(drawn, size) ? drawn : plainDraw(stage, size);
}

/** Makes a stage's matches those of its draw. A match that keeps its key keeps its id and its own settings. */
export function withDraw(facts: Facts, stage: Stage, now: string): Facts {
  const drawn = drawFor(stage, stage.size);
  const before = matchesOf(facts, stage.id).filter(({ parent_id }) => !parent_id);
  const total = facts.matches.size - before.length + drawn.length;
  if (total > MAX_MATCHES) {
    throw new BadRequest(
      `${stage.name} would bring the competition to ${total} matches, and it holds at most ${MAX_MATCHES}. ` +
        "Use fewer entrants, legs or games, or a competition of its own.",
    );
  }
  const byKey = new Map(before.map((match) => [match.key, match]));
  const ids = new Map(drawn.map(({ id: key }) => [key, byKey.get(key)?.id ?? derivedId(stage.id, key)]));
  const idOf = (key: string): string => ids.get(key) ?? key;

  const matches = drawn.map(({ id: key, slots, ...fields }, position): Match => {
    const old = byKey.get(key);
    const match = newMatch({
      created_at: now,
      ...old,
      ...fields,
      id: idOf(key),
      stage_id: stage.id,
      parent_id: null,
      key,
      position,
      slots: slots.map((source) => relinked(source, idOf)),
    });
    return old && isDeepStrictEqual(old, match) ? old : { ...match, updated_at: now };
  });
  const games = matches.flatMap((match) => relabelledGames(facts, byKey.get(match.key) ?? match, match));
  const redrawn = facts.matches.without(before).with([...matches, ...games]);
  return { ...facts, stages: facts.stages.with([stage]), matches: redrawn };
}

/** Draws again each stage whose matches follow its number of entrants, if that has changed, and every series and tie. */
export function redrawStages(initial: Facts, now: string): Facts {
  let facts = initial;
  for (const stage of initial.stages.all) {
    if (!formatOf(stage).draw) continue;
    const available = progressOf(facts).stages.get(stage.id)?.seeds.length ?? 0;
    const size = Math.min(available, stage.options.arity ?? available);
    if (size !== stage.size) facts = withDraw(facts, { ...stage, size }, now);
  }
  facts = withGames(facts);
  const matches = withSubMatches(facts);
  return matches === facts.matches ? facts : { ...facts, matches };
}
