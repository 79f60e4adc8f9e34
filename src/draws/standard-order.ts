/** The number of lines in a bracket for so many entrants: the smallest power of two that holds them. */
export function bracketSize(entrants: number): number {
  let size = 2;
  while (size < entrants) size *= 2;
  return size;
}

/**
 * The seed on each line of a bracket, from the top: 1, 8, 4, 5, 2, 7, 3, 6 for eight lines.
 * Numbers beyond the last entrant are byes, so byes go to the best seeds.
 */
export function standardOrder(lines: number): number[] {
  let order = [1];
  while (order.length < lines) {
    const sum = 2 * order.length + 1;
    const doubled: number[] = [];
    for (const seed of order) doubled.push(seed, sum - seed);
    order = doubled;
  }
  return order;
}
