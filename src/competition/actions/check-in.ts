import { Conflict } from "../../refusal.ts";
import type { Draft } from "../draft.ts";
import type { Entry } from "../facts/entry.ts";
import { requireEntry } from "../lookup.ts";

/** Notes that an entry has arrived at the event, or takes that back. A repeat keeps the first time. */
export function setArrival(draft: Draft, code: string, way: "in" | "out"): Entry {
  const before = requireEntry(draft.facts, code);
  if (way === "in" && before.status === "withdrawn") {
    throw new Conflict(`${before.name} has withdrawn, so cannot check in. Bring them back first.`);
  }
  const checked_in_at = way === "in" ? (before.checked_in_at ?? draft.now) : null;
  if (checked_in_at === before.checked_in_at) return before;
  const after = { ...before, checked_in_at };
  draft.put("entries", after);
  const summary = way === "in" ? `Checked ${before.name} in.` : `Took back the check-in of ${before.name}.`;
  draft.announce("entry.changed", summary, { before, after });
  return after;
}
