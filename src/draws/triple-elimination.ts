import { FINALS, inStepWithLosers, WINNERS } from "./double-elimination.ts";
import { DrawSheet, onlyIf, seededLines } from "./draw-sheet.ts";
import { feedIn, knockOut } from "./knockout.ts";
import { checkEntrants } from "./limits.ts";
import type { DrawnMatch } from "./source.ts";

const MAX_FINALS = 5;

/**
 * Nobody is out before a third loss. Three brackets leave survivors on no, one and two losses; then the two with the
 * most losses play until one is out, and the unbeaten entrant steps in. That takes three to five finals.
 */
export function tripleElimination(entrants: number): DrawnMatch[] {
  checkEntrants(entrants);
  const sheet = new DrawSheet();
  const unbeaten = knockOut(sheet, WINNERS, seededLines(entrants), { notBefore: inStepWithLosers });
  const oneLoss = feedIn(sheet, { key: "one-loss", name: "One loss", title: "One-loss" }, unbeaten.losers);
  const lastLife = feedIn(sheet, { key: "last-life", name: "Last life", title: "Last-life" }, oneLoss.losers);

  const top = unbeaten.winners[0]?.source;
  const standby = top?.kind === "place" ? { match: top.match, place: top.place } : undefined;
  let previous = sheet.feed(FINALS, oneLoss.winners, lastLife.winners);
  sheet.nameLast(FINALS, "Final 1");
  for (let final = 2; final <= MAX_FINALS; final++) {
    // Whoever is to go out first has done so by the second final.
    const terms = { if: { max_losses: 2 }, ...(final <= 3 && { standby }) };
    previous = sheet.feed(FINALS, previous.winners, onlyIf(previous.losers, terms));
    sheet.nameLast(FINALS, `Final ${final}`);
  }
  return sheet.matches();
}
