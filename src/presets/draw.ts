import { z } from "zod";
import { addRow } from "../competition/actions/collection.ts";
import { periods } from "../competition/actions/periods.ts";
import { createStage } from "../competition/actions/stages.ts";
import { BETWEEN_STAGES, suggestPeriods } from "../competition/derive/period-suggestions.ts";
import type { Draft } from "../competition/draft.ts";
import { type Entry, isPlaceable } from "../competition/facts/entry.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { Slug, Time } from "../competition/facts/fields.ts";
import { type Stage, StageOptions } from "../competition/facts/stage.ts";
import { divisionFor } from "../competition/lookup.ts";
import { createPool } from "../pools/actions/pools.ts";
import { readPools } from "../pools/rows.ts";
import { Conflict } from "../refusal.ts";
import { firstFree } from "../slug.ts";
import type { Preset, PresetStage } from "./preset.ts";
import { presetOf } from "./presets.ts";

const GROUP_SIZE = 4;
/** Fewer would make a group of two, from which everybody goes through. */
const FEWEST_FOR_TWO_GROUPS = 6;
const FEWEST_SWISS_ROUNDS = 3;

export const PresetDrawInput = z
  .strictObject({
    division: Slug.describe("By default, the first."),
    ...StageOptions.pick({ seeding: true, random_seed: true, match_format: true }).shape,
    start_time: Time.describe("For a preset with a timetable: when play starts. By default, in a quarter of an hour."),
  })
  .partial()
  .meta({ example: { seeding: { by: "lot" } } });
export type PresetDrawInput = z.infer<typeof PresetDrawInput>;

export function entrantsOf({ entries }: Facts, division: string): Entry[] {
  return entries.all.filter((entry) => entry.division === division && isPlaceable(entry));
}

function suitedTo(entrants: number, stage: PresetStage): PresetStage {
  if (stage.format === "round-robin") {
    return { groups: entrants < FEWEST_FOR_TWO_GROUPS ? 1 : Math.ceil(entrants / GROUP_SIZE), ...stage };
  }
  if (stage.format !== "swiss") return stage;
  // Enough to leave one player unbeaten at most, but never so many that anybody meets twice.
  const enough = Math.max(FEWEST_SWISS_ROUNDS, Math.ceil(Math.log2(entrants)));
  return { rounds: Math.min(enough, entrants - 1 + (entrants % 2)), ...stage };
}

/** The stages that the preset would draw for a division's entries as they stand. */
export function planPreset(facts: Facts, named?: string): { preset: Preset; division: string; stages: PresetStage[] } {
  const [preset, division] = [presetOf(facts), divisionFor(facts, named)];
  if (!preset?.stages.length) throw new Conflict("This kind of event has no usual draw. Choose a format instead.");
  const drawn = facts.stages.all.find((stage) => stage.division === division);
  if (drawn) throw new Conflict(`${drawn.name} is drawn already. To start again, delete the stages first.`);
  const { length } = entrantsOf(facts, division);
  if (length < 2) throw new Conflict("A draw needs at least two entries. Add them first.");
  return { preset, division, stages: preset.stages.map((stage) => suitedTo(length, stage)) };
}

/** They come after the draw, so that they fit the league, and the league is the one that was previewed. */
function addPeriods(draft: Draft, start: string | undefined): void {
  draft.settle();
  const from = start === undefined ? draft.change.scheduleTime : Date.parse(start) - BETWEEN_STAGES;
  for (const { id: _id, position: _position, ...period } of suggestPeriods(draft.facts, from).periods) {
    addRow(draft, periods, period);
  }
}

async function addPool(draft: Draft, stage: Stage): Promise<void> {
  await draft.change.flush();
  const { competition, divisions } = draft.facts;
  const pools = await readPools(draft.change.db, { competition_id: competition.id });
  const slug = firstFree("predictions", (wanted) => pools.some((pool) => pool.slug === wanted));
  const name = divisions.all.find((each) => each.slug === stage.division)?.name ?? "Predictions";
  await createPool(draft, { slug, name, stage: stage.id });
}

/** Draws all of the preset's stages in a division, with the periods or the pool that go with them. */
export async function drawPreset(draft: Draft, input: PresetDrawInput): Promise<Stage[]> {
  const { division: named, start_time, match_format, ...lot } = input;
  const { preset, division, stages } = planPreset(draft.facts, named);
  const needsPeriods = preset.features.includes("timetable") && draft.facts.periods.size === 0;
  if (start_time !== undefined && !needsPeriods) {
    throw new Conflict("start_time: this draw adds nothing to the timetable. Leave it out, and change the periods.");
  }
  const made: Stage[] = [];
  for (const stage of stages) {
    const from = made.at(-1)?.id;
    made.push(
      createStage(draft, { ...stage, ...(match_format && { match_format }), division, ...(from ? { from } : lot) }),
    );
  }
  if (needsPeriods) addPeriods(draft, start_time);
  const last = made.at(-1);
  if (last && preset.features.includes("pools")) await addPool(draft, last);
  return made;
}
