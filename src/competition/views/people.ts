import { z } from "zod";
import { groupBy } from "../../group-by.ts";
import { compareText } from "../../order.ts";
import { areToldApart, MAX_NAMESAKES } from "../derive/people.ts";
import type { Directory } from "../directory.ts";
import { findDivision } from "../entrants.ts";
import type { Facts } from "../facts/facts.ts";
import { Id } from "../facts/fields.ts";
import { type KnownPeople, type KnownPerson, looseNameKey, nameKey } from "../known-people.ts";

const MAX_DOUBLES = 200;

export const PersonView = z
  .object({
    team_id: Id,
    name: z.string().describe("As entered in this competition, or else as in the directory."),
    is_group: z.boolean().describe("True for a pair or squad."),
    here: z.array(z.object({ code: z.string(), division: z.string() })).describe("Its entries in this competition."),
    places: z.array(z.string()).describe("The names of its divisions here, then of its other competitions."),
  })
  .meta({ id: "Person" });
type PersonView = z.infer<typeof PersonView>;

function nameOf({ name, here }: KnownPerson): string {
  return here[0]?.name ?? name;
}

export function viewPerson(facts: Facts, directory: Directory, person: KnownPerson): PersonView {
  const { team_id, isGroup, here, elsewhere } = person;
  const divisions = here.map(({ division }) => findDivision(facts, division)?.name ?? facts.competition.name);
  const competitions = elsewhere.flatMap(({ competition_id }) => directory.byId(competition_id)?.name ?? []);
  return {
    team_id,
    name: nameOf(person),
    is_group: isGroup,
    here: here.map(({ code, division }) => ({ code, division })),
    places: [...new Set([...divisions, ...competitions.sort(compareText)])],
  };
}

/** Those with a name that holds the text: this competition's first, and then by name. */
export function searchPeople(known: KnownPeople, text: string): KnownPerson[] {
  const sought = nameKey(text.trim());
  return known.all
    .filter((person) =>
      [person, ...person.here, ...person.elsewhere].some(({ name }) => nameKey(name).includes(sought)),
    )
    .sort((a, b) => Number(!a.here[0]) - Number(!b.here[0]) || compareText(nameOf(a), nameOf(b)));
}

function shareDivisionElsewhere(one: KnownPerson, other: KnownPerson): boolean {
  return one.elsewhere.some((a) =>
    other.elsewhere.some((b) => a.competition_id === b.competition_id && a.division === b.division),
  );
}

/** Twos with the same words in their names, of whom the first is entered here. */
export function likelyDoubles(facts: Facts, known: KnownPeople): [KnownPerson, KnownPerson][] {
  const entered = known.all.filter(({ isGroup, here, elsewhere }) => !isGroup && (here[0] || elsewhere[0]));
  const doubles: [KnownPerson, KnownPerson][] = [];
  for (const namesakes of groupBy(entered, (person) => looseNameKey(nameOf(person))).values()) {
    if (namesakes.length > MAX_NAMESAKES) continue;
    namesakes.sort((a, b) => b.here.length - a.here.length);
    for (const [index, one] of namesakes.entries()) {
      for (const other of one.here[0] ? namesakes.slice(index + 1) : []) {
        if (areToldApart(facts, one.team_id, other.team_id) || shareDivisionElsewhere(one, other)) continue;
        doubles.push([one, other]);
      }
    }
  }
  return doubles.sort(([a], [b]) => compareText(nameOf(a), nameOf(b))).slice(0, MAX_DOUBLES);
}
