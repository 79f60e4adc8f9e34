import type { FastifyRequest } from "fastify";
import type { Draft } from "../../src/competition/draft.ts";
import type { Scene } from "../../src/competition/views/scene.ts";
import { type EffectView, effectSince } from "../../src/competition/views/schedule-effect.ts";
import { rehearse } from "./rehearsal.ts";
import { edit } from "./writes.ts";

type Action<Result> = (draft: Draft) => Result;
type WithEffect<Answer> = Answer & { effect: EffectView };

function watching<Result>(action: Action<Result>): Action<{ result: Result; effect(): EffectView }> {
  return (draft) => {
    const effectOn = effectSince(draft.facts);
    return { result: action(draft), effect: () => effectOn(draft.facts) };
  };
}

/** As `edit`, for a write that can move matches: its answer also says which, or that it moved none. */
export function editSchedule<Result, Answer extends object>(
  request: FastifyRequest,
  action: Action<Result>,
  present: (scene: Scene, result: Result) => Answer,
): Promise<WithEffect<Answer>> {
  return edit(request, watching(action), (scene, { result, effect }) => ({
    ...present(scene, result),
    effect: effect(),
  }));
}

/** The same for a write whose answer has no body, and which therefore says it in a notice. */
export function deleteFromSchedule(request: FastifyRequest, action: Action<void>): Promise<undefined> {
  return edit(request, (draft) => {
    const { effect } = watching(action)(draft);
    draft.settle();
    draft.change.notices.push(effect().summary);
  });
}

/** What such a write would move. Nothing is stored. */
export function previewSchedule(request: FastifyRequest, action: Action<unknown>): Promise<{ effect: EffectView }> {
  return rehearse(request, watching(action), (_, { effect }) => ({ effect: effect() }));
}
