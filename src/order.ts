/** Orders text by code point, so that the answer depends on no locale and no database. */
export function compareText(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

/** Sorts best first and ranks 1, 1, 3. Equals keep the order they came in. */
export function rankBy<Item>(
  items: readonly Item[],
  compare: (a: Item, b: Item) => number,
): { item: Item; rank: number }[] {
  let previous: { item: Item; rank: number } | undefined;
  return items.toSorted(compare).map((item, index) => {
    previous = { item, rank: previous && compare(previous.item, item) === 0 ? previous.rank : index + 1 };
    return previous;
  });
}
