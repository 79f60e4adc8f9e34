import { partnersIn } from "../../../competition/entrants.ts";
import { nameKey } from "../../../competition/known-people.ts";
import { anyOf, wordsOf } from "../../../words.ts";
import { NOTHING } from "./cells.ts";
import type { Column } from "./column.ts";
import type { Details, ListedEntry, Reading } from "./reading.ts";

const PARTNER = "(?:partner(?:in)?|partenaire|pareja|companer[oa])";
/** What stands in for a partner who has yet to be found. */
const NOBODY = new RegExp(
  `^(?:${PARTNER} )?${anyOf(`
    tb[acd] x+ no nobody no_one anyone unknown pending wanted needed required none_yet not_(?:yet|sure|known)(?:_.*)?
      to_be_\\w+ (?:still_)?looking(?:_for_.*)? (?:needs?|seeking|find_me|please_find)_.* (?:no|any|without)_(?:a_)?${PARTNER}(?:_yet)?
    n_?n (?:noch_)?(?:offen|keine[rn]?|unbekannt) gesucht such[et](?:_.*)? (?:ohne|keine?n?)_${PARTNER} freimeldung wird_.*
    aucune? inconnue? a_(?:definir|confirmer|trouver|determiner) (?:je_|en_)?(?:re)?cherche(?:_.*)? (?:sans|pas_de)_${PARTNER}
    ningun[oa] pendiente (?:por|sin|a)_(?:confirmar|definir|determinar) (?:se_)?busc(?:o|a|ando)(?:_una?)?(?:_${PARTNER})?
      (?:sin|no_tengo)_${PARTNER}`)}$`,
);
const PAIR_WORD = /^(pairs?|couples?|doubles|paar|doppel|paires?|binomes?|parejas?|duplas?|dobles)$/;

export function isNobody(name: string): boolean {
  return NOTHING.test(name) || NOBODY.test(wordsOf(name.toLowerCase()).join(" "));
}

export function holdsPairs({ heading }: Column): boolean {
  return wordsOf(heading).some((word) => PAIR_WORD.test(word));
}

export function isPairWord(cell: string): boolean {
  return PAIR_WORD.test(wordsOf(cell).join(" "));
}

/** Without a slash it takes two full names, since "Salt & Pepper" may be what a pair is called. */
export function pairIn(cell: string): [string, string] | undefined {
  if (cell.includes("/")) return partnersIn(cell);
  const partners = partnersIn(cell) ?? partnersIn(cell.replace(/ [y–-] /, "/"));
  return partners?.every((name) => name.includes(" ") || isNobody(name)) ? partners : undefined;
}

function keyOf({ input: { division, name = "" } }: ListedEntry, members: readonly Details[]): string {
  return [division, ...[name, ...members.map((member) => member.name ?? "")].map(nameKey)].join("\n");
}

/** What the second row says of its writer, or says differently of the pair, is kept with the writer. */
function absorb(pair: ListedEntry, mirror: ListedEntry): void {
  const [writer, partner] = mirror.input.members ?? [];
  const [first, second] = pair.input.members ?? [];
  if (!writer || !partner || !first || !second) return;
  for (const place of ["attributes", "personal"] as const) {
    const differing = Object.entries(mirror.input[place] ?? {}).filter(
      ([key, value]) => pair.input[place]?.[key] !== value,
    );
    first[place] = { ...partner[place], ...first[place] };
    second[place] = { ...second[place], ...Object.fromEntries(differing), ...writer[place] };
  }
  pair.lines.push(...mirror.lines);
  pair.undated.push(...mirror.undated);
  pair.seed ??= mirror.seed;
}

/** Two who have each signed up and named the other are one pair. */
export function withoutMirrors(entries: readonly ListedEntry[], { doubts }: Reading): ListedEntry[] {
  const waiting = new Map<string, ListedEntry>();
  return entries.filter((entry) => {
    const { members = [] } = entry.input;
    if (members.length !== 2) return true;
    const mirrored = keyOf(entry, members.toReversed());
    const pair = waiting.get(mirrored);
    if (!pair) {
      waiting.set(keyOf(entry, members), entry);
      return true;
    }
    waiting.delete(mirrored);
    absorb(pair, entry);
    const names = members.map(({ name }) => name).join(" and ");
    doubts.push({ line: entry.line, text: `${names} are also on line ${pair.line}. They count as one pair.` });
    return false;
  });
}
