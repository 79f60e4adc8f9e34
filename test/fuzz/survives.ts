import assert from "node:assert/strict";
import { inspect } from "node:util";
import { createContext, runInContext } from "node:vm";
import { Refusal } from "../../src/refusal.ts";
import { SEED } from "./dice.ts";

/** Far longer than any input here should take on a busy machine. */
const HANG_MS = 20_000;
const watched = createContext({});

/** Gives the outcome, or undefined for a refusal. A test's own timeout could not stop a loop that never yields. */
export async function survives(input: unknown, work: () => unknown) {
  try {
    watched.work = work;
    return await runInContext("work()", watched, { timeout: HANG_MS });
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    assert.fail(`With the seed ${SEED}: ${inspect(input, { maxStringLength: 1500 })}\n${error.stack}`);
  }
}
