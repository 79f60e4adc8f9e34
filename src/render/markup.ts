/** SVG or HTML that is safe to send. Only `markup` and `trusted` make one. */
class Markup {
  constructor(readonly text: string) {}
}

export type { Markup };

type Part = Markup | string | number | false | null | undefined | readonly Part[];

/** XML has no way to write most control characters, so they become the replacement character. */
const UNSAFE = /[&<>"']|[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

function textOf(part: Part): string {
  if (typeof part === "string") return part.replace(UNSAFE, (found) => ENTITIES[found] ?? "\ufffd");
  if (typeof part === "number") return String(Math.round(part * 100) / 100);
  if (part instanceof Markup) return part.text;
  return part ? part.map(textOf).join("") : "";
}

/** A template in which every value is text, unless it is itself markup. Numbers keep two decimal places. */
export function markup(template: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(template.map((text, index) => text + textOf(parts[index])).join(""));
}

/** For the project's own style sheets, never for anything that a user wrote. */
export function trusted(text: string): Markup {
  return new Markup(text);
}
