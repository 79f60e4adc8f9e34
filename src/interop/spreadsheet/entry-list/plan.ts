import type { Draft } from "../../../competition/draft.ts";
import { entrantsOf, findDivision, jointName, partnersIn } from "../../../competition/entrants.ts";
import type { Entry } from "../../../competition/facts/entry.ts";
import type { Facts } from "../../../competition/facts/facts.ts";
import { divisionFor, divisionSlugsOf } from "../../../competition/lookup.ts";
import { wordsOf } from "../../../words.ts";
import type { EnteringChoices } from "./choices.ts";
import { type Offer, offerKnownPeople } from "./known.ts";
import { identifyMembers, identifyRows } from "./namesakes.ts";
import { isNobody } from "./pairs.ts";
import type { EntryList } from "./read-list.ts";
import { type ListedEntry, quoted, type Reading, type Remark } from "./reading.ts";
import { matchTeamNumbers } from "./team-numbers.ts";

/** What is to become of one entry of a list. */
export interface Step extends ListedEntry {
  /** As the list has it, for messages. */
  name: string;
  division: string;
  action: "add" | "update" | "skip";
  /** The entry that it already is. */
  twin?: Entry | undefined;
  isRepeat?: boolean;
  /** The sender says that it is not whoever else has its name. */
  isNamesake: boolean;
  offers: Offer[];
}

export interface Plan extends Pick<Reading, "report" | "doubts"> {
  list: EntryList;
  options: EnteringChoices;
  /** In seed order. */
  steps: Step[];
  /** Entries that a namesake has joined, with their new names. */
  renamed: Map<Entry, string>;
}

/** A list may name a division by its slug or by its name. */
function divisionFinder(facts: Facts, { options, report }: Plan): (entry: ListedEntry) => string {
  const usual = divisionFor(facts, options.division);
  const plain = (text: string): string => wordsOf(text.toLowerCase()).join("");
  const slugs = divisionSlugsOf(facts);
  const named = facts.divisions.all.map(({ name, slug }) => [plain(name), slug] as const);
  const known = new Map([...named, ...slugs.map((slug) => [plain(slug), slug] as const)]);
  return ({ line, input: { division } }) => {
    if (division === undefined) return usual;
    const found = slugs.find((slug) => slug === division.toLowerCase()) ?? known.get(plain(division));
    if (found) return found;
    const names = slugs.slice(0, 20).map((slug) => findDivision(facts, slug)?.name ?? slug);
    const text = `there is no division ${quoted(division)}. Make it first, keep the column as a detail, or choose one of: ${names.join(", ")}.`;
    report({ line, text, choice: "column=division:public" });
    return usual;
  };
}

function stepFor(facts: Facts, plan: Plan, listed: ListedEntry, slug: string): Step {
  const input = { ...listed.input, ...(listed.input.division && { division: slug }) };
  if (input.members) input.members = input.members.map((member) => ({ ...member }));
  const division = findDivision(facts, slug);
  const isForPairs = division && entrantsOf(division) === "pairs" && !input.members && !input.team_id;
  // Where only its name suggests pairs, "Salt & Pepper" may be what a pair is called.
  const mayBePair =
    isForPairs && input.status !== "official" && (division.eligibility.entrants || input.name?.includes("/"));
  const partners = mayBePair ? partnersIn(input.name ?? "")?.filter((name) => !isNobody(name)) : undefined;
  if (partners?.[0]) {
    if (!partners[1]) plan.doubts.push({ line: listed.line, text: `${partners[0]} has no partner.` });
    input.members = partners.map((name) => ({ name }));
    delete input.name;
  }
  for (const remark of listed.undated) {
    if (division?.eligibility.age) plan.report(remark);
    else plan.doubts.push(remark);
  }
  const name = input.name ?? jointName((input.members ?? []).map((member) => ({ name: member.name ?? "" })));
  const isNamesake = [plan.options.person].flat().includes(`${listed.line}:namesake`);
  return {
    ...listed,
    input,
    name: name || String(listed.number ?? input.team_id ?? ""),
    division: slug,
    action: "add",
    isNamesake,
    offers: [],
  };
}

function doubtSharedSeeds({ steps, doubts }: Plan): void {
  const shared = new Map<string, number>();
  for (const { division, seed, line } of steps.filter(({ seed }) => seed !== undefined)) {
    const first = shared.get(`${division} ${seed}`);
    if (first === undefined) shared.set(`${division} ${seed}`, line);
    else doubts.push({ line, text: `seed ${seed} is also on line ${first}, which goes first.` });
  }
}

/** Works out what entering a list would do. Its problems go to `report`. */
export async function planList(
  draft: Draft,
  list: EntryList,
  options: EnteringChoices,
  report: Reading["report"],
): Promise<Plan> {
  const { facts } = draft;
  const doubts: Remark[] = [...list.doubts];
  const plan: Plan = { list, options, report, doubts, steps: [], renamed: new Map() };
  const divisionOf = divisionFinder(facts, plan);
  plan.steps = list.entries.map((listed) => stepFor(facts, plan, listed, divisionOf(listed)));
  await matchTeamNumbers(draft, plan);
  identifyRows(plan, facts);
  identifyMembers(plan);
  await offerKnownPeople(draft, plan);
  doubtSharedSeeds(plan);
  plan.steps.sort(({ seed: a = Number.MAX_VALUE }, { seed: b = Number.MAX_VALUE }) => a - b);
  return plan;
}
