import { z } from "zod";
import { type Markup, markup } from "../markup.ts";
import { fitted, type Palette, picture, Theme } from "../picture.ts";
import { type Box, type Connector, type Layout, type Section, type Slot, TITLE_HEIGHT } from "./shapes.ts";

export const Look = z.object({
  theme: Theme.default("auto"),
  highlight: z.string().optional().describe("The code of an entry whose path to mark."),
  line_width: z.coerce.number().min(0.5).max(8).default(1.5),
});
type Look = z.infer<typeof Look> & { rtl: boolean };

const INSET = 8;
const RADIUS = 6;
/** How much wider bold text is. */
const BOLD = 1.12;
const NOTES: Partial<Record<Box["status"], string>> = { live: "Live", cancelled: "Cancelled", skipped: "Not played" };

const OUT_MARKS = { disqualified: "DQ", absent: "Absent" };

function style({ surface, line, wire, muted, accent, accentSoft, live }: Palette): string {
  return `.card{fill:${surface}}.edge{fill:none;stroke:${line}}.ready .edge{stroke:${wire}}.live .edge{stroke:${live}}
.rule{stroke:${line}}.wires{fill:none;stroke:${wire}}.drops{stroke-dasharray:3 4;stroke-width:1}
.wires .marked,.marked .edge{stroke:${accent};stroke-width:2.5}.band{fill:${accentSoft}}.skipped{opacity:.55}
.won{font-weight:650}.won.score{fill:${accent}}.awaited{fill:${muted};font-style:italic}.live .note{fill:${live}}
.tick{fill:none;stroke:${accent};stroke-width:1.8;stroke-linecap:round;stroke-linejoin:round}`;
}

function drawSlot(slot: Slot, box: Box, top: number, { row_height }: Layout, look: Look): Markup {
  const size = 0.58 * row_height;
  const baseline = top + row_height / 2 + 0.35 * size;
  const score = slot.out ? OUT_MARKS[slot.out] : fitted(String(slot.score ?? ""), 4.5);
  const left =
    INSET + size * 0.5 * Math.max(...box.slots.map(({ seed }) => (seed ? Math.max(3, `${seed} `.length) : 0)));
  const right = box.width - INSET - size * (score ? 0.65 * score.length + 0.4 : Number(slot.won) * 1.3);
  const name = fitted(
    slot.emoji ? `${slot.emoji} ${slot.name}` : slot.name || "–",
    (right - left) / size / (slot.won ? BOLD : 1),
  );
  const tone = slot.won ? "won" : slot.kind !== "entry" ? "awaited" : slot.place !== null && "muted";
  const isMarked = slot.code !== null && slot.code === look.highlight;
  return markup`${[
    isMarked && markup`<rect class="band" x="1" y="${top}" width="${box.width - 2}" height="${row_height - 1}"/>`,
    markup`<path class="rule" d="M0 ${top}h${box.width}"/>`,
    slot.seed &&
      markup`<text class="muted" x="${INSET}" y="${baseline}" font-size="${0.78 * size}">${slot.seed}</text>`,
    markup`<text class="${tone}" x="${left}" y="${baseline}" clip-path="url(#row)">${name}</text>`,
    score &&
      markup`<text class="${tone} score" x="${box.width - INSET}" y="${baseline}" text-anchor="end">${score}</text>`,
    !score && slot.won && markup`<path class="tick" d="M${box.width - INSET - 10} ${top + row_height / 2}l3 3 6-7"/>`,
  ]}`;
}

function drawBox(box: Box, layout: Layout, look: Look): Markup {
  const { header_height, row_height } = layout;
  const size = 0.52 * header_height;
  const half = (box.width / 2 - INSET) / size;
  const baseline = header_height / 2 + 0.38 * size;
  const where = [box.arena && fitted(box.arena, half - 5), box.time?.slice(11, 16)].filter(Boolean).join(" · ");
  const label = box.time ? `${box.label} · #${box.num}` : box.label;
  const isMarked = box.slots.some(({ code }) => code !== null && code === look.highlight);
  const outline = markup`width="${box.width}" height="${box.height}" rx="${RADIUS}"`;
  return markup`<g class="${box.status}${isMarked && " marked"}" transform="translate(${box.x} ${box.y})">
<title>${box.name}: ${box.slots.flatMap(({ name }) => name || []).join(", ")}</title><rect class="card" ${outline}/>
<g font-size="${size}"><text class="muted" x="${INSET}" y="${baseline}">${fitted(label, half + 2)}</text>
<text class="muted note" x="${box.width - INSET}" y="${baseline}" text-anchor="end">${box.note ?? NOTES[box.status] ?? where}</text></g>
${box.slots.map((slot, row) => drawSlot(slot, box, header_height + row * row_height, layout, look))}
<rect class="edge" ${outline}/></g>
`;
}

function drawSection(section: Section, layout: Layout, look: Look): Markup {
  const start = ({ x, width }: Pick<Section, "x" | "width">): Markup =>
    look.rtl ? markup`x="${x + width - 2}" text-anchor="end"` : markup`x="${x + 2}"`;
  const title = section.name !== null && fitted(section.name, section.width / 18);
  const headings = section.rounds.map(
    (round) =>
      markup`<text class="muted" ${start(round)} y="${round.y + 13}">${fitted(round.name, round.width / 12)}</text>`,
  );
  return markup`${title && markup`<text ${start(section)} y="${section.y + TITLE_HEIGHT - 12}" font-size="17" font-weight="700">${title}</text>`}
<g font-size="11.5" font-weight="600">${headings}</g>
<g font-size="${0.58 * layout.row_height}">${section.boxes.map((box) => drawBox(box, layout, look))}</g>`;
}

/** Marked lines go last, so that they lie on top. */
function drawWires(wires: readonly Connector[], { highlight }: Look): Markup {
  const pathOf = (isMarked: boolean): string =>
    wires.flatMap(({ code, path }) => ((code === highlight) === isMarked ? path : [])).join("");
  return markup`<path d="${pathOf(false)}"/><path class="marked" d="${pathOf(true)}"/>`;
}

export function drawBracket(title: string, layout: Layout, look: Look): string {
  const { width, height, sections } = layout;
  const boxWidth = sections[0]?.rounds[0]?.width ?? 0;
  const empty = markup`<text class="muted" x="${width / 2}" y="${height / 2 + 5}" text-anchor="middle" font-size="14">No matches yet</text>`;
  const body = markup`<clipPath id="row"><rect width="${Math.max(0, boxWidth - INSET)}" height="${height}"/></clipPath>
<g class="wires drops">${drawWires(layout.drops, look)}</g>
<g class="wires" stroke-width="${look.line_width}">${drawWires(layout.connectors, look)}</g>
${sections.length > 0 ? sections.map((section) => drawSection(section, layout, look)) : empty}`;
  return picture({ title, width, height, theme: look.theme, style, body });
}
