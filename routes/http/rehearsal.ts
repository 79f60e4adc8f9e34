import type { FastifyRequest } from "fastify";
import type { Draft } from "../../src/competition/draft.ts";
import type { Scene } from "../../src/competition/views/scene.ts";
import { BadRequest } from "../../src/refusal.ts";
import { batchOf } from "./open-batches.ts";
import { sceneFor } from "./scenes.ts";

const ROLL_BACK = new Error("A rehearsal is never committed.");

/** Runs an action as `edit` does and builds its answer, but rolls the write back, so that nothing is stored. */
export async function rehearse<Result, Answer>(
  request: FastifyRequest,
  action: (draft: Draft) => Result | Promise<Result>,
  present: (scene: Scene, result: Result) => Answer,
): Promise<Answer> {
  // It would wait for ever for the turn that its own batch holds.
  if (batchOf(request)) throw new BadRequest("A preview cannot be in a batch. Send it by itself.");
  let answer: Answer | undefined;
  try {
    await request.server.desk.write(request.caller, async (change) => {
      const draft = await change.open(request.snapshot.facts.competition.id);
      const result = await action(draft);
      draft.settle();
      answer = present(sceneFor(request, draft.facts), result);
      throw ROLL_BACK;
    });
  } catch (error) {
    if (error !== ROLL_BACK) throw error;
  }
  return answer as Answer;
}
