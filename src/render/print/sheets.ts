import { sheetFor } from "../../competition/derive/score-sheet.ts";
import type { SeatedMatch } from "../../competition/derive/stage-progress.ts";
import type { SheetField } from "../../competition/facts/score-sheet.ts";
import { offsetsFor } from "../../competition/views/match-times.ts";
import type { Scene } from "../../competition/views/scene.ts";
import { isTaken } from "../../draws/source.ts";
import { arenaName, stageTitle } from "../listing.ts";
import { localTime, timeOfDay } from "../local-time.ts";
import { type Markup, markup } from "../markup.ts";
import { cornerMark, dayOf, page, printout } from "./paper.ts";

const TEAMS_ACROSS = 6;
const TICK = markup`<span class="tick"></span>`;

function rulesOf({ kind, points, min, max, match_max }: SheetField): string {
  const worth = `${points} ${Math.abs(points) === 1 ? "point" : "points"}${kind === "counter" ? " each" : ""}`;
  const limits = [
    min ? `at least ${min}` : "",
    max === undefined ? "" : `at most ${max}`,
    match_max === undefined ? "" : `at most ${match_max} in the match`,
  ];
  return [worth, ...limits].filter(Boolean).join(" · ");
}

function grid(teams: readonly Markup[], fields: readonly SheetField[]): Markup {
  const cells = (inside: Markup | false): Markup[] => teams.map(() => markup`<td>${inside}</td>`);
  const rows = fields.map(
    (field) =>
      markup`<tr><th scope="row">${field.label}<small>${rulesOf(field)}</small></th>${cells(field.kind === "flag" && TICK)}</tr>`,
  );
  return markup`<table class="sheet"><colgroup><col style="width:28%"></colgroup>
<thead><tr><td></td>${teams}</tr></thead><tbody>${rows}
<tr class="total"><th scope="row">Score</th>${cells(false)}</tr>
${["Absent", "Disqualified"].map((flag) => markup`<tr><th scope="row">${flag}</th>${cells(TICK)}</tr>`)}</tbody></table>`;
}

function sheetPage(scene: Scene, seated: SeatedMatch): Markup {
  const { facts } = scene;
  const { fields = [], officials = 1 } = sheetFor(facts, seated.match) ?? {};
  const teams = seated.corners.flatMap((seat, corner) => {
    const { code, name = "Team:" } = seat.kind === "entry" ? facts.entries.require(seat.entry) : {};
    const heading = markup`<th scope="col"><small>${cornerMark(scene, corner)}</small>${code}<small>${name}</small></th>`;
    return isTaken(seat) ? heading : [];
  });
  const grids = Array.from({ length: Math.ceil(teams.length / TEAMS_ACROSS) }, (_, index) =>
    grid(teams.slice(index * TEAMS_ACROSS, (index + 1) * TEAMS_ACROSS), fields),
  );
  const time = seated.start && localTime(facts, seated.start, offsetsFor(facts, seated).gameStart);
  const stage = facts.stages.get(seated.match.stage_id ?? "");
  const subtitle = [
    stage && stageTitle(scene, stage),
    arenaName(scene, seated),
    time && `${dayOf(time)}, ${timeOfDay(time)}`,
  ];
  const signatures = officials === 1 ? ["Official", "Entered by"] : ["First official", "Second official"];
  const body = markup`${grids}<footer>${signatures.map((who) => markup`<p>${who}</p>`)}</footer>`;
  return page(scene, seated.name, subtitle.filter(Boolean).join(" · "), body);
}

/** A blank sheet for each match. Where none is declared, it has room for the score alone. */
export function scoreSheetPages(scene: Scene, matches: readonly SeatedMatch[]): string {
  return printout(
    scene,
    "Score sheets",
    matches.map((seated) => sheetPage(scene, seated)),
  );
}
