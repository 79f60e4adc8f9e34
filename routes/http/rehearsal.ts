import type { FastifyRequest } from "fastify";
import type { Change } from "../../src/competition/change.ts";
import type { Draft } from "../../src/competition/draft.ts";
import type { Scene } from "../../src/competition/views/scene.ts";
import { BadRequest } from "../../src/refusal.ts";
import { batchOf } from "./open-batches.ts";
import { sceneFor } from "./scenes.ts";

const ROLL_BACK = new Error("A rehearsal is never committed.");

/** Does some work in a write that is then rolled back, so that nothing is stored. */
export async function rollingBack<Answer>(
  request: FastifyRequest,
  work: (change: Change) => Promise<Answer>,
): Promise<Answer> {
  // It would wait for ever for the turn that its own batch holds.
  if (batchOf(request)) throw new BadRequest("A preview cannot be in a batch. Send it by itself.");
  let answer: Answer | undefined;
  try {
    await request.server.desk.write(request.caller, async (change) => {
      answer = await work(change);
      throw ROLL_BACK;
    });
  } catch (error) {
    if (error !== ROLL_BACK) throw error;
  }
  return answer as Answer;
}

/** Runs an action as `edit` does and builds its answer, but stores nothing. */
export function rehearse<Result, Answer>(
  request: FastifyRequest,
  action: (draft: Draft) => Result | Promise<Result>,
  present: (scene: Scene, result: Result) => Answer,
): Promise<Answer> {
  return rollingBack(request, async (change) => {
    const draft = await change.open(request.snapshot.facts.competition.id);
    const result = await action(draft);
    draft.settle();
    return present(sceneFor(request, draft.facts), result);
  });
}
