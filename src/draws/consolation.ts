import { FINALS } from "./double-elimination.ts";
import { DrawSheet, type Line, onlyIf, seededLines } from "./draw-sheet.ts";
import { canBePlayed, feedIn, knockOut, MAIN } from "./knockout.ts";
import { checkEntrants, checkRange } from "./limits.ts";
import type { DrawnMatch } from "./source.ts";

export interface ConsolationOptions {
  /** Who gets a second knockout. A voluntary one has no links: it is drawn later, among those who ask. */
  consolation?: "first-round" | "first-match" | "feed-in" | "voluntary";
  /** In a feed-in, the last main round whose losers join. By default, all of them do. */
  feed_rounds?: number;
}

function wavesFor(entrants: number, losers: Line[][], options: ConsolationOptions): Line[][] {
  // Four entrants have played twice each once the first round's losers have met.
  const [first = [], second = []] = entrants === 4 ? losers.slice(0, 1) : losers;
  switch (options.consolation ?? "first-round") {
    case "first-round":
      return [first];
    case "first-match":
      return second.length > 0 ? [first, onlyIf(second, { if: { max_wins: 0 } })] : [first];
    case "feed-in": {
      const { feed_rounds = entrants === 4 ? 1 : losers.length } = options;
      checkRange("feed_rounds", feed_rounds, [1, losers.length], `with ${entrants} entrants`);
      return losers.slice(0, feed_rounds);
    }
    case "voluntary":
      return [];
  }
}

/** A knockout whose early losers play one of their own, with no way back to the title. */
export function consolation(entrants: number, options: ConsolationOptions = {}): DrawnMatch[] {
  checkEntrants(entrants);
  const sheet = new DrawSheet();
  const waves = wavesFor(entrants, knockOut(sheet, MAIN, seededLines(entrants)).losers, options);
  if (canBePlayed(waves.flat()))
    feedIn(sheet, { key: "consolation", name: "Consolation", title: "Consolation" }, waves);
  return sheet.matches();
}

/** The losers of the first two rounds may each buy back into a second knockout, whose winner meets the main winner. */
export function rebuy(entrants: number): DrawnMatch[] {
  checkEntrants(entrants);
  const sheet = new DrawSheet();
  const main = knockOut(sheet, { ...MAIN, title: "Main" }, seededLines(entrants));
  const waves = main.losers.slice(0, 2).map((losers) => onlyIf(losers, { if: { opted_in: true } }));
  const second = feedIn(sheet, { key: "rebuy", name: "Rebuy", title: "Rebuy" }, waves);
  sheet.feed(FINALS, main.winners, second.winners);
  return sheet.matches();
}
