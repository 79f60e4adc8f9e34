import { groupBy } from "../../group-by.ts";
import { Conflict } from "../../refusal.ts";
import { entriesByTeam } from "../derive/people.ts";
import type { Draft } from "../draft.ts";
import { KnownPeople, type KnownPerson, nameKey } from "../known-people.ts";
import { divisionFor } from "../lookup.ts";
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

function couldBe(draft: Draft, { details, isMember }: Sought, person: KnownPerson): boolean {
  if (isMember && person.isGroup) return false;
  const born = details.personal?.birth_date;
  return (
    !born ||
    (entriesByTeam(draft.facts).get(person.team_id) ?? []).every(
      ({ personal }) => (personal.birth_date ?? born) === born,
    )
  );
}

/** They bring the details that this competition has of them, under any that are given. */
function identify({ facts }: Draft, details: Details, team_id: string, division: string): void {
  const entries = entriesByTeam(facts).get(team_id) ?? [];
  const source = entries.find((entry) => entry.division === division) ?? entries[0];
  details.team_id = team_id;
  if (!source) return;
  details.attributes = { ...source.attributes, ...details.attributes };
  details.personal = { ...source.personal, ...details.personal };
}

function checkIsNotEntered({ division, isMember, field }: Sought, { here }: KnownPerson): void {
  const entered = !isMember && here.find((entry) => entry.division === division);
  if (!entered) return;
  throw new Conflict({
    message: `${field}: ${entered.name} is already entered as ${entered.code}. Enter a namesake as somebody new.`,
    reason: "already_exists",
  });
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
      const division = divisionFor(draft.facts, entry.division, locate(index, "division"));
      if (team_id !== undefined) identify(draft, details, team_id, division);
      else if (name !== undefined) sought.push({ details, name, division, field: locate(index, path), ...role });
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
    const [person] = people;
    if (!person) {
      strangers.push(each);
      continue;
    }
    checkIsNotEntered(each, person);
    identify(draft, each.details, person.team_id, each.division);
  }
  await shareNewTeams(draft, strangers);
  return copies;
}
