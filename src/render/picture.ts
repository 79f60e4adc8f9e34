import { z } from "zod";
import { type Markup, markup, trusted } from "./markup.ts";

export const Theme = z.enum(["auto", "light", "dark"]);
export type Theme = z.infer<typeof Theme>;

const LIGHT = {
  ground: "#f5f5f8",
  surface: "#ffffff",
  line: "#dedfe8",
  wire: "#a9adbf",
  ink: "#161928",
  muted: "#595e75",
  accent: "#3a49d1",
  accentSoft: "#e9ebfd",
  live: "#bb1a44",
  series: [
    "#3a49d1",
    "#e0702a",
    "#14936b",
    "#c2357f",
    "#1899c9",
    "#b58a00",
    "#8247c9",
    "#cf3434",
    "#6b8a1e",
    "#8a5a3c",
  ],
};
export type Palette = typeof LIGHT;

const DARK: Palette = {
  ground: "#0d0f17",
  surface: "#171a26",
  line: "#2c3144",
  wire: "#565c78",
  ink: "#edeef6",
  muted: "#a3a8bf",
  accent: "#9ba6ff",
  accentSoft: "#232952",
  live: "#ff8aa5",
  series: [
    "#8794ff",
    "#ff9f5e",
    "#4fd1a0",
    "#f77ab9",
    "#5ccbf5",
    "#f0cb4a",
    "#bd8cf7",
    "#ff7a73",
    "#b0d159",
    "#cfa07f",
  ],
};

export const SERIES_COLOURS = LIGHT.series.length;

interface Picture {
  title: string;
  width: number;
  height: number;
  theme: Theme;
  /** Plain colours rather than variables, which many programs that read SVG do not follow. */
  style(palette: Palette): string;
  body: Markup;
}

/** An SVG file that needs nothing else: no script, font or link. */
export function picture({ title, width, height, theme, style, body }: Picture): string {
  const rules = (palette: Palette): string =>
    `.ground{fill:${palette.ground}}text{fill:${palette.ink}}.muted{fill:${palette.muted}}${style(palette)}`;
  const dark = theme === "auto" ? `@media (prefers-color-scheme:dark){${rules(DARK)}}` : "";
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"
 viewBox="0 0 ${width} ${height}" font-family="Inter, system-ui, 'Segoe UI', Helvetica, Arial, sans-serif">
<title>${title}</title>
<style>${trusted(rules(theme === "dark" ? DARK : LIGHT) + dark)}</style>
<rect class="ground" width="${width}" height="${height}"/>
${body}
</svg>
`.text;
}

let graphemes: Intl.Segmenter | undefined;

/** In ems, on the generous side: the server cannot know which font the reader has. */
function widthOf(grapheme: string): number {
  if (grapheme >= "\u1100") return grapheme >= "\u1e00" && grapheme < "\u2100" ? 0.65 : 1.2;
  if ("iljI.,:;'|! ".includes(grapheme)) return 0.32;
  if ("mwMW@".includes(grapheme)) return 0.98;
  return grapheme === grapheme.toLowerCase() ? 0.6 : 0.74;
}

/** The text, cut short with an ellipsis if it would be wider than so many ems. */
export function fitted(text: string, ems: number): string {
  graphemes ??= new Intl.Segmenter();
  const parts = /^[ -\u02ff]*$/.test(text) ? [...text] : Array.from(graphemes.segment(text), ({ segment }) => segment);
  let width = 0;
  let kept = "";
  for (const part of parts) {
    width += widthOf(part);
    if (width > ems) return `${kept.trimEnd()}…`;
    if (width <= ems - 1) kept += part;
  }
  return text;
}
