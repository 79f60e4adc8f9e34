import { membersOf } from "../../../competition/entry-attributes.ts";
import type { Entry } from "../../../competition/facts/entry.ts";
import type { Facts } from "../../../competition/facts/facts.ts";
import { entriesByCode } from "../../../competition/lookup.ts";
import { groupBy } from "../../../group-by.ts";
import { firstFree } from "../../../slug.ts";
import type { Plan, Step } from "./plan.ts";
import type { Mark } from "./read-list.ts";
import type { Details } from "./reading.ts";

const MAX_NAMESAKES = 200;
const MAX_LABEL_LENGTH = 40;
const QUALIFIED = /^(.+) \(([^()]+)\)$/;

type Marked = Pick<Details, "attributes" | "personal" | "code">;

/** Accents are kept, since Peña and Pena are two names. */
function folded(value: unknown): string {
  return String(value).toLowerCase();
}

/** A name without what was added to tell it from a namesake's. */
export function bareName({ name, attributes, code }: Entry): string {
  const [, bare = name, label = ""] = QUALIFIED.exec(name) ?? [];
  const isLabel =
    /^\d{1,3}$/.test(label) || [code, ...Object.values(attributes)].some((each) => String(each) === label);
  return isLabel ? bare : name;
}

function markOf({ attributes = {}, personal = {} }: Marked, key: string): unknown {
  return [attributes, personal].find((each) => Object.hasOwn(each, key))?.[key];
}

export function areApart(a: Marked, b: Marked, marks: readonly Mark[]): boolean {
  return marks.some(({ key }) => {
    const [one, other] = [markOf(a, key), markOf(b, key)];
    return one !== undefined && other !== undefined && folded(one) !== folded(other);
  });
}

function peopleKey(division: string, members: readonly { name?: string | undefined }[]): string {
  return `${division}\n${members
    .map(({ name }) => folded(name))
    .sort()
    .join("\n")}`;
}

/** A pair with no name of its own is known by its people, in either order. */
function keyOf({ division, input: { name, members = [], team_id }, number }: Step): string {
  if (name !== undefined) return `${division} ${folded(name)}`;
  return members[0] ? peopleKey(division, members) : `${division} ${team_id ?? number}`;
}

function storedByKey(facts: Facts): Map<string, { entry: Entry }[]> {
  const keyed = facts.entries.all.flatMap((entry) => {
    const names = [entry.name, bareName(entry), entry.team_id].map((name) => `${entry.division} ${folded(name)}`);
    const people = entry.members[0] ? [peopleKey(entry.division, membersOf(facts, entry))] : [];
    return [...new Set([...names, ...people])].map((key) => ({ key, entry }));
  });
  return groupBy(keyed, ({ key }) => key);
}

function withoutRepeats(plan: Plan, steps: readonly Step[]): Step[] {
  const kept: Step[] = [];
  for (const step of steps) {
    const { input, line } = step;
    const isSame = ({ input: other }: Step): boolean =>
      !areApart(input, other, plan.list.marks) && (!input.code || !other.code || input.code === other.code);
    const first = step.isNamesake ? undefined : kept.find(isSame);
    if (!first && kept.length >= MAX_NAMESAKES) {
      plan.report({ line, text: `more than the limit of ${MAX_NAMESAKES} are called ${step.name}.` });
    } else if (!first) kept.push(step);
    else {
      step.isRepeat = true;
      if (plan.options.duplicates === "skip") step.action = "skip";
      else plan.report({ line, text: `${step.name} is already on line ${first.line}. Remove or rename it.` });
    }
  }
  return kept;
}

/** By a birth date, an e-mail address or a licence, whatever else has changed. */
function areSamePerson(a: Marked, b: Marked, marks: readonly Mark[]): boolean {
  const [born, other] = [a.personal?.birth_date, b.personal?.birth_date];
  if (born !== undefined && other !== undefined) return born === other;
  const lasting = marks.filter(({ key, isLasting }) => isLasting && markOf(a, key) && markOf(b, key));
  return lasting.length > 0 && !areApart(a, b, lasting);
}

/** In a list that is sent again, the only one of a name is that person, even with another club. */
function pairOff(plan: Plan, steps: readonly Step[], stored: readonly Entry[], claimed: Set<Entry>): void {
  const { marks } = plan.list;
  const isOnly = plan.options.duplicates !== undefined && steps.length === 1 && stored.length === 1;
  const identifying = marks.filter(({ identifies }) => identifies);
  const tests: ((row: Marked, entry: Entry) => boolean)[] = [
    (row, entry) => isOnly || !areApart(row, entry, marks),
    (row, entry) => !areApart(row, entry, identifying),
    (row, entry) => areSamePerson(row, entry, marks),
  ];
  for (const couldBe of tests) {
    for (const step of steps.filter(({ twin, isNamesake }) => !twin && !isNamesake)) {
      const fits = stored.filter((entry) => !claimed.has(entry) && couldBe(step.input, entry));
      step.twin = fits.find(({ name }) => name === step.name) ?? fits[0];
      if (step.twin) claimed.add(step.twin);
      if (fits.length > 1 && step.twin?.name !== step.name && plan.options.duplicates === "update") {
        const names = fits.slice(0, 5).map(({ name }) => name);
        plan.report({ line: step.line, text: `${step.name} could be ${names.join(" or ")}. Write the name that way.` });
      }
    }
  }
}

/** Only what is public can go in a name. */
function labelOf(person: Marked, everybody: readonly Marked[], marks: readonly Mark[]): string | undefined {
  for (const { key } of marks) {
    const label = String(Object.hasOwn(person.attributes ?? {}, key) ? person.attributes?.[key] : "");
    const isShared = everybody.some((other) => other !== person && folded(markOf(other, key)) === folded(label));
    if (label && label.length <= MAX_LABEL_LENGTH && !/[()\n]/.test(label) && !isShared) return label;
  }
  return undefined;
}

/** The difference goes in the name, so that every page, printout and poll shows it. */
function tellApart(plan: Plan, steps: readonly Step[], stored: readonly Entry[]): void {
  const fresh = steps.filter(({ twin, input }) => !twin && input.name !== undefined);
  const everybody = [...stored, ...fresh.map(({ input }) => input)];
  const [first] = fresh;
  if (!first || everybody.length < 2) return;
  const taken = new Set<string>();
  for (const entry of stored) {
    const label = entry.name === bareName(entry) ? labelOf(entry, everybody, plan.list.marks) : undefined;
    const name = label ? `${entry.name} (${label})` : entry.name;
    if (label) plan.renamed.set(entry, name);
    taken.add(name);
  }
  for (const step of fresh) {
    const label = labelOf(step.input, everybody, plan.list.marks) ?? step.input.code;
    const wanted = label ? `${step.name} (${label})` : step.name;
    const close = (name: string): string => (name === wanted ? name : `${name})`);
    step.input.name = close(firstFree(wanted, (name) => taken.has(close(name)), " ("));
    taken.add(step.input.name);
  }
  plan.doubts.push({
    line: first.line,
    text: `${taken.size} are called ${first.name}, and are shown as ${[...taken].slice(0, 5).join(" and ")}.`,
  });
}

/** The detail in a namesake's name follows the list, or it would be untrue, and the next list would not find them. */
function relabel({ renamed }: Plan, steps: readonly Step[], stored: readonly Entry[]): void {
  const nameOf = (entry: Entry): string => renamed.get(entry) ?? entry.name;
  for (const { twin, input, blanks } of steps) {
    if (!twin || folded(input.name) !== folded(bareName(twin))) continue;
    const bare = bareName(twin);
    const [key] = Object.entries(twin.attributes).find(([, value]) => twin.name === `${bare} (${value})`) ?? [];
    if (key === undefined || (markOf(input, key) === undefined && !blanks.includes(key))) continue;
    const others = [...stored.filter((each) => each !== twin).map(nameOf), ...steps.map((step) => step.input.name)];
    const isTaken = (label: string): boolean => others.includes(`${bare} (${label})`);
    const label = labelOf(input, [], [{ key, identifies: false }]);
    const number = Array.from({ length: others.length + 1 }, (_, at) => String(at + 2)).find((each) => !isTaken(each));
    renamed.set(twin, `${bare} (${label && !isTaken(label) ? label : number})`);
  }
}

/** Finds the rows that repeat another or are entered already, and tells namesakes apart. */
export function identifyRows(plan: Plan, facts: Facts): void {
  const claimed = new Set<Entry>();
  for (const step of plan.options.duplicates ? plan.steps : []) {
    const twin = entriesByCode(facts).get(step.input.code ?? "");
    const isElsewhere = plan.options.division !== undefined && twin?.division !== step.division;
    if (!twin || isElsewhere || claimed.has(twin)) continue;
    step.twin = twin;
    claimed.add(twin);
  }
  const byKey = storedByKey(facts);
  for (const [key, all] of groupBy(plan.steps, keyOf)) {
    const steps = withoutRepeats(plan, all);
    const stored = (byKey.get(key) ?? []).slice(0, MAX_NAMESAKES).map(({ entry }) => entry);
    pairOff(plan, steps, stored, claimed);
    tellApart(plan, steps, stored);
    if (plan.options.duplicates === "update") relabel(plan, steps, stored);
    for (const step of steps) {
      if (!step.twin) continue;
      step.action = plan.options.duplicates ?? "add";
      step.isRepeat = step.action === "add";
      const text = `${step.name} is already entered, as ${step.twin.code}. Remove or rename it, or update those already entered.`;
      if (step.isRepeat) plan.report({ line: step.line, text, choice: "duplicates=update" });
    }
  }
}

/** Nobody is in two pairs of one division. Two squads may each have an Ana, who are then told apart by their squads. */
export function identifyMembers(plan: Plan): void {
  const mentions = plan.steps
    .filter(({ isRepeat, action }) => !isRepeat && action !== "skip")
    .flatMap((step) => (step.input.members ?? []).map((member) => ({ step, member })));
  for (const some of groupBy(mentions, ({ step, member }) => `${step.division} ${folded(member.name)}`).values()) {
    const [first, ...later] = some;
    if (!first || later.length === 0) continue;
    const { name } = first.member;
    const isBySquad =
      new Set(some.map(({ step }) => step.input.name)).size === some.length &&
      some.every(({ step }) => step.input.name);
    for (const [at, { step, member }] of later.entries()) {
      if (isBySquad || step.isNamesake || areApart(member, first.member, plan.list.marks)) {
        member.name = `${name} (${isBySquad ? step.name : at + 2})`;
        plan.doubts.push({ line: step.line, text: `${name} is also in ${first.step.name}. They count as two people.` });
      } else {
        step.isRepeat = true;
        plan.report({ line: step.line, text: `${name} is already on line ${first.step.line}. Remove or rename one.` });
      }
    }
    if (isBySquad) first.member.name = `${name} (${first.step.name})`;
  }
}
