/** Deals items into hands: "snake" goes across and back, "straight" always the same way. */
export function deal<Item>(items: readonly Item[], hands: number, order: "snake" | "straight" = "snake"): Item[][] {
  const dealt = Array.from({ length: hands }, (): Item[] => []);
  for (const [index, item] of items.entries()) {
    const returning = order === "snake" && Math.floor(index / hands) % 2 === 1;
    dealt[returning ? hands - 1 - (index % hands) : index % hands]?.push(item);
  }
  return dealt;
}
