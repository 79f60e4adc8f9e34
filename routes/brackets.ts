import { z } from "zod";
import type { Stage } from "../src/competition/facts/stage.ts";
import { entryIdFor, knockoutStage } from "../src/competition/lookup.ts";
import type { Scene } from "../src/competition/views/scene.ts";
import { NotFound } from "../src/refusal.ts";
import { layOut } from "../src/render/bracket/layout.ts";
import { ReactBrackets, reactBrackets } from "../src/render/bracket/rounds.ts";
import { Layout, LayoutOptions } from "../src/render/bracket/shapes.ts";
import { drawBracket, Look } from "../src/render/bracket/svg.ts";
import { asDocument, documentAnswer } from "./documents.ts";
import { type App, PUBLIC_VIEW } from "./http/route.ts";

const tags = ["Pictures and files"];
const Chosen = z.object({
  stage: z.string().optional().describe("A stage's id or slug; by default the last knockout, or else the last stage."),
});
const Query = Chosen.extend(LayoutOptions.shape);
const Bracket = Layout.extend({ stage: z.object({ id: z.string(), slug: z.string(), name: z.string() }) }).meta({
  id: "BracketLayout",
});

function chosenStage({ facts }: Scene, key: string | undefined): Stage {
  const stage = knockoutStage(facts, key) ?? facts.stages.all.at(-1);
  if (!stage) throw new NotFound("There is no stage to draw yet. Make one with POST /stages.");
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
      const stage = chosenStage(scene, query.stage);
      return { stage: { id: stage.id, slug: stage.slug, name: stage.name }, ...layOut(scene, stage, query) };
    },
  );

  app.get(
    "/bracket.svg",
    {
      schema: { tags, summary: "Draw a stage", querystring: Query.extend(Look.shape), ...documentAnswer("svg") },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }, reply) => {
      const stage = chosenStage(scene, query.stage);
      if (query.highlight !== undefined) entryIdFor(scene.facts, query.highlight, "highlight");
      const title = `${scene.facts.competition.name}: ${stage.name}`;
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
    ({ scene, query }) => reactBrackets(scene, chosenStage(scene, query.stage)),
  );
}
