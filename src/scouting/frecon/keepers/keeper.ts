import type { Caller } from "../../../access/roles.ts";
import type { Change } from "../../../competition/change.ts";
import type { Draft } from "../../../competition/draft.ts";
import { groupBy } from "../../../group-by.ts";
import { Forbidden } from "../../../refusal.ts";
import { inBatches } from "../../rows.ts";
import { type Item, linkIn } from "../item.ts";
import type { Reader } from "../reader.ts";

/** Keeps the items whose field, which is `id` or a link, has one of the values. */
export interface Selection {
  field: string;
  values: readonly string[];
}

/** A write that is about to be made: a creation has no `before`, and a deletion no `after`. */
export interface Proposal {
  change: Change;
  caller: Caller;
  before?: Item;
  after?: Item;
}

/** Keeps one of FReCon's models in the rows that the rest of the server uses. Each write is announced and flushed. */
export interface Keeper {
  find(reader: Reader, selection?: Selection): Promise<Item[]>;
  /** Refuses what the caller may not do, before anything has changed. Imports skip it. */
  check(proposal: Proposal): Promise<void>;
  add(change: Change, items: readonly Item[]): Promise<void>;
  /** The item stays in its competition. */
  replace(change: Change, before: Item, after: Item): Promise<void>;
  /** With all that depends on it. */
  remove(change: Change, item: Item): Promise<void>;
}

/** Runs a query for the selected rows, or for all. */
export function select<Row>(
  selection: Selection | undefined,
  query: (where: object) => Promise<Row[]>,
): Promise<Row[]> {
  return selection ? inBatches(selection.values, (batch) => query({ [selection.field]: { in: batch } })) : query({});
}

export function requireAdmin({ role }: Caller, what: string): void {
  if (role !== "admin") throw new Forbidden(`Only an admin may ${what}.`);
}

export function draftOf(change: Change, item: Item): Promise<Draft> {
  return change.open(linkIn(item, "competition_id"));
}

/** Gives each competition's items to its draft, then flushes. */
export async function byCompetition(
  change: Change,
  items: readonly Item[],
  write: (draft: Draft, own: Item[]) => void | Promise<void>,
): Promise<void> {
  for (const [id, own] of groupBy(items, (item) => linkIn(item, "competition_id"))) {
    await write(await change.open(id), own);
  }
  await change.flush();
}
