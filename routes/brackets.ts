import { z } from "zod";
import type { Stage } from "../src/competition/facts/stage.ts";
import { entryIdFor, knockoutStage, stagesIn } from "../src/competition/lookup.ts";
import type { Scene } from "../src/competition/views/scene.ts";
import { NotFound } from "../src/refusal.ts";
import { layOut } from "../src/render/bracket/layout.ts";
import { ReactBrackets, reactBrackets } from "../src/render/bracket/rounds.ts";
import { Layout, LayoutOptions } from "../src/render/bracket/shapes.ts";
import { drawBracket, Look } from "../src/render/bracket/svg.ts";
import { stageTitle } from "../src/render/listing.ts";
import { asDocument, DOCUMENTS_TAG, documentRoute } from "./documents.ts";
import { type App, PUBLIC_VIEW } from "./http/route.ts";
import { DivisionQuery } from "./stage-query.ts";

const tags = [DOCUMENTS_TAG];
const Chosen = DivisionQuery.extend({
  stage: z.string().optional().describe("A stage's id or slug; by default the last knockout, or else the last stage."),
});
const Query = Chosen.extend(LayoutOptions.shape);
const Bracket = Layout.extend({ stage: z.object({ id: z.string(), slug: z.string(), name: z.string() }) }).meta({
  id: "BracketLayout",
});

function chosenStage({ facts }: Scene, { stage: key, division }: z.infer<typeof Chosen>): Stage {
  const stage = knockoutStage(facts, key, division) ?? stagesIn(facts, division).at(-1);
  if (!stage)
    throw new NotFound({
      message: "There is no stage to draw yet.",
      forPrograms: "Make one with POST /stages.",
      reason: "no_stage",
      remedies: ["edit_stages"],
    });
  return stage;
}

export function bracketRoutes(app: App): void {
  app.get(
    "/bracket",
    {
      schema: { tags, summary: "Lay a stage out as boxes and lines", querystring: Query, response: { 200: Bracket } },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }) => {
      const stage = chosenStage(scene, query);
      return { stage: { id: stage.id, slug: stage.slug, name: stage.name }, ...layOut(scene, stage, query) };
    },
  );

  app.get(
    "/bracket.svg",
    documentRoute("svg", { summary: "Draw a stage", querystring: Query.extend(Look.shape) }),
    ({ scene, query }, reply) => {
      const stage = chosenStage(scene, query);
      if (query.highlight !== undefined) entryIdFor(scene.facts, query.highlight, "highlight");
      const title = `${scene.facts.competition.name}: ${stageTitle(scene, stage)}`;
      return asDocument(reply, "svg", drawBracket(title, layOut(scene, stage, query), query));
    },
  );

  app.get(
    "/bracket/rounds",
    {
      schema: {
        tags,
        summary: "Read a stage as react-brackets takes it",
        querystring: Chosen,
        response: { 200: ReactBrackets },
      },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }) => reactBrackets(scene, chosenStage(scene, query)),
  );
}
