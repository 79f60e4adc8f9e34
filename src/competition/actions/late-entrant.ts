import { z } from "zod";
import { seedsByGroup } from "../../draws/late-seeds.ts";
import { checkEntrants } from "../../draws/limits.ts";
import { entriesIn } from "../../draws/source.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import { requireProgress } from "../derive/progress.ts";
import type { SeatedMatch, StageProgress } from "../derive/stage-progress.ts";
import type { Draft } from "../draft.ts";
import type { Facts } from "../facts/facts.ts";
import { Code, Name } from "../facts/fields.ts";
import type { Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { entryIdFor, requireStage } from "../lookup.ts";
import { redrawStages } from "../redraw.ts";
import { disturbedBy } from "../settle.ts";
import { joinLeague, joinRounds } from "./late-pairing.ts";
import { isLengthFixed } from "./match-rules.ts";
import { admit } from "./newcomers.ts";
import { chosenEntries } from "./stage-intake.ts";

export const LateEntrant = z
  .strictObject({
    code: Code.describe("An entry of the stage's division. It becomes the last seed."),
    group: Name.optional().describe("In a round robin. By default, the smallest."),
  })
  .meta({ example: { code: "ASH" } });

/** A bye can be free and yet have let somebody play on in another bracket, which only a trial draw shows. */
const MAX_BYES_TRIED = 16;

/** The stage with one more entrant, seeded last, so that everybody else keeps their seed. */
function withEntrant({ stage, seeds }: StageProgress, id: string): Stage {
  const { intake, options } = stage;
  if (intake.kind === "everyone") return stage;
  if (intake.kind === "stage" && !intake.qualifiers) {
    throw new Conflict(`${stage.name} follows the standings of the stage before it. Add the entrant to that stage.`);
  }
  const named = intake.kind === "entries" ? intake.entries : (intake.direct ?? []);
  const joined = { ...intake, [intake.kind === "entries" ? "entries" : "direct"]: [...named, id] };
  if (!options.lines && named.length === seeds.length) return { ...stage, intake: joined };
  // Qualifiers come after the named entrants in the intake, so each moves up an index.
  const lines = [...seeds.keys()]
    .map((line) => (options.lines && line < options.lines.length ? (options.lines[line] ?? null) : line))
    .map((index) => (index !== null && index >= named.length ? index + 1 : index));
  return { ...stage, intake: joined, options: { ...options, lines: [...lines, named.length] } };
}

function placedAt(stage: Stage, place: string): Stage {
  return { ...stage, options: { ...stage.options, late: [...(stage.options.late ?? []), place] } };
}

function drawnAfresh(stage: Stage): Stage {
  const { late: _, ...options } = stage.options;
  return { ...stage, options };
}

function begunIn(facts: Facts, { matches }: StageProgress): SeatedMatch[] {
  return matches.filter(({ match }) => !match.parent_id && isLengthFixed(facts, match));
}

function joinRoundRobin(draft: Draft, progress: StageProgress, stage: Stage, wanted: string | undefined): string {
  const groups = [...seedsByGroup(progress.matches.map(({ match }) => match).filter(({ parent_id }) => !parent_id))];
  const [group] =
    wanted === undefined
      ? (groups.toSorted(([, a], [, b]) => a.length - b.length)[0] ?? [])
      : (groups.find(([name]) => name === wanted) ?? []);
  if (group === undefined) {
    throw new BadRequest(`group: ${stage.name} has no ${wanted}. It has ${groups.map(([name]) => name).join(", ")}.`);
  }
  // The number of groups is fixed, or one more entrant could call for another.
  const { group_size: _, ...options } = stage.options;
  const split = { ...stage, options: { ...options, groups: groups.length } };
  const isBooked = progress.matches.some(({ booking }) => booking);
  if (groups.length > 1 || isBooked || begunIn(draft.facts, progress).length > 0) {
    draft.put("stages", placedAt(split, group));
    return `meets everybody in ${groups.length > 1 ? group : stage.name}, in rounds added at the end`;
  }
  draft.put("stages", drawnAfresh(split));
  return `is in ${stage.name}, whose rounds have all been drawn again`;
}

function joinKnockout(draft: Draft, progress: StageProgress, stage: Stage): string {
  const { facts } = draft;
  const begun = begunIn(facts, progress);
  const played = new Set(begun.flatMap(({ seats }) => entriesIn(seats)));
  const bestSeed = ({ match }: SeatedMatch): number =>
    Math.min(...match.slots.map((source) => (source.kind === "seed" ? source.seed : Infinity)));
  const byes = progress.matches
    .filter((seated) => !seated.match.parent_id && bestSeed(seated) < Infinity)
    .filter(({ match }) => match.slots.some(({ kind }) => kind === "bye"));
  // The better seeds keep their byes for longest.
  const free = byes
    .filter(({ seats }) => entriesIn(seats).every((entry) => !played.has(entry)))
    .sort((a, b) => bestSeed(b) - bestSeed(a))
    .slice(0, MAX_BYES_TRIED)
    .find(({ match }) => {
      const trial = redrawStages({ ...facts, stages: facts.stages.with([placedAt(stage, match.key)]) }, draft.now);
      return disturbedBy(facts, trial).length === 0;
    });
  if (free) {
    draft.put("stages", placedAt(stage, free.match.key));
    return `takes the bye in ${free.name}`;
  }
  if (begun[0]) {
    const why = byes.length > 0 ? "every bye in it has led to a match that has begun" : "has no bye to give";
    throw new Conflict(
      `${stage.name} has begun, and ${why}. The entrant can still replace somebody who has not played.`,
    );
  }
  draft.put("stages", drawnAfresh(stage));
  return `is in ${stage.name}, which had no bye and has been drawn again`;
}

function join(draft: Draft, progress: StageProgress, id: string, group: string | undefined): string {
  const stage = withEntrant(progress, id);
  const { draw, followsField, isPairedAsItGoes } = formatOf(stage);
  if (stage.format === "round-robin") return joinRoundRobin(draft, progress, stage, group);
  if (draw && !followsField) return joinKnockout(draft, progress, stage);
  draft.put("stages", stage);
  if (isPairedAsItGoes) return joinRounds(draft, progress, id);
  if (stage.format === "league") return joinLeague(draft, progress, id);
  if (stage.format === "custom") {
    throw new Conflict(`${stage.name} has only the matches listed for it. Add a match, or change the teams of one.`);
  }
  return `is the last seed of ${stage.name}`;
}

function checkHasRoom({ stage, seeds, matches }: StageProgress, id: string, code: string): void {
  // A league that follows the entry list has seeded a new entry already, but has given it no match.
  const isIn =
    stage.format === "league" && stage.intake.kind === "everyone"
      ? matches.some(({ seats }) => entriesIn(seats).includes(id))
      : entriesIn(seeds).includes(id);
  if (isIn) throw new Conflict(`code: ${code} is already in ${stage.name}.`);
  const size = seeds.length + Number(!entriesIn(seeds).includes(id));
  const { arity = Infinity } = stage.options;
  if (size > arity) throw new Conflict(`${stage.name} takes at most ${arity}. Raise that limit, or replace somebody.`);
  checkEntrants(Math.max(2, size));
}

/** Gives an entry a place in a stage that has been drawn, and changes as little as it can for everybody else. */
export function addLateEntrant(draft: Draft, key: string, { code, group }: z.infer<typeof LateEntrant>): Stage {
  const before = requireStage(draft.facts, key);
  const id = entryIdFor(draft.facts, code, "code");
  if (group !== undefined && before.format !== "round-robin") {
    throw new BadRequest(`group: ${before.name} has no groups. Leave it out.`);
  }
  checkHasRoom(requireProgress(draft.facts, before.id), id, code);
  const feeder = requireProgress(draft.facts, before.id).feeder;
  if (feeder && !feeder.finished && feeder.entrants.includes(id)) {
    throw new Conflict(`code: ${code} plays in ${feeder.stage.name}, and may yet qualify from there.`);
  }
  chosenEntries(draft.facts, before, { entries: [code] });
  admit(draft, before, id, "code");

  const effect = join(draft, requireProgress(draft.facts, before.id), id, group);
  const after = draft.facts.stages.require(before.id);
  const told = `${draft.facts.entries.require(id).name} ${effect}.`;
  draft.announce("stage.changed", `Added a late entrant to ${before.name}. ${told}`, { before, after });
  draft.change.notices.push(told);
  return after;
}
