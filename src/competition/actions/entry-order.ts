import { z } from "zod";
import { BadRequest, Conflict } from "../../refusal.ts";
import type { Draft } from "../draft.ts";
import { type Entry, MAX_ENTRIES } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import { Code, Slug } from "../facts/fields.ts";
import { divisionFor, entryIdFor, entryIdsFor } from "../lookup.ts";
import { replaceInDraws } from "./entry-lines.ts";

const Codes = z.array(Code).min(1).max(MAX_ENTRIES);

export const EntryOrder = z
  .strictObject({ entries: Codes.describe("These share out the positions that they hold, in this order.") })
  .meta({ example: { entries: ["BAY", "ASH"] } });

export const Promotion = z
  .strictObject({
    entries: Codes.describe("The alternates to accept. By default, the first in line."),
    division: Slug,
    replaces: Code.describe("An entry that withdraws, and whose place in the draw the alternate takes."),
  })
  .partial()
  .meta({ example: { replaces: "ASH" } });

function peersOf(facts: Facts, { division, status }: Pick<Entry, "division" | "status">): Entry[] {
  return facts.entries.all.filter((entry) => entry.division === division && entry.status === status);
}

function arrange(draft: Draft, entries: readonly Entry[]): void {
  const positions = entries.map(({ position }) => position).sort((a, b) => a - b);
  const moved = entries.flatMap((entry, index) => {
    const position = positions[index] ?? entry.position;
    return position === entry.position ? [] : { ...entry, position };
  });
  draft.put("entries", moved);
}

/** Positions count from 1 among those of one division and status. Unannounced. */
export function moveEntry(draft: Draft, entry: Entry, position: number): void {
  const others = peersOf(draft.facts, entry).filter(({ id }) => id !== entry.id);
  if (position > others.length + 1) throw new BadRequest(`position: the last is ${others.length + 1}.`);
  arrange(draft, others.toSpliced(position - 1, 0, entry));
}

export function reorderEntries(draft: Draft, { entries: codes }: z.infer<typeof EntryOrder>): void {
  const { facts } = draft;
  arrange(
    draft,
    entryIdsFor(facts, codes, "entries").map((id) => facts.entries.require(id)),
  );
  draft.announce("entry.reordered", `Reordered ${codes.length} entries.`, { codes });
}

/** An entry joins the end of its new list, but one that withdraws keeps its place in case it comes back. */
export function withStatus(entry: Entry, status: Entry["status"], last: number, now: string): Entry {
  if (status === entry.status) return entry;
  const position = [status, entry.status].includes("withdrawn") ? entry.position : last;
  return { ...entry, status, position, withdrawn_at: status === "withdrawn" ? now : null, updated_at: now };
}

function alternatesFor(facts: Facts, codes: readonly string[] | undefined, division: string): Entry[] {
  const entries = codes
    ? entryIdsFor(facts, codes, "entries").map((id) => facts.entries.require(id))
    : peersOf(facts, { division, status: "alternate" }).slice(0, 1);
  if (entries.length === 0)
    throw new Conflict({
      message: `${division} has no alternate. Enter one with the status alternate.`,
      remedies: ["edit_entries"],
    });
  const other = entries.find(({ status }) => status !== "alternate");
  if (other) throw new Conflict(`entries: ${other.code} is ${other.status}, not an alternate.`);
  return entries;
}

export function promoteAlternates(draft: Draft, input: z.infer<typeof Promotion>): Entry[] {
  const { facts, now } = draft;
  const leaver = input.replaces ? facts.entries.require(entryIdFor(facts, input.replaces, "replaces")) : undefined;
  const alternates = alternatesFor(facts, input.entries, leaver?.division ?? divisionFor(facts, input.division));
  const promoted = alternates.map((entry, index) =>
    withStatus(entry, "accepted", facts.entries.nextPosition + index, now),
  );
  draft.put("entries", promoted);

  const codes = promoted.map(({ code }) => code);
  if (leaver) {
    const [newcomer, ...others] = promoted;
    if (!newcomer || others.length > 0 || newcomer.division !== leaver.division || newcomer.id === leaver.id) {
      throw new BadRequest(`replaces: give one alternate of ${leaver.division} to take the place of ${leaver.code}.`);
    }
    if (leaver.status === "member")
      throw new Conflict(`replaces: ${leaver.code} is a member. Replace its pair or team.`);
    replaceInDraws(draft, leaver, newcomer);
    draft.put("entries", withStatus(leaver, "withdrawn", leaver.position, now));
  }
  const summary = `Promoted ${codes.slice(0, 10).join(", ")}${leaver ? ` in place of ${leaver.code}` : ""}.`;
  draft.announce("entry.promoted", summary, { codes, replaces: leaver?.code });
  return promoted;
}
