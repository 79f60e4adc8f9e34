import { z } from "zod";
import { membersOf } from "../entry-attributes.ts";
import { Entry } from "../facts/entry.ts";
import { derived } from "../facts/facts.ts";
import { Timestamp } from "../facts/fields.ts";
import type { Scene } from "./scene.ts";
import { imageUrl } from "./teams.ts";

const MemberView = Entry.pick({ code: true, name: true, team_id: true, attributes: true, personal: true }).partial({
  personal: true,
});

export const EntryView = Entry.omit({ image: true })
  .partial({ personal: true })
  .extend({
    position: z.int().describe("From 1, among the entries of its division and status."),
    checked_in_at: Timestamp.optional().describe("When it arrived. Shown to admins only."),
    members: z.array(MemberView),
    image_url: z.string().optional(),
  })
  .meta({ id: "Entry" });
export type EntryView = z.infer<typeof EntryView>;

const positionsOf = derived(["entries"], ({ entries }): Map<string, number> => {
  const counts = new Map<string, number>();
  return new Map(
    entries.all.map(({ id, division, status }) => {
      const position = (counts.get(`${division} ${status}`) ?? 0) + 1;
      counts.set(`${division} ${status}`, position);
      return [id, position];
    }),
  );
});

function personalOf({ personal }: Entry): Entry["personal"] | undefined {
  return Object.keys(personal).length > 0 ? personal : undefined;
}

function viewMember(member: Entry): z.infer<typeof MemberView> {
  const { code, name, team_id, attributes } = member;
  return { code, name, team_id, attributes, personal: personalOf(member) };
}

export function viewEntry(scene: Scene, id: string): EntryView {
  const entry = scene.facts.entries.require(id);
  const { image: _, ...fields } = entry;
  return {
    ...fields,
    position: positionsOf(scene.facts).get(id) ?? 0,
    members: membersOf(scene.facts, entry).map(viewMember),
    checked_in_at: entry.checked_in_at ?? undefined,
    personal: personalOf(entry),
    image_url: imageUrl(scene, entry),
  };
}
