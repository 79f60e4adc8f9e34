import { groupBy } from "../../group-by.ts";
import { Conflict } from "../../refusal.ts";
import type { Draft } from "../draft.ts";
import type { Entry } from "../facts/entry.ts";
import { KnownPeople, type KnownPerson, nameKey } from "../known-people.ts";
import { divisionFor, requireEntry } from "../lookup.ts";
import type { EntryInput, Locate, MemberInput } from "./entry-input.ts";
import { addTeams, newTeam } from "./teams.ts";

type Details = Exclude<MemberInput, string>;

/** An entry or member that is to be whoever is known by its name. `details` is a copy, which is filled in. */
interface Sought {
  details: Details;
  name: string;
  division: string;
  isMember: boolean;
  isGroup: boolean;
  field: string;
}

function entriesHere({ facts }: Draft, { here }: KnownPerson): Entry[] {
  return here.map(({ code }) => requireEntry(facts, code));
}

function couldBe(draft: Draft, { details, isMember }: Sought, person: KnownPerson): boolean {
  if (isMember && person.isGroup) return false;
  const born = details.personal?.birth_date;
  return !born || entriesHere(draft, person).every(({ personal }) => (personal.birth_date ?? born) === born);
}

/** They bring the details that this competition has of them. */
function identify(draft: Draft, sought: Sought, person: KnownPerson): void {
  const { details, division, isMember, field } = sought;
  const entries = entriesHere(draft, person);
  const entered = entries.find((entry) => entry.division === division);
  if (entered && !isMember) {
    throw new Conflict(
      `${field}: ${entered.name} is already entered as ${entered.code}. For a namesake, set match_known to false.`,
    );
  }
  const source = entered ?? entries[0];
  details.team_id = person.team_id;
  if (!source) return;
  details.attributes = { ...source.attributes, ...details.attributes };
  details.personal = { ...source.personal, ...details.personal };
}

/** Somebody new who is named in several divisions of one list is one person. Namesakes in one division are not. */
async function shareNewTeams({ change }: Draft, strangers: readonly Sought[]): Promise<void> {
  const byPerson = groupBy(
    strangers.filter(({ isGroup }) => !isGroup),
    ({ name }) => nameKey(name),
  );
  const teams = [...byPerson.values()].flatMap((mentions) => {
    const divisions = new Set(mentions.map(({ division }) => division));
    const birthDates = new Set(mentions.flatMap(({ details }) => details.personal?.birth_date ?? []));
    if (!mentions[0] || mentions.length < 2 || divisions.size < mentions.length || birthDates.size > 1) return [];
    const team = newTeam({ name: mentions[0].name }, change.now);
    for (const { details } of mentions) details.team_id = team.id;
    return [team];
  });
  await addTeams(change, teams);
}

/** The same entries, with a `team_id` in place of `match_known` wherever the name is known. */
export async function withKnownPeople(
  draft: Draft,
  inputs: readonly EntryInput[],
  locate: Locate,
): Promise<EntryInput[]> {
  const sought: Sought[] = [];
  const copies = inputs.map(({ match_known: isWanted, ...entry }, index): EntryInput => {
    function seek(details: Details, path: string, role: Pick<Sought, "isMember" | "isGroup">): void {
      const { name, team_id } = details;
      if (name === undefined || team_id !== undefined) return;
      const division = divisionFor(draft.facts, entry.division, locate(index, "division"));
      sought.push({ details, name, division, field: locate(index, path), ...role });
    }
    const size = entry.members?.length ?? 0;
    // A pair is known by its two people, whatever it is called.
    if (isWanted && size !== 2) seek(entry, "name", { isMember: false, isGroup: size > 0 });
    if (!entry.members) return entry;
    entry.members = entry.members.map((given, each) => {
      if (typeof given === "string") return given;
      const { match_known = isWanted, ...member } = given;
      if (match_known) seek(member, `members[${each}]`, { isMember: true, isGroup: false });
      return member;
    });
    return entry;
  });
  if (sought.length === 0) return copies;

  const known = await KnownPeople.load(draft.change.db, draft.facts, draft.change.actor);
  const strangers: Sought[] = [];
  for (const each of sought) {
    const people = known.likeliest(each.name, (person) => couldBe(draft, each, person));
    if (people.length > 1) {
      throw new Conflict(
        `${each.field}: ${people.length} people are known as ${each.name}. Say which, or join them if they are one.`,
        { team_ids: people.slice(0, 20).map(({ team_id }) => team_id) },
      );
    }
    if (people[0]) identify(draft, each, people[0]);
    else strangers.push(each);
  }
  await shareNewTeams(draft, strangers);
  return copies;
}
