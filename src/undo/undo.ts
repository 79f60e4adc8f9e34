import type { Draft } from "../competition/draft.ts";
import { type LoggedEvent, readEvents } from "../competition/event.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { Conflict, NotFound } from "../refusal.ts";
import { isDelayUndoable, undoDelay } from "./delays.ts";
import { isResultUndoable, undoResult } from "./results.ts";

interface Undoing {
  /** Whether what the event changed still stands as it left it. Something later may depend on it all the same. */
  isUndoable(facts: Facts, event: LoggedEvent): boolean;
  undo(draft: Draft, event: LoggedEvent): void | Promise<void>;
}

const BY_NOUN = new Map<string | undefined, Undoing>([
  ["result", { isUndoable: isResultUndoable, undo: undoResult }],
  ["delay", { isUndoable: isDelayUndoable, undo: undoDelay }],
]);

function undoingOf({ type }: LoggedEvent): Undoing | undefined {
  return BY_NOUN.get(type.split(".")[0]);
}

export function isUndoable(facts: Facts, event: LoggedEvent): boolean {
  return undoingOf(event)?.isUndoable(facts, event) ?? false;
}

/** Reverses one event of the audit trail. The undo is logged like any other change, and can be undone in its turn. */
export async function undoEvent(draft: Draft, id: number): Promise<void> {
  const where = { id, competition_id: draft.facts.competition.id };
  const [event] = await readEvents(draft.change.db, { where });
  if (!event) throw new NotFound(`This competition's audit trail has no change ${id}.`);
  const undoing = undoingOf(event);
  if (!undoing) throw new Conflict("Only a change to a result or to a delay can be undone.");
  await undoing.undo(draft, event);
}
