import type { SeatedMatch } from "../../competition/derive/stage-progress.ts";
import type { Entry } from "../../competition/facts/entry.ts";
import type { Shepherd } from "../../competition/facts/venue.ts";
import { type Offsets, offsetsFor } from "../../competition/views/match-times.ts";
import type { Scene } from "../../competition/views/scene.ts";
import { entriesIn } from "../../draws/source.ts";
import { arenaName, companyOf, matchesByEntry, matchTitle, playedMatches, sidesPlayedBy } from "../listing.ts";
import { localTime, timeOfDay } from "../local-time.ts";
import { type Markup, markup } from "../markup.ts";
import { cornerMark, cornerOf, dayOf, page, printout } from "./paper.ts";

interface Column {
  heading: string;
  /** It takes the room that the others leave. */
  isWide?: true;
  cell(seated: SeatedMatch): Markup | string | false;
}

function timeColumn({ facts }: Scene, heading: string, offsetIn: (offsets: Offsets) => number): Column {
  return {
    heading,
    cell: (seated) =>
      seated.start ? timeOfDay(localTime(facts, seated.start, offsetIn(offsetsFor(facts, seated)))) : "",
  };
}

function matchColumns(scene: Scene): Column[] {
  return [
    timeColumn(scene, "Starts", ({ gameStart }) => gameStart),
    { heading: "Match", cell: (seated) => markup`<b>${matchTitle(scene, seated)}</b>` },
    { heading: "Arena", cell: (seated) => arenaName(scene, seated) },
  ];
}

/** In order of time, under a heading for each day. A column that would be blank throughout is left out. */
function table({ facts }: Scene, matches: readonly SeatedMatch[], all: readonly Column[]): Markup {
  if (matches.length === 0) return markup`<p class="quiet">No matches are drawn yet.</p>`;
  const columns = all.filter(({ cell }) => matches.some(cell));
  const startOf = ({ start }: SeatedMatch): number => start?.ms ?? Number.MAX_SAFE_INTEGER;
  let date = "";
  const rows = matches
    .filter(({ status }) => status !== "cancelled")
    .sort((a, b) => startOf(a) - startOf(b))
    .map((seated) => {
      const own = seated.start ? localTime(facts, seated.start, offsetsFor(facts, seated).gameStart).slice(0, 10) : "";
      const day = own !== date && (own ? dayOf(own) : "No time yet");
      date = own;
      return markup`${day && markup`<tr class="day"><th colspan="${columns.length}">${day}</th></tr>`}
<tr>${columns.map(({ cell, isWide }) => markup`<td class="${isWide ? "wide" : "tight"}"><div>${cell(seated)}</div></td>`)}</tr>`;
    });
  return markup`<table><thead><tr>${columns.map(({ heading }) => markup`<th scope="col">${heading}</th>`)}</tr></thead>
<tbody>${rows}</tbody></table>`;
}

function placesOf({ facts }: Scene, shepherd?: Shepherd): Map<string, string> {
  const locations = facts.locations.all.filter(({ shepherd_id }) => !shepherd || shepherd_id === shepherd.id);
  return new Map(
    locations.flatMap(({ entries, name, display_name }) => entries.map((id) => [id, display_name || name])),
  );
}

/** A page for one entry alone is that person's whole day. In a pile, each entry has only its own matches. */
export function teamSchedules(scene: Scene, entries: readonly Entry[]): string {
  const [byEntry, places] = [matchesByEntry(scene), placesOf(scene)];
  const pages = entries.map((entry) => {
    const { id, code, name } = entry;
    const sides = entries.length === 1 ? sidesPlayedBy(scene, entry) : undefined;
    const sideIn = (seated: SeatedMatch): string => sides?.get(seated)?.id ?? id;
    const columns: Column[] = [
      timeColumn(scene, "Staging by", ({ closes }) => closes),
      ...matchColumns(scene),
      { heading: "Corner", cell: (seated) => cornerMark(scene, cornerOf(seated, sideIn(seated))) },
      {
        heading: "With",
        isWide: true,
        cell: (seated) => companyOf(scene, seated, sideIn(seated)).partners.join(" & "),
      },
      {
        heading: "Against",
        isWide: true,
        cell: (seated) => companyOf(scene, seated, sideIn(seated)).opponents.join(", "),
      },
    ];
    const subtitle = [code, places.get(id)].filter(Boolean).join(" · ");
    return page(scene, name, subtitle, table(scene, sides ? [...sides.keys()] : (byEntry.get(id) ?? []), columns));
  });
  return printout(scene, "Team schedules", pages);
}

/** A match that is not yet decided is listed for every shepherd, with room to write the teams in. */
function shepherdPage(scene: Scene, shepherd: Shepherd): Markup {
  const { facts } = scene;
  const places = placesOf(scene, shepherd);
  const own = ({ corners }: SeatedMatch): string[] => entriesIn(corners).filter((entry) => places.has(entry));
  const isOpen = ({ seats }: SeatedMatch): boolean => seats.some(({ kind }) => kind === "undecided");

  function teams(seated: SeatedMatch): Markup {
    const lines = own(seated).map((entry) => {
      const { code, name } = facts.entries.require(entry);
      const corner = cornerMark(scene, cornerOf(seated, entry));
      return markup`<p><b>${code}</b> ${name}<small>${places.get(entry)}${corner && markup` · ${corner}`}</small></p>`;
    });
    return markup`${lines}${isOpen(seated) && markup`<p class="quiet">To be decided:</p>`}`;
  }

  const signal = ({ shepherds }: Offsets): number => shepherds.find(([name]) => name === shepherd.name)?.[1] ?? 0;
  const columns: Column[] = [
    timeColumn(scene, "Fetch at", signal),
    ...matchColumns(scene),
    { heading: "Teams", isWide: true, cell: teams },
  ];
  const matches = playedMatches(scene).filter((seated) => isOpen(seated) || own(seated).length > 0);
  return page(
    scene,
    shepherd.name,
    ["Shepherding", ...new Set(places.values())].join(" · "),
    table(scene, matches, columns),
  );
}

export function shepherdSchedules(scene: Scene, shepherds: readonly Shepherd[]): string {
  return printout(
    scene,
    "Shepherds' schedules",
    shepherds.map((shepherd) => shepherdPage(scene, shepherd)),
  );
}
