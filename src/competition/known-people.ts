import { groupBy } from "../group-by.ts";
import { withoutAccents } from "../slug.ts";
import type { Database } from "../store/store.ts";
import type { Facts } from "./facts/facts.ts";

/** Letters that Unicode does not take apart, as they are typed on a keyboard that lacks them. */
const PLAIN_LETTERS: Record<string, string> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", ı: "i" };

/** Equal for names that differ only in case, accents, spacing, hyphens, apostrophes or full stops. */
export function nameKey(name: string): string {
  const key = withoutAccents(name)
    .toLowerCase()
    .replace(/[ßæœøłđðı]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[\s\p{Cf}\p{Pd}'’`.]/gu, "");
  return key || name;
}

/** Also equal when the words are in another order, as in "Silva, Ana". Enough to suggest, but not to assume. */
export function looseNameKey(name: string): string {
  return name
    .split(/[\s,\p{Pd}]+/u)
    .map(nameKey)
    .sort()
    .join("");
}

export interface KnownEntry {
  competition_id: string;
  division: string;
  code: string;
  name: string;
}

/** A team of the directory, which may be one person, with everywhere that it has entered. */
export interface KnownPerson {
  team_id: string;
  name: string;
  /** A pair or squad, which cannot be a member of another. */
  isGroup: boolean;
  /** Its entries in the competition that is asking. */
  here: KnownEntry[];
  elsewhere: KnownEntry[];
}

async function readEveryone(db: Database, { competition, entries }: Facts): Promise<KnownPerson[]> {
  const teams = await db.team.findMany({ select: { id: true, name: true, members: true }, orderBy: { id: "asc" } });
  const people = new Map<string, KnownPerson>(
    teams.map(({ id, name, members }) => [
      id,
      { team_id: id, name, isGroup: members !== "[]", here: [], elsewhere: [] },
    ]),
  );
  const others = await db.entry.findMany({
    where: { competition_id: { not: competition.id } },
    select: { team_id: true, competition_id: true, division: true, code: true, name: true, members: true },
  });
  for (const { team_id, members, ...entry } of others) {
    const person = people.get(team_id);
    person?.elsewhere.push(entry);
    if (person && members !== "[]") person.isGroup = true;
  }
  for (const { team_id, members, division, code, name } of entries.all) {
    const person = people.get(team_id);
    person?.here.push({ competition_id: competition.id, division, code, name });
    if (person && members.length > 0) person.isGroup = true;
  }
  return [...people.values()];
}

/** Everybody that the server knows, by every name that they have entered under. Load it once for a whole list. */
export class KnownPeople {
  readonly all: readonly KnownPerson[];
  readonly #byName: Map<string, { person: KnownPerson }[]>;

  private constructor(all: readonly KnownPerson[]) {
    this.all = all;
    const names = all.flatMap((person) => {
      const keys = new Set([person, ...person.here, ...person.elsewhere].map(({ name }) => nameKey(name)));
      return [...keys].map((key) => ({ key, person }));
    });
    this.#byName = groupBy(names, ({ key }) => key);
  }

  /** A caller whose token is tied to one competition learns nothing of the others. */
  static async load(db: Database, facts: Facts, caller: { competition_id?: string | null } = {}): Promise<KnownPeople> {
    const all = await readEveryone(db, facts);
    if (!caller.competition_id) return new KnownPeople(all);
    return new KnownPeople(all.flatMap((person) => (person.here[0] ? { ...person, elsewhere: [] } : [])));
  }

  named(name: string): KnownPerson[] {
    return (this.#byName.get(nameKey(name)) ?? []).map(({ person }) => person);
  }

  /**
   * Who a name most likely means: those of this competition, or else of others, or else one who has entered nothing.
   * More than one means that the name cannot tell.
   */
  likeliest(name: string, fits: (person: KnownPerson) => boolean = () => true): KnownPerson[] {
    const named = this.named(name).filter(fits);
    const tiers = [named.filter(({ here }) => here[0]), named.filter(({ elsewhere }) => elsewhere[0])];
    return tiers.find(({ length }) => length > 0) ?? named.slice(0, 1);
  }
}
