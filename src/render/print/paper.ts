import type { SeatedMatch } from "../../competition/derive/stage-progress.ts";
import type { Scene } from "../../competition/views/scene.ts";
import { type Markup, markup, trusted } from "../markup.ts";

const STYLE = `
@page { margin: 14mm; }
* { box-sizing: border-box; }
body { margin: 0; color: #161928; font: 10.5pt/1.35 Inter, system-ui, "Segoe UI", Helvetica, Arial, sans-serif; }
section + section { break-before: page; }
header { margin-bottom: 5mm; }
h1 { margin: 1mm 0; font-size: 22pt; line-height: 1.15; letter-spacing: -0.02em; }
h1, p, th, td { overflow-wrap: break-word; }
p { margin: 0; }
small, .quiet { color: #595e75; font-weight: 400; }
small { display: block; font-size: 8.5pt; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: 1.5mm 2mm; border-bottom: 0.5pt solid #a9adbf; text-align: left; vertical-align: top; }
thead th { border-bottom: 1.2pt solid; font-size: 9pt; vertical-align: bottom; }
tr { break-inside: avoid; }
.day th { padding-top: 4mm; }
.day { break-after: avoid; }
.tight { width: 1%; }
.tight div { width: max-content; max-width: 32mm; }
.wide { overflow-wrap: anywhere; }
.wide p { display: flex; flex-wrap: wrap; align-items: baseline; column-gap: 1.5mm; }
.wide small { margin-left: auto; }
.swatch { width: 3mm; height: 3mm; margin-right: 1.2mm; vertical-align: -0.3mm; }
.sheet { table-layout: fixed; }
.sheet + .sheet { margin-top: 8mm; }
.sheet th, .sheet td { height: 12mm; border: 0.5pt solid #69708c; vertical-align: middle; }
.sheet td { text-align: center; }
.sheet thead th { vertical-align: top; }
.sheet .total > * { border-block: 1.5pt solid; }
.tick { display: inline-block; width: 5.5mm; height: 5.5mm; border: 1pt solid; border-radius: 1mm; vertical-align: middle; }
footer { display: flex; gap: 10mm; margin-top: 18mm; break-inside: avoid; }
footer p { flex: 1; padding-top: 1mm; border-top: 0.5pt solid; font-size: 8.5pt; }
@media screen {
  body { background: #ececf2; }
  section { max-width: 210mm; margin: 6mm auto; padding: min(14mm, 4vw); background: #fff; box-shadow: 0 1px 4px #0003; }
}`;

/** One sheet of paper, or as many as its table needs. */
export function page({ facts }: Scene, title: string, subtitle: string, body: Markup): Markup {
  return markup`<section><header><p class="quiet">${facts.competition.name}</p><h1>${title}</h1><p>${subtitle}</p></header>
${body}</section>\n`;
}

export function printout(scene: Scene, title: string, pages: readonly Markup[]): string {
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}: ${scene.facts.competition.name}</title><style>${trusted(STYLE)}</style></head>
<body><main>${pages.length > 0 ? pages : page(scene, title, "There is nothing to print yet.", markup``)}</main></body></html>
`.text;
}

/** Such as Saturday 1 June, for a local time. */
export function dayOf(local: string): string {
  const format = { weekday: "long", day: "numeric", month: "long", timeZone: "UTC" } as const;
  return new Date(local.slice(0, 10)).toLocaleDateString("en-GB", format);
}

/** Empty where the venue has no corners. The colour is drawn, since printers leave out backgrounds. */
export function cornerMark({ facts }: Scene, corner: number): Markup | false {
  const { number, colour } = facts.corners.all.find((each) => each.number === corner) ?? {};
  const swatch =
    colour &&
    /^(#?\w+|(rgb|hsl)a?\([\w\s%.,/]+\))$/.test(colour) &&
    markup`<svg class="swatch" viewBox="0 0 10 10" aria-hidden="true"><circle cx="5" cy="5" r="4.5" fill="${colour}" stroke="#595e75"/></svg>`;
  return number !== undefined && markup`${swatch}Corner ${number}`;
}

export function cornerOf({ corners }: SeatedMatch, entry: string): number {
  return corners.findIndex((seat) => seat.kind === "entry" && seat.entry === entry);
}
