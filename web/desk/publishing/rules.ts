import type { Answer } from "../../api/client.ts";
import type { WallClock } from "../../competition/times.ts";
import type { Fields } from "../../kit/form.tsx";

export type Publication = Answer<"GET /publication">;
export type Rules = Omit<Publication, "visible">;
export type Level = NonNullable<Rules["stages"]>[string];

/** A thing that a rule can name. One that has been deleted keeps its rule, for when it is made again. */
export interface Subject {
  slug: string;
  name: string;
}

export interface Subjects {
  divisions: Subject[];
  stages: (Subject & { brackets: string[] })[];
}

/** Those that exist, then those that only a rule still names. */
export function withDeleted(present: readonly Subject[], named: readonly string[]): Subject[] {
  const gone = [...new Set(named)].filter((slug) => !present.some((each) => each.slug === slug));
  return [...present, ...gone.map((slug) => ({ slug, name: `${slug} (deleted)` }))];
}

/** A stage's rule that only leads to its seeding or its brackets does not publish the stage. */
export function stateOf(level: Level | undefined): "" | "published" | "hidden" {
  if (level?.published !== undefined) return level.published ? "published" : "hidden";
  return level === undefined || level.seeding || level.brackets ? "" : "published";
}

/** Undefined if it would be empty. */
function recordOf(pairs: [key: string, level: Level | undefined][]): Record<string, Level> | undefined {
  const given = pairs.flatMap(([key, level]) => (level ? [[key, level] as const] : []));
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

export function readRules(fields: Fields, clock: WallClock, { divisions, stages }: Subjects): Rules {
  const time = (name: string): string | undefined => fields.text(name) && clock.fromControl(fields.required(name));
  const limit = (name: string): string[] | undefined =>
    fields.checked(`only ${name}`) ? fields.all(name).filter(Boolean) : undefined;

  /** Undefined when the form says nothing of it. */
  function level<More extends object>(name: string, more?: More): (Level & More) | undefined {
    const state = fields.text(name);
    const given = {
      published: state === undefined ? undefined : state === "published",
      embargo: time(`${name} embargo`),
      round_limit: fields.number(`${name} rounds`),
      ...more,
    } as Level & More;
    return Object.values(given).some((value) => value !== undefined) ? given : undefined;
  }

  const stageLevel = ({ slug, brackets }: Subjects["stages"][number]): Level | undefined =>
    level(`stage ${slug}`, {
      seeding: level(`seeding ${slug}`),
      brackets: recordOf(brackets.map((name, index) => [name, level(`bracket ${slug} ${index}`)])),
    });
  return {
    mode: fields.required("mode") as Rules["mode"],
    embargo: time("embargo"),
    participants: level("participants"),
    seeding: level("seeding"),
    draws: level("draws"),
    divisions: recordOf(divisions.map(({ slug }) => [slug, level(`division ${slug}`)])),
    stages: recordOf(stages.map((stage) => [stage.slug, stageLevel(stage)])),
    order_of_play: level("order", { dates: limit("dates"), divisions: limit("divisions") }),
    personal_fields: fields
      .required("personal")
      .split(",")
      .flatMap((name) => name.trim() || []),
  };
}
