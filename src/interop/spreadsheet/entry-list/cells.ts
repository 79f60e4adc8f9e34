import { NewEntry } from "../../../competition/actions/entry-input.ts";
import { faultsOf } from "../../../parse.ts";
import { type ListedEntry, quoted, type Reading } from "./reading.ts";

const YES = /^(true|yes|y|1|x|ja|wahr|oui|vrai|s[ií]|verdadero)$/i;
const NO = /^(false|no|n|0|nein|falsch|non|faux|falso)$/i;
/** Such as 3, #3, [3], 3rd and 3/4. */
const SEED = /^(?:seed|no\.?|n°)?[ #[(]*(\d{1,3}(?:[., ]\d{3})+|\d+)(?:[.,]0+|[/-]\d+)?(?:\p{L}{1,3}|[.\])º°])?$/iu;
const TEAM_NUMBER = /^(?:frc|ftc|team|#)? ?([1-9]\d{0,2}(?:[., ]\d{3}){1,2}|0*[1-9]\d{0,8})(?:[.,]0{1,2})?$/i;
export const NOTHING = /^([-–—?]*|0|n\/?a|none|unseeded|ungesetzt)$/i;

const WHOLE_NUMBERS = {
  seed: { form: SEED, fault: "is not a seed, so this entry follows those that have one." },
  team_number: { form: TEAM_NUMBER, fault: "is not a team's number, so it is only a detail." },
};

/** Anything else stays as it is, to be refused by name. */
export function flagIn(cell: string): boolean | string {
  return YES.test(cell) || (NO.test(cell) ? false : cell);
}

export function wholeNumberIn(
  { doubts }: Reading,
  line: number,
  role: keyof typeof WHOLE_NUMBERS,
  cell = "",
): number | undefined {
  if (NOTHING.test(cell)) return undefined;
  const { form, fault } = WHOLE_NUMBERS[role];
  const digits = form.exec(cell.normalize("NFKC"))?.[1]?.replace(/\D/g, "");
  if (digits !== undefined) return Number(digits);
  doubts.push({ line, text: `${quoted(cell)} ${fault}` });
  return undefined;
}

/** The name may still come from the directory, and the division be given by its name. */
export function checkInput({ report }: Reading, line: number, input: ListedEntry["input"]): void {
  const { error } = NewEntry.safeParse({ name: "-", ...input, division: undefined });
  if (!error) return;
  const faults = faultsOf(error).map(({ field, plain }) => `${field}: ${plain}`);
  report({ line, text: `${faults.join("; ")}.`, isInvalid: true });
}
