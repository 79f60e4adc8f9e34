import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { Draft } from "../competition/draft.ts";
import { membersOf } from "../competition/entry-attributes.ts";
import { Entry } from "../competition/facts/entry.ts";
import { Attributes, Slug } from "../competition/facts/fields.ts";
import { divisionFor } from "../competition/lookup.ts";
import { parseOrRefuse } from "../parse.ts";
import { BadRequest, Conflict } from "../refusal.ts";
import { spokenDay } from "../wording.ts";
import { Selection } from "./list.ts";
import { sumOf } from "./point-value.ts";
import type { Season } from "./season.ts";

export const CopyRequest = z
  .strictObject({
    policy: Slug,
    list: z.strictObject(Selection.shape).optional().describe("Which of its lists; by default, today's whole one."),
    division: Slug.optional().describe("Only for the entries of this division."),
    attribute: Slug.optional().describe("Where in their attributes to keep it. By default, ranking."),
  })
  .meta({ example: { policy: "season", list: { event_type: "singles" } } });
export type CopyRequest = z.infer<typeof CopyRequest>;

const Standing = z.strictObject({ rank: z.int(), points: z.number(), rating: z.number() }).partial();
type Standing = z.infer<typeof Standing>;

export const Copied = z.object({
  attribute: z.string(),
  as_of: z.string(),
  entries: z.array(Standing.extend({ code: z.string() })),
});

function checkIsFree({ ratings }: Season["policy"], attribute: string): void {
  const [start] = (ratings?.path ?? "rating").replace(/^attributes\./, "").split(".");
  // A path sees an entry's own fields ahead of its attributes.
  const fault = Object.hasOwn(Entry.shape, attribute) ? "is a field of every entry" : "holds the entries' own ratings";
  if (attribute === start || Object.hasOwn(Entry.shape, attribute)) {
    throw new BadRequest(`attribute: ${attribute} ${fault}. Choose another name, such as ranking.`);
  }
}

/** Keeps each entry's rank, points and rating in its attributes, where seeding, flights and eligibility read them. */
export function copyToEntries(draft: Draft, season: Season, request: CopyRequest): z.infer<typeof Copied> {
  const { facts } = draft;
  const { attribute = "ranking", list } = request;
  checkIsFree(season.policy, attribute);
  const division = request.division === undefined ? undefined : divisionFor(facts, request.division);
  const as_of = list?.as_of ?? season.today;
  const rows = new Map(season.list({ ...list, as_of }).map((row) => [row.team_id, row]));
  const ratings = season.policy.ratings && season.ratings(as_of);

  function standingOf(entry: Entry): Standing {
    const row = rows.get(entry.team_id);
    const ofMembers = sumOf(membersOf(facts, entry).map(({ team_id }) => rows.get(team_id)?.points ?? 0));
    return {
      ...(row ? { rank: row.rank, points: row.points } : ofMembers > 0 && { points: ofMembers }),
      ...(ratings && { rating: ratings.of(facts, entry) }),
    };
  }

  const copies = facts.entries.all
    .filter((entry) => entry.division === (division ?? entry.division))
    .map((entry) => ({ entry, standing: standingOf(entry) }));
  const changed = copies.flatMap(({ entry, standing }) => {
    const { [attribute]: old, ...others } = entry.attributes;
    if (Object.hasOwn(entry.attributes, attribute) && !Standing.safeParse(old).success) {
      throw new Conflict(`attribute: ${entry.code} has a ${attribute} of its own, which would be lost. Name another.`);
    }
    const attributes = Object.keys(standing).length > 0 ? { ...others, [attribute]: standing } : others;
    if (isDeepStrictEqual(attributes, entry.attributes)) return [];
    parseOrRefuse(z.object({ attributes: Attributes }), { attributes }, `The entry ${entry.code}`);
    return { ...entry, attributes, updated_at: draft.now };
  });
  if (changed.length > 0) {
    draft.put("entries", changed);
    const data = { policy: season.policy.slug, as_of, attribute, codes: changed.map(({ code }) => code) };
    draft.announce("entry.ranked", `Copied ${season.policy.name}, as of ${spokenDay(as_of)}, to the entries.`, data);
  }
  return { attribute, as_of, entries: copies.map(({ entry, standing }) => ({ code: entry.code, ...standing })) };
}
