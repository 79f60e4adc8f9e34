import { randomInt } from "node:crypto";
import { offThread } from "../off-thread.ts";
import { Conflict } from "../refusal.ts";

/** A draw of many flights may need a turn for each. */
const MAX_TURNS = 100;

/** A pure function, with the path under src/ of the module that exports it, and the name that it has there. */
export interface Job<Input, Output> {
  module: string;
  name: string;
  work: (input: Input) => Output;
  /** True for an input that takes less time to work out than a thread takes to start. */
  isQuick?: (input: Input) => boolean;
}

class NotWorkedOut extends Error {
  constructor(readonly workOut: () => Promise<unknown>) {
    super("The action needs something that takes long to work out.");
  }
}

/**
 * The slow sums of one write. An action that asks for one is rolled back; the sum is done on another thread while
 * other writes go ahead, and the action runs again to find it ready. Answers are kept by their input, so one that
 * has gone out of date meanwhile is never used.
 */
export class Workings {
  /** For a draw that is given none. It is the same each time that the action runs. */
  readonly randomSeed = randomInt(1, 2 ** 31);
  readonly #answers = new Map<string, unknown>();

  static async around<Result>(attempt: (workings: Workings) => Promise<Result>): Promise<Result> {
    const workings = new Workings();
    for (let turn = 0; turn < MAX_TURNS; turn++) {
      try {
        return await attempt(workings);
      } catch (error) {
        if (!(error instanceof NotWorkedOut)) throw error;
        await error.workOut();
      }
    }
    throw new Conflict("The competition kept changing while this was being worked out. Try again.");
  }

  /** The input must be plain JSON, and hold no id that the action has just made up. */
  answer<Input, Output>({ module, name, work, isQuick }: Job<Input, Output>, input: Input): Output {
    const key = `${module} ${JSON.stringify(input)}`;
    if (this.#answers.has(key)) return this.#answers.get(key) as Output;
    if (!isQuick?.(input))
      throw new NotWorkedOut(async () => this.#answers.set(key, await offThread(module, { [name]: work }, input)));
    const output = work(input);
    this.#answers.set(key, output);
    return output;
  }
}
