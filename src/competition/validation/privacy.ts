import { groupBy } from "../../group-by.ts";
import { derived } from "../facts/facts.ts";
import { looksPersonal } from "../looks-personal.ts";
import type { Scene } from "../views/scene.ts";
import type { Problem } from "./problem.ts";

/** An object is judged by its own keys and values. */
function isPersonal(key: string, values: readonly unknown[]): boolean {
  const texts = values.flat().filter((value) => typeof value === "string" || typeof value === "number");
  const inner = values.flatMap((value) =>
    typeof value === "object" && value && !Array.isArray(value) ? Object.entries(value) : [],
  );
  return looksPersonal(key, texts.map(String)) || personalKeys(inner).length > 0;
}

function personalKeys(pairs: readonly [string, unknown][]): [key: string, count: number][] {
  return [...groupBy(pairs, ([key]) => key)].flatMap(([key, some]): [string, number][] =>
    isPersonal(
      key,
      some.map(([, value]) => value),
    )
      ? [[key, some.length]]
      : [],
  );
}

const personalKeysOf = derived(["entries"], ({ entries }) =>
  personalKeys(entries.all.flatMap(({ attributes }) => Object.entries(attributes))),
);

export function personalAttributes({ facts }: Scene): Problem[] {
  return personalKeysOf(facts).map(([attribute, count]) => ({
    code: "personal-attribute",
    level: "warning",
    message: `"${attribute.replaceAll("_", " ")}" looks personal, and anybody can read it for ${count} ${count === 1 ? "entry" : "entries"}. Make it private.`,
    attribute,
  }));
}
