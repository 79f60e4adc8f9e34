import { z } from "zod";

const PATH = /^[^.[\]:]+(\.[^.[\]:]+)*$/;
const PATH_ADVICE = "names joined by single dots and no indices, such as members.attributes.nation";

export const AttributePath = z.string().max(200).regex(PATH, `Give a path: ${PATH_ADVICE}`);

/** The text `path:value`. The value may itself hold colons. */
export const WhereFilter = z
  .string()
  .max(1000)
  .refine((text) => text.includes(":") && PATH.test(pathOf(text)), `Give path:value, where a path is ${PATH_ADVICE}`);

/** A query's `where`, given once or several times. */
export const Where = z
  .union([WhereFilter, z.array(WhereFilter).max(20)])
  .describe("Keeps the items in which the path yields the value: `path:value`. Several filters must all hold.");

export type AttributeValue = string | number | boolean;

function pathOf(filter: string): string {
  return filter.slice(0, filter.indexOf(":"));
}

function isAttributeValue(value: unknown): value is AttributeValue {
  return typeof value === "string" || typeof value === "number" || typeof value === "boolean";
}

function ownField(holder: unknown, name: string): unknown {
  return typeof holder === "object" && holder !== null && Object.hasOwn(holder, name)
    ? Reflect.get(holder, name)
    : undefined;
}

function everyValueAt(item: unknown, path: string): AttributeValue[] {
  let found: unknown[] = [item];
  for (const name of path.split(".")) found = found.map((holder) => ownField(holder, name)).flat(Infinity);
  return found.filter(isAttributeValue);
}

/** The distinct values at a path. An array fans out over its elements; a missing field or a null yields nothing. */
export function valuesAt(item: unknown, path: string): AttributeValue[] {
  return [...new Set(everyValueAt(item, path))];
}

/** The last number at a path, so the latest of a history. One that a spreadsheet left as text counts. */
export function lastNumberAt(item: unknown, path: string): number | undefined {
  return everyValueAt(item, path)
    .filter((value) => typeof value !== "boolean" && String(value).trim() !== "")
    .map(Number)
    .findLast((value) => Math.abs(value) <= Number.MAX_SAFE_INTEGER);
}

/** The items for which every filter holds. A query is text, so `5` and `true` also match the number and the boolean. */
export function filterWhere<Item>(items: readonly Item[], where: string | readonly string[] = []): Item[] {
  const filters = [where].flat().map((text) => ({ path: pathOf(text), wanted: text.slice(text.indexOf(":") + 1) }));
  return items.filter((item) =>
    filters.every(({ path, wanted }) => valuesAt(item, path).some((value) => String(value) === wanted)),
  );
}
