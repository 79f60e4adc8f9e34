import { addEntries } from "../../../competition/actions/entries.ts";
import { reorderEntries } from "../../../competition/actions/entry-order.ts";
import { type EntryUpdate, type UpdatedEntry, updateEntries } from "../../../competition/actions/entry-updates.ts";
import type { Draft } from "../../../competition/draft.ts";
import type { Entry } from "../../../competition/facts/entry.ts";
import type { Facts } from "../../../competition/facts/facts.ts";
import { USUAL_PERSONAL_FIELDS } from "../../../competition/facts/publication.ts";
import { rulesOf } from "../../../competition/publishing/levels.ts";
import { groupBy } from "../../../group-by.ts";
import { shuffle } from "../../../random.ts";
import type { Column } from "./column.ts";
import { bareName } from "./namesakes.ts";
import type { Plan, Step } from "./plan.ts";
import { saveTeamNumbers } from "./team-numbers.ts";

export type Visibility = "public" | "private" | "skipped";

/** A competition may publish some personal details on purpose. */
export function visibilityOf(facts: Facts, { role, key }: Column): Visibility {
  if (role === "skip") return "skipped";
  if (role !== "private" && role !== "birth_date") return "public";
  const { personal_fields = USUAL_PERSONAL_FIELDS } = rulesOf(facts);
  return personal_fields.includes(key) || (role === "birth_date" && personal_fields.includes(role))
    ? "public"
    : "private";
}

/** One who was told from a namesake keeps the name that does so. */
export function updateFor({ renamed }: Plan, { input, blanks }: Step, twin: Entry): EntryUpdate {
  const isSameName = input.name?.toLowerCase() === bareName(twin).toLowerCase() && bareName(twin) !== twin.name;
  const name = renamed.get(twin) ?? (isSameName ? twin.name : input.name);
  return { entry: twin, input: { ...input, name }, blanks };
}

function updatesIn(plan: Plan): EntryUpdate[] {
  const updates = plan.steps.flatMap((step) =>
    step.action === "update" && step.twin ? updateFor(plan, step, step.twin) : [],
  );
  const listed = new Set(updates.map(({ entry }) => entry));
  const renames = [...plan.renamed].flatMap(([entry, name]) => (listed.has(entry) ? [] : { entry, input: { name } }));
  return [...updates, ...renames];
}

/** Those of the list share out the places that they hold in each division. */
function followSeeds(draft: Draft, plan: Plan, added: ReadonlyMap<Step, Entry>): void {
  if (plan.options.shuffle || plan.steps.every(({ seed }) => seed === undefined)) return;
  const ids = plan.steps.flatMap((step) => (step.action === "update" ? step.twin : added.get(step))?.id ?? []);
  const listed = new Set(ids);
  const others = draft.facts.entries.all.filter(({ id, status }) => !listed.has(id) && status !== "member");
  const divisionsWithOthers = new Set(others.map(({ division }) => division));
  for (const [division, entries] of groupBy(
    ids.map((id) => draft.facts.entries.require(id)),
    (each) => each.division,
  )) {
    if (divisionsWithOthers.has(division)) {
      plan.doubts.push({
        text: "The seeds order only those in this list. Anybody else who was entered keeps their place.",
      });
    }
    if (entries.every(({ position }, at) => position >= (entries[at - 1]?.position ?? 0))) continue;
    reorderEntries(draft, { entries: entries.map(({ code }) => code) });
    plan.doubts.push({ text: "The order of those already entered now follows the seeds." });
  }
}

/** Does what a plan says, all or nothing. */
export async function carryOut(
  draft: Draft,
  plan: Plan,
): Promise<{ added: Map<Step, Entry>; updated: UpdatedEntry[] }> {
  await saveTeamNumbers(draft, plan);
  const updated = await updateEntries(draft, updatesIn(plan));
  const fresh = plan.steps.filter(({ action }) => action === "add");
  const steps = plan.options.shuffle ? shuffle(fresh, Math.random) : fresh;
  const entries = await addEntries(
    draft,
    steps.map(({ input, division }) => ({ ...input, division })),
    (index, field) => `${plan.list.subject}, line ${steps[index]?.line}, ${field}`,
  );
  const added = new Map(steps.flatMap((step, index) => (entries[index] ? [[step, entries[index]] as const] : [])));
  followSeeds(draft, plan, added);
  return { added, updated };
}
