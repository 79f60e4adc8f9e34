import { holdsContact, holdsHealth } from "../../../competition/looks-personal.ts";
import { dateColumn } from "../dates.ts";
import type { NameParts } from "./name-columns.ts";
import { quoted, type Reading } from "./reading.ts";

const MAX_JUDGED_LENGTH = 300;
const ASIDE = /[([,;:]|\s[-–—]|[-–—]\s/;
/** With a year of two digits, 3.11.10 is more likely a version. */
const FULL_DATE =
  /(?<![\d./-])(?:\d{4}-\d\d-\d\d|\d\d?([./-])\d\d?\1(?:19|20)\d\d|\d\d?\/\d\d?\/\d\d|\d\d([.-])\d\d\2\d\d|(?:\d\d?\S{0,2} (?:de )?\p{L}{3,10}\.? (?:de )?|\p{L}{3,9}\.? \d\d?\w{0,2}, )(?:19|20)\d\d)(?![\d/-])/u;
const WEEKDAY =
  /^(\p{L}+day|mon|tues?|wed|thu(rs?)?|fri|sat|sun|\p{L}+tag|mittwoch|(lun|mar|mercre|jeu|vendre|same)di|dimanche|lunes|martes|miércoles|jueves|viernes|sábado|domingo)\W*$/iu;
const AGE =
  /\p{L}.*[(,–-] ?(?:(?:aged?|alter|âge|edad):? \d\d?|\d\d? ?(?:yrs|years old|y\/?o|jahre|ans|años))\)?$|\p{L} \(([4-9]|1[0-7])\)$/iu;

/** A date by itself, or after its weekday, is something to vote on. */
function holdsBirthDate(name: string): boolean {
  const { 0: date = "", index = 0 } = FULL_DATE.exec(name) ?? {};
  const before = name.slice(0, index);
  if (!/\p{L}/u.test(before) || WEEKDAY.test(before)) return false;
  return dateColumn("", [date], undefined)(date).length > 0;
}

/** A remark follows a name. "Inhaler" and "Leeds Wheelchair Rugby" are names themselves. */
function holdsAilment(name: string): boolean {
  const aside = name.search(ASIDE);
  const afterName = /^(?:\p{Lu}\p{Ll}\S* ){2,}(\p{Ll}.*|[A-Z]{4})$/u.exec(name)?.[1];
  return (aside > 0 && holdsHealth(name.slice(aside))) || holdsHealth(afterName ?? "");
}

function privateDetailIn(name: string): string | undefined {
  if (holdsContact(name)) return "an e-mail address or phone number";
  if (holdsAilment(name)) return "what looks like a health detail";
  return holdsBirthDate(name) ? "what looks like a birth date" : undefined;
}

/** Queries a name that would publish something private, unless the sender has chosen its column. */
export function checkPublicName({ report, doubts }: Reading, line: number, name: string, parts: NameParts): void {
  const [column] = parts;
  if (!column || parts.some(({ isChosen }) => isChosen)) return;
  const judged = name.slice(0, MAX_JUDGED_LENGTH);
  const detail = privateDetailIn(judged);
  if (detail) {
    const text = `${quoted(name)} holds ${detail}, and names are public. Take it out, or confirm the column.`;
    const number = column.index + 1;
    report({
      line,
      text,
      unconfirmed: number,
      choice: column.role === "name" ? `name_column=${number}` : `column=${number}:${column.role}`,
    });
  } else if (AGE.test(judged)) doubts.push({ line, text: `${quoted(name)} may end in an age, and names are public.` });
}
