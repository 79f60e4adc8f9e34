import { z } from "zod";
import { Entry } from "../facts/entry.ts";
import type { Scene } from "./scene.ts";
import { imageUrl } from "./teams.ts";

export const EntryView = Entry.omit({ image: true })
  .partial({ personal: true })
  .extend({ image_url: z.string().optional() })
  .meta({ id: "Entry" });
export type EntryView = z.infer<typeof EntryView>;

export function viewEntry(scene: Scene, id: string): EntryView {
  const entry = scene.facts.entries.require(id);
  const { image: _, personal, ...fields } = entry;
  return {
    ...fields,
    personal: Object.keys(personal).length > 0 ? personal : undefined,
    image_url: imageUrl(scene, entry),
  };
}
