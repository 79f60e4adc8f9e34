import { holdsContact, looksPersonal } from "../../../competition/looks-personal.ts";
import { groupBy } from "../../../group-by.ts";
import { type Column, filledIn, hasRole, isCounter, isNumeric } from "./column.ts";
import { isNaming, type Kind } from "./headings.ts";
import { quoted, type Reading } from "./reading.ts";

/** What sets apart the people in one cell. */
export const MEMBER_SEPARATOR = /[,;/&\n]| (?:and|und|et) /;

/** The columns that make one name, the given part first. */
export type NameParts = Column[];

/** Where a row's names are. With no `entry`, it is called after its members or its number. */
export interface Naming {
  entry: NameParts;
  /** By slot. */
  members: Map<number | undefined, NameParts>;
}

function ofKind(columns: readonly Column[], ...kinds: Kind[]): Column[] {
  return kinds.flatMap((kind) => columns.filter((column) => column.kind === kind));
}

/** Such as "Child's name", beside which a plain "Name" is the parent's. */
function isOwned({ concepts, kind }: Column): boolean {
  return concepts.has("person") && (concepts.has("name") || kind === "given" || kind === "family");
}

/** "Name" beside "Vorname" is a family name, and "Nombre" beside "Apellidos" a given one. */
function personIn(all: readonly Column[]): NameParts {
  const strict = all.filter(({ isLoose }) => !isLoose);
  const columns = strict.length > 0 ? strict : all.slice(0, all.length === 1 ? 1 : 0);
  const preferOwned = (some: Column[]): Column[] => (some.some(isOwned) ? some.filter(isOwned) : some);
  const [whole] = preferOwned(ofKind(columns, "name", "person", "people"));
  const [given] = preferOwned(ofKind(columns, "given"));
  const family = preferOwned(ofKind(columns, "family"));
  if (given && family[0])
    return whole && (isOwned(whole) || !isOwned(given)) && whole.concepts.has("name") ? [whole] : [given, ...family];
  return (given ? [given, whole] : [whole, ...family]).filter((column) => column !== undefined);
}

/** Microsoft Forms adds the name on the respondent's account, which is often a parent's or a teacher's. */
function withoutRespondent(candidates: Column[], columns: readonly Column[]): Column[] {
  const isRespondent = ({ index, kind }: Column): boolean =>
    kind === "name" && columns[index - 2]?.kind === "stamp" && columns[index - 3]?.kind === "start";
  const others = candidates.filter((column) => !isRespondent(column));
  return others.some(({ kind, concepts }) => kind !== "team" || concepts.has("name")) ? others : candidates;
}

function couldName(column: Column): boolean {
  const cells = filledIn(column);
  if (column.role || !isNaming(column) || cells.length === 0) return false;
  if (2 * cells.filter(holdsContact).length > cells.length) return false;
  if (column.kind === "team" && column.slot !== undefined) return false;
  return !isNumeric(column) || (column.kind === "name" && !column.isLoose);
}

function repeats({ cells }: Column): boolean {
  return new Set(cells).size < cells.length || (cells[0] !== "" && cells.includes(""));
}

function alone(...entry: (Column | undefined)[]): Naming {
  return { entry: entry.filter((column) => column !== undefined), members: new Map() };
}

/** A team that comes first and has several rows is a squad. One that follows its players is their club. */
function teamOrPlayers(team: Column, person: NameParts, isForm: boolean, { entrants, doubts }: Reading): Naming {
  const squads: Naming = { entry: [team], members: new Map([[undefined, person]]) };
  const [first = team] = person;
  const isPlain = person.length === 1 && first.kind === "name";
  const comesFirst = team.index < first.index;
  const isListed = first.kind === "people" && first.cells.some((cell) => MEMBER_SEPARATOR.test(cell));
  if (entrants === "singles") return alone(...person);
  const isSquad = repeats(team) ? entrants !== undefined || (comesFirst && !isPlain) : entrants === "squads" && !isForm;
  if (isListed || isSquad) return squads;

  const isTeams = !repeats(team) && team.concepts.has("name") && (isForm ? !isOwned(first) : comesFirst && !isPlain);
  const [taken, other] = isTeams ? [team, first] : [first, team];
  if (isTeams || comesFirst) {
    const text = `The names were taken from ${quoted(taken.heading)}, and not from ${quoted(other.heading)}.`;
    doubts.push({ text, choice: `name_column=${other.index + 1}` });
  }
  if (!isTeams) return alone(...person);
  return isForm ? alone(team) : squads;
}

/** With nothing better, the one column that could hold names. */
function lastResort(columns: readonly Column[]): Column | undefined {
  const open = columns.filter((column) => !column.role && filledIn(column).length > 0);
  const [nickname] = ofKind(open, "nickname");
  if (nickname) return nickname;
  if (open.findIndex(({ kind }) => kind === "emoji") > 0) return open[0];
  const unknown = open.filter((each) => !each.kind && !isNumeric(each) && !looksPersonal(each.heading, each.cells));
  const [club] = ofKind(open, "club", "school");
  if (club && unknown.length === 0 && !repeats(club)) return club;
  return columns.length === 1 ? open.find(({ kind }) => kind !== "team_number") : undefined;
}

function bySlot(people: readonly Column[], { entrants }: Reading): Map<number | undefined, NameParts> {
  const groups = [...groupBy(people, ({ slot }) => slot)].map(([slot, some]) => [slot, personIn(some)] as const);
  const slots = new Map(groups.filter(([, parts]) => parts.length > 0));
  // A singles list may ask for a doubles partner too.
  const [partner] = slots.get(2) ?? [];
  const isAside = partner?.concepts.has("partner") && slots.has(undefined) && entrants !== "pairs";
  if (isAside && (entrants === "singles" || partner?.cells.includes(""))) slots.delete(2);
  return slots;
}

function chosenNaming(columns: readonly Column[]): Naming {
  const entry = (["given_name", "name", "family_name"] as const).flatMap((role) => columns.filter(hasRole(role)));
  const chosen = columns.filter(hasRole("member"));
  // "First name" and "Last name" are one member.
  const isOne = chosen.some(({ kind }) => kind === "given" || kind === "family");
  const groups = groupBy(
    chosen,
    (column) => column.slot ?? (isOne || !chosen[1] ? undefined : chosen.indexOf(column) + 1),
  );
  const partsOf = (some: Column[]): NameParts => (personIn(some).length === some.length ? personIn(some) : some);
  return { entry, members: new Map([...groups].map(([slot, some]) => [slot, partsOf(some)])) };
}

function guessNaming(columns: readonly Column[], isForm: boolean, reading: Reading): Naming {
  const candidates = withoutRespondent(columns.filter(couldName), columns);
  const [team] = ofKind(candidates, "entry", "team").sort(
    (a, b) => Number(a.isLoose) - Number(b.isLoose) || Number(b.concepts.has("name")) - Number(a.concepts.has("name")),
  );
  const slots = bySlot(ofKind(candidates, "name", "person", "people", "given", "family"), reading);
  const plain = slots.get(undefined);
  if (slots.size > 1) {
    slots.delete(undefined);
    if (slots.size === 1 && slots.has(1) && plain) return alone(...plain);
    const isFirstMember = plain && !slots.has(1);
    if (isFirstMember) slots.set(1, plain);
    const members = new Map([...slots].sort(([a = 0], [b = 0]) => a - b));
    return { entry: team ? [team] : isForm || isFirstMember ? [] : (plain ?? []), members };
  }
  const [person] = slots.values();
  if (!person) return alone(team ?? lastResort(columns));
  return team ? teamOrPlayers(team, person, isForm, reading) : alone(...person);
}

/** What the sender chose stands, and the rest is guessed around it. */
export function namingOf(columns: readonly Column[], isForm: boolean, reading: Reading): Naming {
  const chosen = chosenNaming(columns);
  const [first, second] = chosen.entry;
  if (first && chosen.members.size > 0) return chosen;
  const guessed = guessNaming(columns, isForm, first || chosen.members.size > 0 ? { ...reading, doubts: [] } : reading);
  const others = [...guessed.members.values(), guessed.entry].flat();
  if (!first) {
    if (chosen.members.size === 0) return guessed;
    // The first of a pair is left over when only the second is chosen.
    const isPerson = guessed.entry.some(({ kind }) => kind !== "team" && kind !== "entry" && kind !== "name");
    const rest = isPerson ? new Map([[0, guessed.entry]]) : guessed.members;
    const members = [...rest, ...chosen.members].sort(([, a], [, b]) => (a[0]?.index ?? 0) - (b[0]?.index ?? 0));
    return { entry: isPerson ? [] : guessed.entry, members: new Map(members) };
  }
  if (!second && first.role === "given_name") return alone(first, ...ofKind(others, "family"));
  if (!second && first.role === "family_name") return alone(...ofKind(others, "given"), first);
  if (first.kind !== "team" && first.kind !== "club" && first.kind !== "school" && guessed.members.size < 2)
    return chosen;
  const isPlayers = guessed.members.size === 0 && guessed.entry[0] && !isForm && guessed.entry[0].kind !== "team";
  return { entry: chosen.entry, members: isPlayers ? new Map([[undefined, guessed.entry]]) : guessed.members };
}

/** Without a header, names come first, or after the numbers of the rows. */
export function firstOfNames(columns: readonly Column[]): Column | undefined {
  const [first, second] = columns;
  return first && second && isCounter(first) && !isNumeric(second) && second.kind !== "emoji" ? second : first;
}
