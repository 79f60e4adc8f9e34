import { z } from "zod";
import { GivenEmoji } from "../facts/emoji.ts";
import { Entry, EntryStatus, MAX_ENTRIES, MAX_MEMBERS } from "../facts/entry.ts";
import { Code, Id } from "../facts/fields.ts";

const { name, code, division, rookie, dropped_out_after, attributes, personal } = Entry.shape;

const Details = z
  .strictObject({
    name,
    code: code.describe("Unique in the competition; made from the name if not given."),
    team_id: Id.describe("A team of the directory; a new one is made if not given."),
    match_known: z
      .boolean()
      .describe(
        "Takes whoever is already known by this name, in any division or competition. Members follow their entry.",
      ),
    attributes,
    personal: personal.describe("Contacts, `birth_date` and the like, shown to admins only."),
  })
  .partial();

const NAME_REQUIRED = { path: ["name"], error: "is required" };

export const MemberInput = z.union([
  Code,
  Details.refine((member) => member.name !== undefined || member.team_id !== undefined, NAME_REQUIRED),
]);
export type MemberInput = z.infer<typeof MemberInput>;

export const EntryInput = Details.extend({
  robot_id: Id.nullable().describe("One of its team's robots."),
  emoji: GivenEmoji.describe("A Unicode emoji, or a Discord server's: its id, or <:name:id>."),
  division: division.describe("A division's slug; by default, the first."),
  status: EntryStatus.exclude(["member"]),
  members: z.array(MemberInput).max(MAX_MEMBERS).describe("The people of a pair or team: codes, or new entries."),
  rookie,
  dropped_out_after: dropped_out_after.describe("The number of the last match that the entry is there for."),
  waive_checks: z.boolean().describe("Lets it in whatever its division's limits."),
}).partial();
export type EntryInput = z.infer<typeof EntryInput>;

export const NewEntry = EntryInput.refine(
  (entry) => entry.name !== undefined || entry.team_id !== undefined || Boolean(entry.members?.length),
  NAME_REQUIRED,
).meta({ example: { name: "Ashford School", code: "ASH" } });

export const EntryPatch = EntryInput.extend({
  position: z.int().min(1).max(MAX_ENTRIES).optional().describe("Moves it among those of its division and status."),
}).meta({ example: { status: "withdrawn" } });
export type EntryPatch = z.infer<typeof EntryPatch>;

/** Names a field of one of several entries, in the words of whatever they were read from. */
export type Locate = (index: number, field: string) => string;
