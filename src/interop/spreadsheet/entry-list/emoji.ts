import { quoted, type Reading } from "./reading.ts";

const PICTURE = /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3/u;
/** A server emoji's id: bare, or as Discord shows it when its name is typed after a backslash. */
const SERVER_EMOJI = /^(?:<a?:\w+:)?(\d{15,20})>?$/;
/** A spreadsheet keeps 15 digits of a number, and shows the rest as zeros or not at all. */
const ROUNDED = /^\d([.,]\d+)?e\+?\d+$|^\d{1,3}([.,' \u00a0\u202f]\d{3}){5,}$|^\d{15,}[.,]\d+$/i;
const ENDS_IN_ZEROS = /^\d{15}0{3,}$/;
const SHORTCODE = /^:\w+:$/;
const LOST = /^[?\ufffd]+$/;
const KEEP_DIGITS = "Format the column as text, and paste the id in again.";

function isUnicodeEmoji(cell: string): boolean {
  return cell.length <= 32 && PICTURE.test(cell) && [...new Intl.Segmenter().segment(cell)].length === 1;
}

/** True for what was meant as an emoji, even if it is spoilt. */
export function looksLikeEmoji(cell: string): boolean {
  return isUnicodeEmoji(cell) || [SERVER_EMOJI, ROUNDED, SHORTCODE, LOST].some((form) => form.test(cell));
}

function faultIn(cell: string): string {
  if (ROUNDED.test(cell)) return `is an emoji id that a spreadsheet has rounded. ${KEEP_DIGITS}`;
  if (LOST.test(cell)) return "is what is left of an emoji in a file that is not Unicode. Save it as CSV UTF-8.";
  if (SHORTCODE.test(cell))
    return `names an emoji. Paste the emoji itself, or send \\${cell} in Discord to get its id.`;
  return (
    "is neither one emoji nor the id of a server's emoji. " +
    'Put a name that holds a comma in "quotes"; for other columns, add a header row, or say which holds the names.'
  );
}

/** A Unicode emoji, or the id of a server's. */
export function readEmoji({ report, doubts }: Reading, line: number, cell: string): string | undefined {
  if (isUnicodeEmoji(cell)) return cell;
  const id = SERVER_EMOJI.exec(cell)?.[1];
  const choice = looksLikeEmoji(cell) ? undefined : "name_column=1";
  if (id === undefined) report({ line, text: `${quoted(cell)} ${faultIn(cell)}`, choice });
  else if (ENDS_IN_ZEROS.test(id)) doubts.push({ line, text: `a spreadsheet may have rounded ${id}. ${KEEP_DIGITS}` });
  return id;
}

/** Takes apart "🦊 Foxes". */
export function leadingEmoji(text: string): { emoji?: string; name: string } {
  const [first = "", ...rest] = text.split(" ");
  return rest.length > 0 && isUnicodeEmoji(first) ? { emoji: first, name: rest.join(" ") } : { name: text };
}
