import { randomBytes } from "node:crypto";
import { compareText } from "../order.ts";

/** Well inside both databases' limits on the values in one statement. */
const VALUES_PER_STATEMENT = 500;

const PROCESS = randomBytes(4).toString("hex");
let made = 0;

/** Ids that rise, as MongoDB's do, so that the rows of one upload are listed in the order they came in. */
export function risingId(now: string): string {
  const seconds = Math.floor(Date.parse(now) / 1000);
  return `${seconds.toString(16).padStart(8, "0")}${PROCESS}${(made++ >>> 0).toString(16).padStart(8, "0")}`;
}

/** It depends on nothing that a dump leaves out, so a copy of a server lists in the same order. */
export function byAge(a: { id: string; created_at: string }, b: typeof a): number {
  return compareText(a.created_at, b.created_at) || compareText(a.id, b.id);
}

/** Runs a statement for any number of values, and joins what it finds. */
export async function inBatches<Value, Found>(
  values: readonly Value[],
  run: (batch: Value[]) => Promise<Found[] | Found>,
): Promise<Found[]> {
  const found: (Found[] | Found)[] = [];
  for (let start = 0; start < values.length; start += VALUES_PER_STATEMENT) {
    found.push(await run(values.slice(start, start + VALUES_PER_STATEMENT)));
  }
  return found.flat() as Found[];
}
