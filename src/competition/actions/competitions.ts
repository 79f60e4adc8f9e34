import { z } from "zod";
import { BadRequest, Conflict } from "../../refusal.ts";
import { listFields } from "../../wording.ts";
import type { Change } from "../change.ts";
import type { Draft } from "../draft.ts";
import { Competition, DEFAULT_TIMING, SlotLengths, Staging } from "../facts/competition.ts";
import { type Facts, TABLE_NAMES } from "../facts/facts.ts";
import { newId } from "../facts/fields.ts";

const { slug, name, timezone, attributes } = Competition.shape;

export const NewCompetition = z
  .strictObject({
    slug,
    name,
    timezone: timezone.optional(),
    attributes: attributes.optional(),
    default: z.literal(true).optional().describe("Also serves it at / and /comp-api."),
  })
  .meta({ example: { slug: "spring-cup", name: "Spring Cup", timezone: "Europe/London" } });
export type NewCompetition = z.infer<typeof NewCompetition>;

export const CompetitionPatch = NewCompetition.partial().meta({ example: { default: true } });

export const TimingPatch = z
  .strictObject({ match_slots: SlotLengths.partial(), staging: Staging.partial().strict() })
  .partial()
  .meta({ example: { match_slots: { pre: 30, match: 150, post: 120 } } });

/** True while nothing has been put in it, so that an import may take its place. */
export function isVacant(facts: Facts): boolean {
  return TABLE_NAMES.every((table) => facts[table].size === 0);
}

export function newCompetition(
  given: Pick<Competition, "slug" | "name"> & Partial<Competition>,
  now: string,
): Competition {
  const defaults = {
    timezone: "UTC",
    timing: DEFAULT_TIMING,
    attributes: {},
    preset: null,
    created_at: now,
    updated_at: now,
  };
  return { id: newId(), ...defaults, ...given };
}

function checkSlugIsFree(change: Change, wanted: string): void {
  if (change.directory.find(wanted))
    throw new Conflict({ message: `slug: ${wanted} is taken by another competition.`, reason: "already_exists" });
}

export function makeDefault({ change, facts: { competition } }: Draft): void {
  if (change.directory.defaultId === competition.id) return;
  change.makeDefault(competition.id);
  change.announce("default.changed", `Made ${competition.name} the default competition.`, { id: competition.id });
}

export function createCompetition(change: Change, input: NewCompetition & Partial<Competition>): Draft {
  const { default: isDefault, ...fields } = input;
  checkSlugIsFree(change, fields.slug);
  const draft = change.create(newCompetition(fields, change.now));
  draft.announce("competition.created", `Created ${fields.name}.`, { after: draft.facts.competition });
  if (isDefault) makeDefault(draft);
  return draft;
}

export function changeCompetition(draft: Draft, patch: z.infer<typeof CompetitionPatch> & Partial<Competition>): void {
  const { default: isDefault, ...fields } = patch;
  const before = draft.facts.competition;
  if (fields.slug !== undefined && fields.slug !== before.slug) checkSlugIsFree(draft.change, fields.slug);
  if (Object.keys(fields).length > 0) {
    draft.amend(fields);
    const summary = `Changed the competition's ${listFields(Object.keys(fields))}.`;
    draft.announce("competition.changed", summary, { before, after: draft.facts.competition });
  }
  if (isDefault) makeDefault(draft);
}

export function changeTiming(draft: Draft, patch: z.infer<typeof TimingPatch>): void {
  const { timing } = draft.facts.competition;
  const { total, ...lengths } = patch.match_slots ?? {};
  const slot = SlotLengths.parse({ ...timing.slot, ...lengths });
  const staging = { ...timing.staging, ...patch.staging };
  const sum = slot.pre + slot.match + slot.post;
  if (sum <= 0)
    throw new BadRequest({
      forPrograms: "match_slots: pre, match and post must add up to more than 0.",
      forPeople: "a slot must last longer than 0 seconds.",
    });
  if (total !== undefined && total !== sum) {
    throw new BadRequest(`match_slots.total: must be pre + match + post, which is ${sum}. It can be left out.`);
  }
  if (staging.opens < staging.closes) {
    throw new BadRequest({
      forPrograms: "staging.opens: must be at least staging.closes; both count seconds before the match.",
      forPeople: "must not be later than staging closes. Both count seconds before the match.",
    });
  }
  changeCompetition(draft, { timing: { slot, staging } });
}

/** There is always a default competition, so an empty `main` takes the place of the last one. */
export async function ensureDefault(change: Change): Promise<void> {
  if (change.directory.find(undefined)) return;
  const [first] = change.directory.all;
  makeDefault(first ? await change.open(first.id) : createCompetition(change, { slug: "main", name: "Main" }));
}

export async function deleteCompetition(draft: Draft): Promise<void> {
  const { change, facts } = draft;
  draft.announce("competition.deleted", `Deleted ${facts.competition.name}.`, { before: facts.competition });
  await change.destroy(facts.competition.id);
  await ensureDefault(change);
}
