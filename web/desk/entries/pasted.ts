export interface Pasted {
  name: string;
  emoji?: string;
}

const LEADING_EMOJI = /^(\p{Regional_Indicator}{2}|\p{Extended_Pictographic}\S*?)\s+(.+)$/u;

/** Cells copied from a spreadsheet, under headings of which one is `name`. The server reads those. */
export function isTable(text: string): boolean {
  const [headings = ""] = text.trim().split("\n");
  return headings.split(/[\t,;]/).some((heading) => /^"?name"?$/i.test(heading.trim()));
}

/** One to a line, as people keep such lists: perhaps numbered or bulleted throughout, perhaps with an emoji first. */
export function namesIn(text: string): Pasted[] {
  const lines = text
    .split("\n")
    .map((line) => line.replace(/\s+/g, " ").trim())
    .filter(Boolean);
  // Numbers must count up, because "1. FC Köln" is a name.
  const isList = lines.length > 1 && lines.every((line, index) => new RegExp(`^(${index + 1}[.)]|[-*•]) `).test(line));
  return lines.map((line) => {
    const text = isList ? line.slice(line.indexOf(" ") + 1) : line;
    const [, emoji, name = text] = LEADING_EMOJI.exec(text) ?? [];
    return { name, emoji };
  });
}
