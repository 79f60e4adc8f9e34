import { z } from "zod";
import { StageView, viewStage } from "../src/competition/views/stages.ts";
import { readPools } from "../src/pools/rows.ts";
import { Checklist, checklistsOf } from "../src/presets/checklist.ts";
import { drawPreset, PresetDrawInput, planPreset } from "../src/presets/draw.ts";
import { Feature, featuresIn } from "../src/presets/features.ts";
import { Preset, PresetStage } from "../src/presets/preset.ts";
import { PRESETS, presetOf } from "../src/presets/presets.ts";
import type { App } from "./http/route.ts";
import { edit } from "./http/writes.ts";
import { DivisionQuery } from "./stage-query.ts";

const tags = ["Competitions"];

export function presetRoutes(app: App): void {
  const { store } = app.desk;

  app.get(
    "/presets",
    {
      schema: { tags, summary: "List the kinds of event", response: { 200: z.object({ presets: z.array(Preset) }) } },
      config: { role: "anyone", scope: "any" },
    },
    () => ({ presets: [...PRESETS] }),
  );

  app.get(
    "/preset/draw",
    {
      schema: {
        tags,
        summary: "Show the stages that the preset would draw for a division's entries",
        querystring: DivisionQuery,
        response: { 200: z.object({ stages: z.array(PresetStage) }) },
      },
      config: { role: "admin" },
    },
    ({ scene, query }) => ({ stages: planPreset(scene.facts, query.division).stages }),
  );

  app.post(
    "/preset/draw",
    {
      schema: {
        tags,
        summary: "Draw the preset's stages in a division, with their periods or pool",
        body: PresetDrawInput,
        response: { 201: z.object({ stages: z.array(StageView) }) },
      },
      config: { role: "admin" },
    },
    (request) =>
      edit(
        request,
        (draft) => drawPreset(draft, request.body),
        (scene, stages) => ({ stages: stages.map(({ id }) => viewStage(scene, id)) }),
      ),
  );

  app.get(
    "/features",
    {
      schema: {
        tags,
        summary: "List what the competition uses, by its preset or by what it holds",
        response: { 200: z.object({ features: z.array(Feature) }) },
      },
      config: { role: "scout" },
    },
    async ({ scene: { facts } }) => ({
      features: [...new Set([...(presetOf(facts)?.features ?? []), ...(await featuresIn(facts, store.read))])],
    }),
  );

  app.get(
    "/checklist",
    {
      schema: {
        tags,
        summary: "Say what has been done in each division, and what to do next",
        response: { 200: z.object({ divisions: z.array(Checklist) }) },
      },
      config: { role: "scout" },
    },
    async ({ scene, now }) => {
      const pools = await readPools(store.read, { competition_id: scene.facts.competition.id });
      return { divisions: checklistsOf(scene, pools, now) };
    },
  );
}
