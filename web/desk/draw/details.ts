import type { Entry } from "../../competition/entrants.tsx";
import { sentence } from "../../kit/words.ts";

/** Something that entries have been given, such as a club or a rating. */
export interface Detail {
  /** Under `attributes`. */
  path: string;
  name: string;
  isNumber: boolean;
  /** Only the members of pairs or squads have it. */
  ofMembers: boolean;
}

/** A name with one of these in it cannot be part of a path. */
const UNREACHABLE = /[.[\]:]/;

function valuesIn(holder: object, prefix = ""): [path: string, value: unknown][] {
  return Object.entries(holder).flatMap(([key, value]): [string, unknown][] => {
    if (UNREACHABLE.test(key) || value === null || value === "") return [];
    if (Array.isArray(value)) return value.length > 0 ? [[prefix + key, value.at(-1)]] : [];
    return value instanceof Object ? valuesIn(value, `${prefix}${key}.`) : [[prefix + key, value]];
  });
}

export function detailsOf(entries: readonly Entry[]): Detail[] {
  const details = new Map<string, Detail>();
  for (const entry of entries) {
    for (const holder of [entry, ...entry.members]) {
      for (const [path, value] of valuesIn(holder.attributes)) {
        const { isNumber = true, ofMembers = true } = details.get(path) ?? {};
        details.set(path, {
          path,
          name: sentence(path).toLowerCase(),
          isNumber: isNumber && typeof value !== "boolean" && Number.isFinite(Number(value)),
          ofMembers: ofMembers && holder !== entry,
        });
      }
    }
  }
  return [...details.values()];
}
