interface Pasted {
  name: string;
  emoji?: string;
}

const LEADING_EMOJI = /^(\p{Regional_Indicator}{2}|\p{Extended_Pictographic}\S*?)\s+(.+)$/u;

const EMOJI_COLUMN = /[\t,;] *(\p{Regional_Indicator}|\p{Extended_Pictographic}|<a?:|\d{15})\S* *$/mu;
const NAME_HEADING = /(^|[\t,;]) *"?((team|entry) )?name"? *($|[\t,;])/im;
const LINES_TO_HEADER = 3;

/** Cells under headings of which one is `name`, or `name,emoji` lines. The server reads those, as it does a file. */
export function isTable(text: string): boolean {
  return EMOJI_COLUMN.test(text) || NAME_HEADING.test(text.trim().split("\n", LINES_TO_HEADER).join("\n"));
}

/** One to a line, as people keep such lists: perhaps under a title, numbered or bulleted, or with an emoji first. */
export function namesIn(text: string): Pasted[] {
  const lines = text
    .split("\n")
    .map((line) => line.replace(/\s+/g, " ").trim())
    .filter(Boolean)
    .filter((line, index) => index > 0 || !line.endsWith(":"));
  // Numbers must count up, because "1. FC Köln" is a name.
  const isList = lines.length > 1 && lines.every((line, index) => new RegExp(`^(${index + 1}[.)]|[-*•]) `).test(line));
  return lines.map((line) => {
    const text = isList ? line.slice(line.indexOf(" ") + 1) : line;
    const [, emoji, name = text] = LEADING_EMOJI.exec(text) ?? [];
    return { name, emoji };
  });
}
