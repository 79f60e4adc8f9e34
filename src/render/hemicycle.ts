import { apportion, seating } from "./hemicycle-seats.ts";
import { type Markup, markup } from "./markup.ts";
import { fitted, type Palette, picture, SERIES_COLOURS, type Theme } from "./picture.ts";

export interface Group {
  name: string;
  count: number;
  /** Hover text for each seat. */
  members?: readonly string[];
  /** Grey: it is not one of the choices, but whatever is left. */
  isRest?: boolean;
}

export interface Chamber {
  title: string;
  /** What is counted, such as `votes`. */
  unit: string;
  groups: readonly Group[];
}

const MAX_SEATS = 5000;
const MAX_RADIUS = 1 / 6;
const [WIDTH, MARGIN, TITLE, LEGEND_ROW] = [720, 40, 64, 28];
const SCALE = WIDTH / 2 - MARGIN;
const BASELINE = TITLE + SCALE;

function style({ series, wire }: Palette): string {
  return `${series.map((colour, index) => `.group-${index}{fill:${colour}}`).join("")}.rest{fill:${wire}}`;
}

function classOf({ isRest }: Group, index: number): string {
  return isRest ? "rest" : `group-${index % SERIES_COLOURS}`;
}

function drawLegend(groups: readonly Group[], total: number): Markup[] {
  const width = (WIDTH - MARGIN) / 2 - MARGIN;
  return groups.map((group, index) => {
    const x = MARGIN + (index % 2) * (width + MARGIN);
    const y = BASELINE + 44 + Math.floor(index / 2) * LEGEND_ROW;
    const share = total > 0 ? ` · ${Math.round((100 * group.count) / total)}%` : "";
    const figure = group.count.toLocaleString("en") + share;
    return markup`<g font-size="14"><circle class="${classOf(group, index)}" cx="${x + 7}" cy="${y - 5}" r="7"/>
<text x="${x + 22}" y="${y}">${fitted(group.name, (width - 30) / 14 - 0.6 * figure.length)}</text>
<text class="muted" x="${x + width}" y="${y}" text-anchor="end">${figure}</text></g>`;
  });
}

/** Each group is a wedge, from left to right. Past a few thousand, seats are shared out in proportion. */
export function drawHemicycle({ title, unit, groups }: Chamber, theme: Theme): string {
  const total = groups.reduce((sum, { count }) => sum + count, 0);
  const shown = Math.min(total, MAX_SEATS);
  const { seats, radius } = seating(shown);
  const size = 0.8 * SCALE * Math.min(radius, MAX_RADIUS);
  const shares = apportion(
    shown,
    groups.map(({ count }) => count),
  );
  const wedges = groups.map((group, index) => {
    const circles = seats.splice(0, shares[index] ?? 0).map(({ x, y }, seat) => {
      const member = group.members?.[seat];
      const hover = member !== undefined && markup`<title>${member}: ${group.name}</title>`;
      return markup`<circle cx="${WIDTH / 2 + SCALE * x}" cy="${BASELINE - SCALE * y}" r="${size}">${hover}</circle>`;
    });
    return markup`<g class="${classOf(group, index)}"><title>${group.name}: ${group.count}</title>${circles}</g>\n`;
  });
  const caption = shown < total ? `${unit}, as ${shown.toLocaleString("en")} seats` : unit;
  const body = markup`<text x="${MARGIN}" y="40" font-size="18" font-weight="700">${fitted(title, (2 * SCALE) / 20)}</text>
${wedges}<g text-anchor="middle">
<text x="${WIDTH / 2}" y="${BASELINE - 28}" font-size="${total < 10_000 ? 52 : 40}" font-weight="700">${total.toLocaleString("en")}</text>
<text class="muted" x="${WIDTH / 2}" y="${BASELINE - 4}" font-size="14">${caption}</text></g>
${drawLegend(groups, total)}`;
  const height = BASELINE + 48 + Math.ceil(groups.length / 2) * LEGEND_ROW;
  return picture({ title, width: WIDTH, height, theme, style, body });
}
