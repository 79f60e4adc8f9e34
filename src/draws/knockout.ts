import type { Bracket, DrawSheet, Line } from "./draw-sheet.ts";

export const MAIN: Bracket = { key: "main", name: "Main" };

/** A bracket as drawn: who is left at its end, and who falls in each round. */
interface Knockout {
  winners: Line[];
  losers: Line[][];
}

interface Pace {
  /** Stop when so many are left. */
  until?: number;
  /** The earliest playing round for each of the bracket's own rounds, counted from 0. */
  notBefore?: (round: number) => number;
}

export function knockOut(
  sheet: DrawSheet,
  bracket: Bracket,
  lines: Line[],
  { until = 1, notBefore }: Pace = {},
): Knockout {
  const knockout: Knockout = { winners: lines, losers: [] };
  while (knockout.winners.length > until) {
    const { winners, losers } = sheet.pairs(bracket, knockout.winners, notBefore?.(knockout.losers.length));
    knockout.winners = winners;
    knockout.losers.push(losers);
  }
  return knockout;
}

function withHalvesSwapped(lines: readonly Line[]): Line[] {
  return lines.slice(lines.length / 2).concat(lines.slice(0, lines.length / 2));
}

/** Each wave of losers drops in another order, which puts off rematches for as long as it can. */
const DROP_ORDERS: ((lines: Line[]) => Line[])[] = [
  (lines) => lines.toReversed(),
  (lines) => withHalvesSwapped(lines).reverse(),
  withHalvesSwapped,
  (lines) => lines,
];

/** A bracket for waves of losers. Its survivors play each other until they are as many as the next wave, then meet it. */
export function feedIn(sheet: DrawSheet, bracket: Bracket, [first = [], ...waves]: readonly Line[][]): Knockout {
  const fed: Knockout = { winners: first, losers: [] };
  const play = ({ winners, losers }: Knockout): void => {
    fed.winners = winners;
    fed.losers.push(...losers);
  };
  for (const [index, wave] of waves.entries()) {
    play(knockOut(sheet, bracket, fed.winners, { until: wave.length }));
    const { winners, losers } = sheet.feed(
      bracket,
      DROP_ORDERS[index % DROP_ORDERS.length]?.(wave) ?? wave,
      fed.winners,
    );
    play({ winners, losers: [losers] });
  }
  play(knockOut(sheet, bracket, fed.winners));
  return fed;
}

/** A bracket needs two entrants to be worth drawing. */
export function canBePlayed(lines: readonly Line[]): boolean {
  return lines.filter(({ hollow }) => !hollow).length >= 2;
}
