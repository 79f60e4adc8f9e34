import { DrawSheet, seedLine } from "./draw-sheet.ts";
import { MAIN } from "./knockout.ts";
import { checkEntrants } from "./limits.ts";
import type { DrawnMatch } from "./source.ts";
import { standardOrder } from "./standard-order.ts";

/**
 * A knockout with no byes. The largest power of two starts; each power of two in the remainder joins when that many
 * survivors are left, the best seeds last.
 */
export function staggered(entrants: number): DrawnMatch[] {
  checkEntrants(entrants);
  const sheet = new DrawSheet();
  const starters = 2 ** Math.floor(Math.log2(entrants));
  let waiting = entrants - starters;
  let survivors = standardOrder(starters).map((rank) => seedLine(waiting + rank, entrants));

  while (survivors.length > 1) {
    survivors = sheet.pairs(MAIN, survivors).winners;
    if (waiting < survivors.length) continue;
    // The best newcomer meets the survivor of the weakest section.
    const newcomers = standardOrder(survivors.length).map((rank) => seedLine(waiting + 1 - rank, entrants));
    waiting -= newcomers.length;
    survivors = sheet.feed(MAIN, newcomers, survivors).winners;
  }
  return sheet.matches();
}
