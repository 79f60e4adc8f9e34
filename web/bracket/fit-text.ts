const FAMILY = '"Inter Variable", system-ui, sans-serif';

/** Text measured before this settles would be measured in the wrong font. */
export const fontLoaded: Promise<unknown> = document.fonts.load(`13px ${FAMILY}`).catch(() => undefined);

const ruler = document.createElement("canvas").getContext("2d");
const fitted = new Map<string, string>();

function widthOf(text: string, size: number): number {
  if (!ruler) return text.length * size * 0.6;
  ruler.font = `650 ${size}px ${FAMILY}`;
  return ruler.measureText(text).width;
}

function shorten(text: string, width: number, size: number): string {
  if (widthOf(text, size) <= width) return text;
  // A flag or a family is several code points, and is cut whole or not at all.
  const letters = Intl.Segmenter ? Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment) : [...text];
  let kept = "";
  for (const letter of letters) {
    if (widthOf(`${kept}${letter}…`, size) > width) break;
    kept += letter;
  }
  return `${kept.trimEnd()}…`;
}

/** SVG has no ellipsis of its own. */
export function fitText(text: string, width: number, size: number): string {
  const key = `${width} ${size} ${text}`;
  const known = fitted.get(key) ?? shorten(text, width, size);
  fitted.set(key, known);
  return known;
}
