import { z } from "zod";
import { filterWhere, Where } from "../../src/attribute-path.ts";

const Size = z.coerce.number().int().min(0).max(1_000_000_000);

export const PageQuery = z.object({
  limit: Size.optional().describe("The most items to give. Without it, the list is whole."),
  offset: Size.optional().describe("How many items to pass over first."),
});

export const ListQuery = PageQuery.extend({ where: Where.optional() });
export type ListQuery = z.infer<typeof ListQuery>;

/** A path may start at an item's own fields or inside its attributes. */
export function matching<Item extends object>(items: readonly Item[], where: ListQuery["where"]): readonly Item[] {
  if (where === undefined) return items;
  const searched = items.map((item, index) => ({ ...Reflect.get(item, "attributes"), ...item, "": index }));
  return filterWhere(searched, where).flatMap((found) => items[found[""]] ?? []);
}

export function listed<Item extends object>(
  items: readonly Item[],
  { where, limit = Infinity, offset = 0 }: ListQuery,
): Item[] {
  return matching(items, where).slice(offset, offset + limit);
}
