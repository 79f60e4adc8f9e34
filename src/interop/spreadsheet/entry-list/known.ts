import type { Draft } from "../../../competition/draft.ts";
import { findDivision } from "../../../competition/entrants.ts";
import { membersOf } from "../../../competition/entry-attributes.ts";
import type { Entry } from "../../../competition/facts/entry.ts";
import { KnownPeople, type KnownPerson, nameKey } from "../../../competition/known-people.ts";
import { requireEntry } from "../../../competition/lookup.ts";
import { listOf } from "../../../competition/validation/problem.ts";
import { groupBy } from "../../../group-by.ts";
import { areApart } from "./namesakes.ts";
import type { Plan, Step } from "./plan.ts";
import type { Details } from "./reading.ts";

const MAX_CANDIDATES = 5;
/** What tells a namesake apart, as in "Ana Silva (North)". */
const LABEL = / \([^()]+\)$/;
/** Stands for somebody new who is on another line of the same list. */
const LISTED = "listed";

/** Somebody of a list who may be known already. */
export interface Offer {
  /** LINE, or LINE.N for the Nth member. */
  key: string;
  name: string;
  candidates: { id: string; name: string; known_from: string[] }[];
  /** The id of the candidate that is taken. */
  chosen: string | undefined;
}

interface Mention {
  key: string;
  name: string;
  details: Details;
  step: Step;
  isMember: boolean;
}

/** A pair is known by its two people, and a numbered team by its number. */
function mentionsIn({ facts }: Draft, step: Step): Mention[] {
  const { input, line, twin, action, isRepeat } = step;
  if (action === "skip" || isRepeat) return [];
  const present = new Set((twin ? membersOf(facts, twin) : []).map(({ name }) => nameKey(name)));
  const members = (input.members ?? [])
    .map((details, at) => ({ key: `${line}.${at + 1}`, name: details.name ?? "", details, step, isMember: true }))
    .filter(({ name }) => !present.has(nameKey(name)));
  if (twin || input.name === undefined || input.team_id !== undefined) return members;
  return [{ key: String(line), name: input.name, details: input, step, isMember: false }, ...members];
}

function entriesHere({ facts }: Draft, { here }: KnownPerson): Entry[] {
  return here.map(({ code }) => requireEntry(facts, code));
}

function couldBe(draft: Draft, { details, step, isMember }: Mention, person: KnownPerson): boolean {
  const born = details.personal?.birth_date;
  if (isMember ? person.isGroup : person.here.some(({ division }) => division === step.division)) return false;
  return !born || entriesHere(draft, person).every(({ personal }) => (personal.birth_date ?? born) === born);
}

function placesOf({ facts, change }: Draft, { here, elsewhere }: KnownPerson): string[] {
  const divisions = here.map(({ division }) => findDivision(facts, division)?.name ?? facts.competition.name);
  const competitions = elsewhere.flatMap(({ competition_id }) => change.directory.byId(competition_id)?.name ?? []);
  return [...new Set([...divisions, ...competitions])].slice(0, MAX_CANDIDATES);
}

/** They bring what this competition knows of them, except that what is now private stays so. */
function identify(draft: Draft, { details }: Mention, person: KnownPerson): void {
  details.team_id = person.team_id;
  const [source] = entriesHere(draft, person);
  if (!source) return;
  const open = Object.entries(source.attributes).filter(([key]) => !Object.hasOwn(details.personal ?? {}, key));
  details.attributes = { ...Object.fromEntries(open), ...details.attributes };
  details.personal = { ...source.personal, ...details.personal };
}

/** Offers whoever is known by each name, and takes those that the sender has accepted. */
export async function offerKnownPeople(draft: Draft, plan: Plan): Promise<void> {
  const { match_known, person = [] } = plan.options;
  const mentions = plan.steps.flatMap((step) => mentionsIn(draft, step));
  if (mentions.length === 0) return;
  const known = await KnownPeople.load(draft.change.db, draft.facts, draft.change.actor);
  const choices = new Map(
    [person]
      .flat()
      .filter((each) => !each.endsWith(":namesake"))
      .map((each) => each.split(":") as [string, string]),
  );
  const identifying = plan.list.marks.filter(({ identifies }) => identifies);
  const byName = groupBy(mentions, ({ name }) => nameKey(name));
  const labelled = groupBy(
    known.all.filter(({ name }) => LABEL.test(name)),
    ({ name }) => nameKey(name.replace(LABEL, "")),
  );
  const taken = new Set<string>();
  const passed: string[] = [];

  for (const mention of mentions) {
    const { key, name, details, step, isMember } = mention;
    const fits = (each: KnownPerson): boolean => couldBe(draft, mention, each);
    const namesakes = (labelled.get(nameKey(name)) ?? []).filter(fits);
    const labels = Object.values(details.attributes ?? {}).map((value) => ` (${value})`);
    const byLabel = namesakes.filter((each) => labels.some((label) => each.name.endsWith(label)));
    const exact = byLabel[0] ? byLabel : known.likeliest(name, fits);
    // One of two namesakes may be whoever is known by the bare name, but nothing says which.
    const bare = isMember ? name.replace(LABEL, "") : step.name;
    const people = [...new Set([...(exact[0] ? exact : known.likeliest(bare, fits)), ...namesakes])].slice(
      0,
      MAX_CANDIDATES,
    );
    const [only] = exact.length === 1 ? exact : [];
    const isLikely =
      only &&
      !taken.has(`${step.division} ${only.team_id}`) &&
      !entriesHere(draft, only).some((entry) => areApart(details, entry, identifying));
    const [first, second] = byName.get(nameKey(name)) ?? [];
    const other = first === mention ? second : first;
    const isListedTwice =
      !people[0] &&
      !known.named(name)[0] &&
      other &&
      other.step.division !== step.division &&
      !areApart(details, other.details, identifying);

    const candidates = isListedTwice
      ? [{ id: LISTED, name, known_from: [`line ${other.step.line}`] }]
      : people.map((each) => ({ id: each.team_id, name: each.name, known_from: placesOf(draft, each) }));
    const wanted = choices.get(key) ?? (match_known ? (isListedTwice ? LISTED : isLikely && only.team_id) : undefined);
    const chosen = candidates.find(({ id }) => id === wanted)?.id;
    if (wanted && wanted !== "new" && !chosen)
      plan.report({ line: step.line, text: `${name} cannot be the person chosen.` });
    if (candidates.length === 0) continue;

    step.offers.push({ key, name, candidates, chosen });
    const match = people.find(({ team_id }) => team_id === chosen);
    if (match_known && people.length > 1 && !choices.has(key) && !(match && byLabel[0])) {
      const who = match ? `${match.name} of ${placesOf(draft, match)[0] ?? "the directory"}` : "somebody new";
      const text = `more than one ${name} is known. Unless you choose, this one counts as ${who}.`;
      plan.doubts.push({ line: step.line, text });
    }
    if (match) identify(draft, mention, match);
    if (isListedTwice) details.match_known = chosen === LISTED;
    if (chosen) taken.add(`${step.division} ${chosen}`);
    else if (!choices.has(key)) passed.push(name);
  }
  for (const { input } of plan.steps)
    for (const member of input.match_known ? (input.members ?? []) : []) member.match_known ??= false;
  if (passed.length === 0) return;
  const text = `Known by name from another division or competition, but counted as new: ${listOf([...new Set(passed)])}.`;
  plan.doubts.push({ text, choice: match_known ? "person=LINE:TEAM_ID" : "match_known=true" });
}
