import { isDeepStrictEqual } from "node:util";
import { BadRequest } from "../../refusal.ts";
import { listFields } from "../../wording.ts";
import type { Draft } from "../draft.ts";
import { membersOf } from "../entry-attributes.ts";
import type { Entry } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import type { Attributes } from "../facts/fields.ts";
import { nameKey } from "../known-people.ts";
import { divisionFor, entriesByCode } from "../lookup.ts";
import { listOf } from "../validation/problem.ts";
import { changeEntry } from "./entries.ts";
import type { EntryInput, EntryPatch, MemberInput } from "./entry-input.ts";

/** An entry as a list gives it again. What the list does not mention stays as it is. */
export interface EntryUpdate {
  entry: Entry;
  input: EntryInput;
  /** The keys of details that the list has emptied. */
  blanks?: readonly string[];
}

export interface UpdatedEntry {
  id: string;
  name: string;
  /** The fields and details that differ. */
  changes: string[];
}

/** These have rules to check and consequences, which `changeEntry` knows. */
const RULED_FIELDS = ["code", "division", "status", "robot_id", "dropped_out_after"] as const;
const PLAIN_FIELDS = ["name", "emoji", "rookie"] as const;

function without(details: Attributes, keys: readonly string[]): Attributes {
  return Object.fromEntries(Object.entries(details).filter(([key]) => !keys.includes(key)));
}

/** A detail is public or private, and never both. */
function withDetails(
  entry: Entry,
  { attributes = {}, personal = {} }: EntryInput,
  blanks: readonly string[] = [],
): Entry {
  return {
    ...entry,
    attributes: { ...without(entry.attributes, [...blanks, ...Object.keys(personal)]), ...attributes },
    personal: { ...without(entry.personal, [...blanks, ...Object.keys(attributes)]), ...personal },
  };
}

function changedKeys(before: Entry, after: Entry): string[] {
  return (["attributes", "personal"] as const).flatMap((place) =>
    Object.keys({ ...before[place], ...after[place] }).filter(
      (key) => !isDeepStrictEqual(before[place][key], after[place][key]),
    ),
  );
}

/** Members are known by their codes or names. `members` is given only if somebody has joined or left. */
function compareMembers(
  facts: Facts,
  entry: Entry,
  given: readonly MemberInput[],
): { rows: Entry[]; members?: MemberInput[] } {
  const present = new Set(membersOf(facts, entry));
  const rows: Entry[] = [];
  const members = given.map((member) => {
    const isThem = ({ code, name, team_id }: Entry): boolean =>
      typeof member === "string"
        ? member === code
        : member.code === code ||
          member.team_id === team_id ||
          [name, name.replace(/ \([^()]+\)$/, "")].some(
            (each) =>
              nameKey(each) === nameKey((member.name ?? "").replace(` (${entry.name})`, "")) || each === member.name,
          );
    const found = [...present].find(isThem);
    if (!found) return member;
    present.delete(found);
    const after = typeof member === "string" ? found : withDetails(found, member);
    if (changedKeys(found, after).length > 0) rows.push(after);
    return found.code;
  });
  return { rows, ...((present.size > 0 || members.length > entry.members.length) && { members }) };
}

function compare(
  facts: Facts,
  { entry, input, blanks }: EntryUpdate,
): { rows: Entry[]; patch: EntryPatch; changes: string[] } {
  const differing = (fields: readonly (keyof EntryInput & keyof Entry)[]): object =>
    Object.fromEntries(
      fields.flatMap((field) =>
        input[field] === undefined || input[field] === entry[field] ? [] : [[field, input[field]]],
      ),
    );
  const plain = differing(PLAIN_FIELDS);
  const after = { ...withDetails(entry, input, blanks), ...plain };
  const { rows, members } = input.members
    ? compareMembers(facts, entry, input.members)
    : { rows: [], members: undefined };
  const patch = { ...differing(RULED_FIELDS), ...(members && { members }) };
  const own = [...Object.keys(plain), ...changedKeys(entry, after)];
  const changes = new Set([...own, ...Object.keys(patch), ...(rows[0] ? ["members"] : [])]);
  return { rows: own[0] ? [after, ...rows] : rows, patch, changes: [...changes] };
}

export function changesIn(facts: Facts, update: EntryUpdate): string[] {
  return compare(facts, update).changes;
}

/** Changes entries in place, and gives those that differed. Details go in one step, however long the list. */
export async function updateEntries(draft: Draft, updates: readonly EntryUpdate[]): Promise<UpdatedEntry[]> {
  const { facts, now } = draft;
  const changed = updates
    .map((update) => ({ ...update, ...compare(facts, update) }))
    .filter(({ changes }) => changes[0]);
  const rows = changed.flatMap((each) => each.rows).map((row) => ({ ...row, updated_at: now }));
  draft.put("entries", rows);
  if (rows[0]) {
    const codes = rows.map(({ code }) => code);
    draft.announce("entry.updated", `Updated ${listOf(codes)} from a list.`, { codes });
  }
  for (const { entry, input, patch } of changed.filter((each) => Object.keys(each.patch).length > 0)) {
    const { waive_checks, match_known } = input;
    await changeEntry(draft, entry.code, {
      ...patch,
      ...(waive_checks && { waive_checks }),
      ...(patch.members && match_known && { match_known }),
    });
  }
  return changed.map(({ entry: { id }, changes }) => ({ id, name: draft.facts.entries.require(id).name, changes }));
}

export function describeUpdate({ name, changes }: UpdatedEntry): string {
  return `Updated ${name}: ${listFields(changes)}.`;
}

/** Sorts out those already entered: by code if they have one, or else by team, name or members in their division. */
export function findUpdates(
  facts: Facts,
  inputs: readonly EntryInput[],
): { updates: EntryUpdate[]; fresh: EntryInput[] } {
  const people = (names: readonly (string | undefined)[]): string => names.toSorted().join("\n");
  const known = new Map<string, Entry>(
    facts.entries.all.toReversed().flatMap((entry) => {
      const keys = [entry.team_id, entry.name, people(membersOf(facts, entry).map(({ name }) => name))];
      return keys.filter(Boolean).map((key) => [`${entry.division} ${key}`, entry] as const);
    }),
  );
  const updates = new Map<Entry, EntryUpdate>();
  const fresh = inputs.filter((input) => {
    const { code, team_id, name, members = [] } = input;
    const names = members.map((each) => (typeof each === "string" ? entriesByCode(facts).get(each)?.name : each.name));
    const key = `${divisionFor(facts, input.division)} ${team_id ?? name ?? people(names)}`;
    const entry = code === undefined ? known.get(key) : entriesByCode(facts).get(code);
    if (entry && updates.has(entry)) throw new BadRequest(`${entry.name} is listed twice. Give each entry once.`);
    if (entry) updates.set(entry, { entry, input });
    return !entry;
  });
  return { updates: [...updates.values()], fresh };
}
