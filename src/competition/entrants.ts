import { withoutAccents } from "../slug.ts";
import type { Division, Entrants } from "./facts/division.ts";
import type { Facts } from "./facts/facts.ts";

const PAIR_WORDS = /\b(doubles?|pairs?|doppel|dobles|parejas|paires)\b|doppel\b/;
const NOT_PAIRS = /\bdouble[ -](elim|round|k\.?o|knock)/;
const SQUAD_WORDS = /\b(squads?|teams?|equipes?|equipos?)\b|mannschaft/;

/** Tried in turn, so that a slash wins over an "and" inside a name. */
const PARTNER_SEPARATORS = [/\//, /[&+]/, /\s(?:and|und|et)\s/i];

/** What a division is set to be for, or else what its name suggests. Only the setting binds anybody. */
export function entrantsOf({ name, eligibility }: Pick<Division, "name" | "eligibility">): Entrants {
  const words = withoutAccents(name).toLowerCase();
  if (eligibility.entrants) return eligibility.entrants;
  if (PAIR_WORDS.test(words) && !NOT_PAIRS.test(words)) return "pairs";
  return SQUAD_WORDS.test(words) ? "squads" : "singles";
}

export function findDivision({ divisions }: Pick<Facts, "divisions">, slug: string): Division | undefined {
  return divisions.all.find((division) => division.slug === slug);
}

/** The two people in "Ana Silva / Bo Lind". Undefined unless there are exactly two. */
export function partnersIn(name: string): [string, string] | undefined {
  const separator = PARTNER_SEPARATORS.find((each) => each.test(name));
  const [first, second, ...rest] = separator ? name.split(separator).map((part) => part.trim()) : [];
  return first && second && rest.length === 0 ? [first, second] : undefined;
}

/** What a pair or squad is called when it has no name of its own. */
export function jointName(members: readonly { name: string }[]): string {
  const names = members.map(({ name }) => name).join(" / ");
  return [...names].slice(0, 150).join("");
}
