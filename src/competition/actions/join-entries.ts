import { entriesByTeam } from "../derive/people.ts";
import { playingOf } from "../derive/playing.ts";
import { progressOf } from "../derive/progress.ts";
import type { Draft } from "../draft.ts";
import { type Entry, isPlaceable } from "../facts/entry.ts";
import { TABLE_NAMES } from "../facts/facts.ts";
import { idsMentionedIn, type Row } from "../facts/table.ts";
import type { Team } from "../facts/team.ts";
import { courtProblems } from "../validation/courts.ts";
import { renameHolder } from "./entry-members.ts";

/** Whether nothing at all depends on an entry. */
async function isSpare({ facts, change }: Draft, { id, members }: Entry): Promise<boolean> {
  if (members.length > 0 || playingOf(facts).has(id)) return false;
  const mentions = (row: Row): boolean => row.id !== id && idsMentionedIn(row).includes(id);
  if (TABLE_NAMES.some((name) => facts[name].all.some(mentions))) return false;
  return (await change.db.scoutRecord.count({ where: { entry_id: id } })) === 0;
}

/** Of one person's two entries in a division, the one that can go without losing them their place. */
async function spareOf(draft: Draft, kept: Entry, joined: Entry): Promise<Entry | undefined> {
  if (kept.robot_id !== joined.robot_id) return undefined;
  for (const [spare, other] of [
    [joined, kept],
    [kept, joined],
  ] as const) {
    if ((isPlaceable(other) || !isPlaceable(spare)) && (await isSpare(draft, spare))) return spare;
  }
  return undefined;
}

/** The entry that stays gains whatever details only the other had. */
function absorb(draft: Draft, stays: Entry, spare: Entry): void {
  draft.put("entries", {
    ...stays,
    emoji: stays.emoji ?? spare.emoji,
    image: stays.image ?? spare.image,
    checked_in_at: stays.checked_in_at ?? spare.checked_in_at,
    attributes: { ...spare.attributes, ...stays.attributes },
    personal: { ...spare.personal, ...stays.personal },
  });
  draft.remove("entries", spare);
  draft.announce("entry.deleted", `Deleted the entry ${spare.code}, which doubled ${stays.code}.`, { before: spare });
}

function clashesIn({ facts }: Draft): string[] {
  const problems = courtProblems({ facts, progress: progressOf(facts) }).map(({ problem }) => problem);
  return problems.map(({ message }) => message);
}

/** Gives one team's entries in a competition to another. Says what the organiser may not expect. */
export async function joinEntries(draft: Draft, kept: Team, joined: Team, name: string | undefined): Promise<string[]> {
  const { facts, now } = draft;
  const [own = [], theirs = []] = [kept, joined].map(({ id }) => entriesByTeam(facts).get(id));
  const changing = [...own.filter((entry) => entry.name !== (name ?? entry.name)), ...theirs];
  if (changing.length === 0) return [];
  const knownClashes = new Set(clashesIn(draft));
  for (const before of changing) {
    const after = { ...before, team_id: kept.id, name: name ?? before.name, updated_at: now };
    draft.put("entries", after);
    renameHolder(draft, facts, before);
    draft.announce("entry.changed", `Changed ${before.code}, on joining two people as ${kept.name}.`, {
      before,
      after,
    });
  }

  const notices: string[] = [];
  for (const { id, division } of theirs) {
    const twin = own.find((entry) => entry.division === division && draft.facts.entries.get(entry.id));
    if (!twin) continue;
    const [one, other] = [draft.facts.entries.require(twin.id), draft.facts.entries.require(id)];
    const spare = await spareOf(draft, one, other);
    if (spare) absorb(draft, spare === one ? other : one, spare);
    const fate = spare ? `The entry ${spare.code} has been removed.` : `Both ${one.code} and ${other.code} stay.`;
    notices.push(`${kept.name} had two entries in one division of ${facts.competition.name}. ${fate}`);
  }
  return [...notices, ...clashesIn(draft).filter((clash) => !knownClashes.has(clash))];
}
