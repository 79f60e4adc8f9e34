import { nameKey } from "../../../competition/known-people.ts";
import { holdsContact, isPersonalHeading, looksPersonal } from "../../../competition/looks-personal.ts";
import { groupBy } from "../../../group-by.ts";
import { flagIn } from "./cells.ts";
import { type Column, filledIn, hasRole, isCounter, isNumeric } from "./column.ts";
import { isNaming, type Kind } from "./headings.ts";
import { isPairWord } from "./pairs.ts";
import { quoted, type Reading } from "./reading.ts";

/** What sets apart the people in one cell. */
export const MEMBER_SEPARATOR = /[,;/&\n]| (?:and|und|et) /;

/** How the four languages make a word for one who does something, as in Trampolinist. */
const AGENT_NOUN = /^\p{L}{3,}(er|erin|ist|istin|iste|ista|eur|euse|dor|dora|ka)$/iu;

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
  if (concepts.has("child")) return true;
  return concepts.has("person") && (concepts.has("name") || kind === "given" || kind === "family");
}

function lastWord(cell = ""): string {
  return cell.slice(cell.lastIndexOf(" ") + 1);
}

/** "Child" may ask for yes or no, and "Kind" is English too, so it takes some sign that the list is of people. */
function isOtherThanChild(column: Column, columns: readonly Column[]): boolean {
  if (!column.concepts.has("child") || column.concepts.has("name")) return false;
  if (filledIn(column).every((cell) => typeof flagIn(cell) === "boolean")) return true;
  const name = columns.find(({ kind }) => kind === "name");
  if (column.key !== "kind" || !name) return false;
  const isKin = column.cells.some((cell, row) => cell.includes(" ") && lastWord(cell) === lastWord(name.cells[row]));
  return (
    !isKin && !columns.some(({ kind, heading }) => kind === "stamp" || kind === "club" || isPersonalHeading(heading))
  );
}

/** "Name" beside "Vorname" is a family name, and "Nombre" beside "Apellidos" a given one. */
function personIn(all: readonly Column[]): NameParts {
  const strict = all.filter(({ isLoose }) => !isLoose);
  const columns = strict.length > 0 ? strict : all.slice(0, all.length === 1 ? 1 : 0);
  const preferOwned = (some: Column[]): Column[] => (some.some(isOwned) ? some.filter(isOwned) : some);
  const [whole] = preferOwned(ofKind(columns, "name", "person", "people"));
  const [given] = preferOwned(ofKind(columns, "given"));
  const family = preferOwned(ofKind(columns, "family"));
  if (whole?.concepts.has("child") && !(given && isOwned(given))) {
    const hasParent = given !== undefined || ofKind(columns, "name").length > 0;
    return [whole, ...(hasParent ? family.filter(isOwned) : family)];
  }
  if (given && family[0])
    return whole && (isOwned(whole) || !isOwned(given)) && whole.concepts.has("name") ? [whole] : [given, ...family];
  return (given ? [given, whole] : [whole, ...family]).filter((column) => column !== undefined);
}

/** Microsoft Forms adds the name on the respondent's account, which is often a parent's or a teacher's. */
function withoutRespondent(candidates: Column[], columns: readonly Column[]): Column[] {
  const isRespondent = ({ index, kind }: Column): boolean =>
    kind === "name" && columns[index - 2]?.kind === "stamp" && columns[index - 3]?.kind === "start";
  const others = candidates.filter((column) => !isRespondent(column));
  // It heads a question that is also called Name as Name2.
  const [renamed, another] = others.filter(({ slot, kind }) => slot !== undefined && kind === "name");
  if (renamed && !another && columns.some(isRespondent)) renamed.slot = undefined;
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
  return new Set(cells.map(nameKey)).size < cells.length || (cells[0] !== "" && cells.includes(""));
}

function alone(...entry: (Column | undefined)[]): Naming {
  return { entry: entry.filter((column) => column !== undefined), members: new Map() };
}

function doubtNames({ doubts }: Reading, taken: Column, other: Column): void {
  const text = `The names were taken from ${quoted(taken.heading)}, and not from ${quoted(other.heading)}.`;
  doubts.push({ text, choice: `name_column=${other.index + 1}` });
}

/** A team that comes first and has several rows is a squad. One that follows its players is their club. */
function teamOrPlayers(team: Column, person: NameParts, isForm: boolean, reading: Reading): Naming {
  const { entrants } = reading;
  const squads: Naming = { entry: [team], members: new Map([[undefined, person]]) };
  const [first = team] = person;
  const isPlain = person.length === 1 && first.kind === "name";
  const comesFirst = team.index < first.index;
  if (entrants === "singles") return alone(...person);
  const sizes = [...groupBy(filledIn(team), nameKey).values()].map(({ length }) => length);
  const isExpected = entrants === "squads" || (entrants === "pairs" && sizes.every((size) => size === 2));
  if (repeats(team) ? isExpected || (comesFirst && !isPlain) : isExpected && !isForm) return squads;

  // A few teams may have sent a form twice.
  const isEachOnce = isForm ? 3 * sizes.length > 2 * team.cells.length : !repeats(team);
  const saysName = team.concepts.has("name");
  const isTeams = isEachOnce && saysName && (isForm ? !isOwned(first) : comesFirst && !isPlain);
  if (isTeams) doubtNames(reading, team, first);
  else if (saysName || comesFirst || (repeats(team) && !isPlain)) doubtNames(reading, first, team);
  if (!isTeams) return alone(...person);
  return isForm ? alone(team) : squads;
}

/** It may hold the names, under a heading that is not known. */
export function isUnknownText(column: Column): boolean {
  return !column.kind && !column.role && !isNumeric(column) && !looksPersonal(column.heading, column.cells);
}

/** Every sport has its own word for a competitor. Another heading must be known, or the row may be no header at all. */
function competitorsIn(columns: readonly Column[]): Column | undefined {
  const isKnown = ({ kind, concepts, heading, isLoose }: Column): boolean =>
    kind !== undefined || (concepts.has("other") && !isLoose) || isPersonalHeading(heading);
  const [first] = columns.filter((column) => isUnknownText(column) && !isKnown(column));
  return first && columns.some(isKnown) && (AGENT_NOUN.test(first.heading) || isPairWord(first.heading))
    ? first
    : undefined;
}

/** With nothing better, the one column that could hold names. */
function lastResort(columns: readonly Column[], { doubts }: Reading): Column | undefined {
  const open = columns.filter((column) => !column.role && filledIn(column).length > 0);
  const [nickname] = ofKind(open, "nickname");
  if (nickname) return nickname;
  if (open.findIndex(({ kind }) => kind === "emoji") > 0) return open[0];
  const competitors = competitorsIn(open);
  if (competitors) {
    doubts.push({ text: `The names were taken from ${quoted(competitors.heading)}.`, choice: "name_column=HEADING" });
    return competitors;
  }
  const [club] = ofKind(open, "team", "club", "school");
  // Beside birth dates or an empty column of names, these are the clubs of people whose names are missing.
  const isOfPeople = ofKind(columns, "birth_date", "name", "person", "given", "family").length > 0;
  if (club && !isOfPeople && !open.some(isUnknownText) && !repeats(club)) return club;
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
  const candidates = withoutRespondent(
    columns.filter((column) => couldName(column) && !isOtherThanChild(column, columns)),
    columns,
  );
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
  const listed = ofKind(candidates, "people").find(({ cells }) => cells.some((cell) => MEMBER_SEPARATOR.test(cell)));
  if (team && listed) return { entry: [team], members: new Map([[undefined, [listed]]]) };
  const rival = team && !person && !isForm && columns.slice(0, team.index).find(isUnknownText);
  if (team && rival) doubtNames(reading, team, rival);
  if (!person) return alone(team ?? lastResort(columns, reading));
  const parent = person[0]?.concepts.has("child") && ofKind(candidates, "name").find((each) => !person.includes(each));
  if (parent && person[0]) doubtNames(reading, person[0], parent);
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
