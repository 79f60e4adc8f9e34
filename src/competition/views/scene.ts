import { type Progress, progressOf } from "../derive/progress.ts";
import { derived, type Facts, TABLE_NAMES } from "../facts/facts.ts";
import { USUAL_PERSONAL_FIELDS } from "../facts/publication.ts";
import { Table } from "../facts/table.ts";
import { hasLimits, nextLapse, rulesOf, Visibility } from "../publishing/levels.ts";
import { withhold } from "../publishing/withhold.ts";

/** Organisers also see what is not published; admins alone see personal details. */
export type Audience = "public" | "organiser" | "admin";

/** A competition as one audience may see it. Every view is built from a scene, and from nothing else. */
export interface Scene {
  facts: Facts;
  progress: Progress;
  audience: Audience;
  /** The prefix that links carry, such as `/comp-api`. */
  mount: string;
  /** When an embargo next lapses, and this scene with it. */
  until: number;
  /** Its entries are in order of name, because their own order would give the seeding away. */
  hidesEntryOrder?: boolean;
}

const guardedEntriesOf = derived(["entries", "publication"], (facts) => {
  const { personal_fields = USUAL_PERSONAL_FIELDS } = rulesOf(facts);
  const guarded = facts.entries.all.filter(
    ({ personal, checked_in_at }) => checked_in_at || Object.keys(personal).length > 0,
  );
  if (guarded.length === 0) return facts.entries;
  const listed = (personal: object): [string, unknown][] =>
    Object.entries(personal).filter(([key]) => personal_fields.includes(key));
  return Table.of(
    facts.entries.all.map((entry) => ({
      ...entry,
      checked_in_at: null,
      personal: Object.fromEntries(listed(entry.personal)),
    })),
  );
});

/** By the lapse that ends each. */
const withheldOf = derived(
  ["results", ...TABLE_NAMES, "competition"],
  () => new Map<number, Pick<Scene, "facts" | "progress" | "hidesEntryOrder">>(),
);

/** The one filter between what is stored and what is shown. Without `now`, every embargo holds. */
export function sceneOf(facts: Facts, audience: Audience, mount = "", now = -Infinity): Scene {
  const entries = audience === "admin" ? facts.entries : guardedEntriesOf(facts);
  const guarded = entries === facts.entries ? facts : { ...facts, entries };
  const whole = { facts: guarded, progress: progressOf(facts), audience, mount, until: Infinity };
  const until = nextLapse(facts, now);
  if (audience !== "public" || (until === Infinity && !hasLimits(facts))) return whole;

  const known = withheldOf(facts);
  const shown = known.get(until) ?? withhold(guarded, whole.progress, new Visibility(rulesOf(facts), now));
  known.set(until, shown);
  return { ...whole, ...shown, until };
}

let versions = 0;

/** Changes when, and only when, a write may have changed what a scene shows. */
export const sceneVersionOf = derived(["results", ...TABLE_NAMES, "competition"], (): number => ++versions);

/** A link to a named thing, encoded as SRComp encodes it, except that a slash in a name must stay part of the name. */
export function linkTo({ mount }: Pick<Scene, "mount">, collection: string, name: string | number): string {
  const encoded = encodeURIComponent(name).replace(/%(24|26|2B|2C|3A|3B|3D|40)/g, (code) => decodeURIComponent(code));
  return `${mount}/${collection}/${encoded}`;
}
