import { z } from "zod";
import type { Stage } from "../../competition/facts/stage.ts";
import type { Scene } from "../../competition/views/scene.ts";
import { cardMaker, roundName, sectionName } from "./cards.ts";
import type { Node } from "./graph.ts";
import { stageGraph } from "./layout.ts";

const Seed = z.object({
  id: z.string(),
  date: z.string().optional(),
  teams: z.array(
    z.object({ name: z.string(), code: z.string().nullable(), score: z.number().nullable(), won: z.boolean() }),
  ),
  sourceMatchIds: z.array(z.string()).optional(),
});

const Rounds = z.array(z.object({ title: z.string(), seeds: z.array(Seed) }));

export const ReactBrackets = z.object({
  rounds: Rounds.describe("The first section's."),
  sections: z.array(z.object({ name: z.string().nullable(), rounds: Rounds })),
});

/** The `rounds` property of react-brackets, for each section. The keys are that library's. */
export function reactBrackets(scene: Scene, stage: Stage): z.infer<typeof ReactBrackets> {
  const cardOf = cardMaker(scene, stage);

  function seedOf(node: Node): z.infer<typeof Seed> {
    const { id, time, slots } = cardOf(node);
    const sources = new Set(node.incoming.map(({ from }) => from.seated.match.id));
    const teams = slots.map(({ kind, name, code, score, won }) => {
      // A team named BYE hides its match, so a real one gets an invisible word joiner.
      return { name: kind === "bye" ? "BYE" : name.replace(/^BYE$/i, "$&\u2060"), code, score, won };
    });
    return { id, date: time?.slice(0, 10), teams, sourceMatchIds: sources.size > 0 ? [...sources] : undefined };
  }

  const sections = stageGraph(scene, stage).map((branch) => ({
    name: sectionName(stage, branch),
    rounds: branch.columns.map((nodes, column) => ({
      title: roundName(stage, branch, column),
      seeds: nodes.map(seedOf),
    })),
  }));
  return { rounds: sections[0]?.rounds ?? [], sections };
}
