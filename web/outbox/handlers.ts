import { resultHandler } from "../desk/results/result-item.ts";
import { tapHandler } from "../points/taps.ts";
import { predictionHandler } from "../pools/prediction-item.ts";
import type { Kind } from "./items.ts";
import type { Handler } from "./outbox.ts";

export const HANDLERS: Record<Kind, Handler> = {
  result: resultHandler,
  tap: tapHandler,
  record: {},
  prediction: predictionHandler,
};
