import { lastNumberAt } from "../attribute-path.ts";
import type { Entry } from "./facts/entry.ts";
import type { Facts } from "./facts/facts.ts";

type Entries = Pick<Facts, "entries">;

export function membersOf({ entries }: Entries, entry: Entry): Entry[] {
  return entry.members.map((id) => entries.require(id));
}

function withoutPersonal({ personal: _, checked_in_at: _arrival, ...entry }: Entry): object {
  return { ...entry.attributes, ...entry };
}

/**
 * What an attribute path sees of an entry: its fields, its attributes with or without that prefix, and its members.
 * Personal details are left out, because a draw made from them would give them away.
 */
export function subjectOf(facts: Entries, entry: Entry): object {
  return { ...withoutPersonal(entry), members: membersOf(facts, entry).map(withoutPersonal) };
}

/** A pair or team with no rating of its own has the mean of its members' ratings. */
export function ratingOf(facts: Entries, entry: Entry, path: string): number | undefined {
  const own = lastNumberAt(withoutPersonal(entry), path);
  const memberPath = path.replace(/^members\./, "");
  const rated = membersOf(facts, entry).flatMap((member) => lastNumberAt(withoutPersonal(member), memberPath) ?? []);
  return own ?? (rated.length > 0 ? rated.reduce((a, b) => a + b) / rated.length : undefined);
}
