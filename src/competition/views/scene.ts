import { type Progress, progressOf } from "../derive/progress.ts";
import { derived, type Facts, TABLE_NAMES } from "../facts/facts.ts";
import { Table } from "../facts/table.ts";

/** Organisers also see what is not published; admins alone see personal details. */
export type Audience = "public" | "organiser" | "admin";

/** A competition as one audience may see it. Every view is built from a scene, and from nothing else. */
export interface Scene {
  facts: Facts;
  progress: Progress;
  audience: Audience;
  /** The prefix that links carry, such as `/comp-api`. */
  mount: string;
}

const publicEntriesOf = derived(["entries"], ({ entries }) => {
  const guarded = entries.all.filter(({ personal }) => Object.keys(personal).length > 0);
  return guarded.length > 0 ? Table.of(entries.all.map((entry) => ({ ...entry, personal: {} }))) : entries;
});

/** The one filter between what is stored and what is shown. */
export function sceneOf(facts: Facts, audience: Audience, mount = ""): Scene {
  const entries = audience === "admin" ? facts.entries : publicEntriesOf(facts);
  const shown = entries === facts.entries ? facts : { ...facts, entries };
  return { facts: shown, progress: progressOf(facts), audience, mount };
}

let versions = 0;

/** Changes when, and only when, anything that a scene shows may have changed. */
export const sceneVersionOf = derived(["results", ...TABLE_NAMES, "competition"], (): number => ++versions);

/** A link to a named thing, encoded as SRComp encodes it, except that a slash in a name must stay part of the name. */
export function linkTo({ mount }: Pick<Scene, "mount">, collection: string, name: string | number): string {
  const encoded = encodeURIComponent(name).replace(/%(24|26|2B|2C|3A|3B|3D|40)/g, (code) => decodeURIComponent(code));
  return `${mount}/${collection}/${encoded}`;
}
