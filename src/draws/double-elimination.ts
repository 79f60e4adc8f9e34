import { type Bracket, DrawSheet, onlyIf, seededLines } from "./draw-sheet.ts";
import { feedIn, knockOut, MAIN } from "./knockout.ts";
import { checkEntrants } from "./limits.ts";
import type { DrawnMatch } from "./source.ts";

export const WINNERS: Bracket = { key: "winners", name: "Winners", title: "Winners'" };
export const LOSERS: Bracket = { key: "losers", name: "Losers", title: "Losers'" };
export const FINALS: Bracket = { key: "finals", name: "Finals", title: "Grand" };

type GrandFinal = "none" | "single" | "reset";

export interface DoubleEliminationOptions {
  /** With "reset", the default, the final is played again if it gives the winners' champion a first loss. */
  grand_final?: GrandFinal;
}

/** The losers play two rounds to each of the winners', who keep in step so as not to finish early and wait. */
export function inStepWithLosers(round: number): number {
  return 2 * round;
}

function withSecondLife(entrants: number, [upper, lower]: [Bracket, Bracket], final: GrandFinal): DrawnMatch[] {
  checkEntrants(entrants);
  const sheet = new DrawSheet();
  const unbeaten = knockOut(sheet, upper, seededLines(entrants), { notBefore: inStepWithLosers });
  const beaten = feedIn(sheet, lower, unbeaten.losers);
  if (final === "none") return sheet.matches();

  const { winners, losers } = sheet.feed(FINALS, unbeaten.winners, beaten.winners);
  sheet.nameLast(FINALS, "Grand final");
  if (final === "reset") {
    sheet.feed(FINALS, winners, onlyIf(losers, { if: { max_losses: 1 } }));
    sheet.nameLast(FINALS, "Grand final reset");
  }
  return sheet.matches();
}

export function doubleElimination(
  entrants: number,
  { grand_final = "reset" }: DoubleEliminationOptions = {},
): DrawnMatch[] {
  return withSecondLife(entrants, [WINNERS, LOSERS], grand_final);
}

/** Every loser gets a second knockout, whose winner plays one final: the main winner can go out on a first loss. */
export function lastChance(entrants: number): DrawnMatch[] {
  const second = { key: "last-chance", name: "Last chance", title: "Last chance" };
  return withSecondLife(entrants, [{ ...MAIN, title: "Main" }, second], "single");
}
