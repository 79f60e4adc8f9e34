import type { Schemas } from "../api/client.ts";

type Attributes = Schemas["Record"]["attributes"];
export type Leaf = [path: string[], value: unknown];

function isBranch(value: unknown): value is Attributes {
  return typeof value === "object" && value !== null && !Array.isArray(value) && Object.keys(value).length > 0;
}

/** `goals` inside `auto` has the path `auto`, `goals`. */
export function leavesOf(attributes: Attributes): Leaf[] {
  return Object.entries(attributes).flatMap(([key, value]): Leaf[] =>
    isBranch(value) ? leavesOf(value).map(([path, own]) => [[key, ...path], own]) : [[[key], value]],
  );
}

/** The reverse of `leavesOf`. */
export function nested(leaves: readonly Leaf[]): Attributes {
  return Object.fromEntries(
    leaves.map(([[first, ...rest], value]) => {
      const inner = leaves.filter(([path]) => path[0] === first && path.length > 1);
      return [first, rest.length === 0 ? value : nested(inner.map(([path, own]) => [path.slice(1), own]))];
    }),
  );
}
