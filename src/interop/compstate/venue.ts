import { StoredCorner } from "../../competition/facts/stored.ts";
import { type Arena, type Corner, type Location, MAX_CORNERS, type Shepherd } from "../../competition/facts/venue.ts";
import { gather, gatherParts, refuseAll } from "./faults.ts";
import { type Field, quoted } from "./field.ts";
import { colourIn, nameIn, textIn } from "./fit.ts";
import type { Folder } from "./folder.ts";
import { type Teams, teamIn } from "./teams.ts";

export interface Arenas {
  arenas: Omit<Arena, "id" | "position">[];
  corners: Pick<Corner, "number" | "colour">[];
}

type Region = Pick<Location, "name" | "display_name" | "description"> & {
  shepherd: string | undefined;
  teams: string[];
};

export interface Layout {
  shepherds: Pick<Shepherd, "name" | "colour">[];
  regions: Region[];
}

function readCorners(listed: Field): Arenas["corners"] {
  const numbered =
    listed.tolerate(
      () => listed.entries((key) => key.integer(StoredCorner.shape.number)).sort(([a], [b]) => a - b),
      "The corners are numbered from 0, in the order written.",
    ) ?? listed.entries((key) => key.text()).map(([, corner], number) => [number, corner] as const);
  if (numbered.length === 0 || numbered.length > MAX_CORNERS) {
    throw listed.fault(`must list from 1 to ${MAX_CORNERS} corners.`);
  }
  return gather(numbered, ([number, corner]) => ({ number, colour: colourIn(corner.get("colour")) }));
}

export function readArenas(folder: Folder): Arenas {
  const file = folder.yaml("arenas.yaml");
  return gatherParts<Arenas>({
    arenas: () =>
      gather(file.get("arenas").entries(nameIn), ([name, arena]) => ({
        name,
        display_name: textIn(arena.get("display_name")),
        colour: colourIn(arena.find("colour")) || null,
        venue: null,
        hours: [],
      })),
    corners: () => readCorners(file.get("corners")),
  });
}

function readShepherds(list: Field): [name: string, shepherd: Field][] {
  const named = new Map<string, Field>();
  gather(list.items(), (item) => {
    const name = nameIn(item.get("name"));
    const earlier = named.get(name);
    if (earlier) throw item.get("name").fault(`${quoted(name)} is already used on line ${earlier.line}. Rename one.`);
    named.set(name, item);
  });
  return [...named];
}

function checkEachTeamPlacedOnce(layout: Field, teams: Teams): void {
  const placed = new Map<string, Field>();
  gather(
    layout.items().flatMap((region) => region.get("teams").oneOrMore()),
    (field) => {
      const earlier = placed.get(teamIn(field, teams));
      if (earlier) throw field.fault(`${field.text()} is already placed on line ${earlier.line}. Keep one.`);
      placed.set(field.text(), field);
    },
  );
  const missing = [...teams.keys()].filter((code) => !placed.has(code));
  refuseAll(missing.map((code) => layout.fault(`${code} is in no region. Add it to the teams of one.`)));
}

/** Regions of one name are one region, described by the last. */
function readRegions(layout: Field): Map<string, { field: Field; teams: string[] }> {
  const regions = new Map<string, { field: Field; teams: string[] }>();
  gather(layout.items(), (field) => {
    const name = nameIn(field.get("name"));
    const earlier = regions.get(name);
    if (earlier) field.warn(`${quoted(name)} is also the region on line ${earlier.field.line}, so the two are joined.`);
    const teams = field
      .get("teams")
      .oneOrMore()
      .map((team) => team.text());
    regions.set(name, { field, teams: [...(earlier?.teams ?? []), ...teams] });
  });
  return regions;
}

export function readLayout(folder: Folder, teams: Teams): Layout {
  const { layout, shepherds } = gatherParts({
    layout: () => folder.yaml("layout.yaml").get("teams"),
    shepherds: () => readShepherds(folder.yaml("shepherding.yaml").get("shepherds")),
  });
  const regions = readRegions(layout);
  checkEachTeamPlacedOnce(layout, teams);

  // A region that two shepherds list goes to the later one.
  const shepherdOf = new Map(
    gather(shepherds, ([shepherd, field]) =>
      gather(field.optional("regions")?.oneOrMore() ?? [], (region): [string, string] => {
        const name = nameIn(region);
        if (!regions.has(name)) throw region.fault(`${quoted(name)} is not a region in layout.yaml.`);
        return [name, shepherd];
      }),
    ).flat(),
  );

  return {
    shepherds: gather(shepherds, ([name, field]) => ({ name, colour: colourIn(field.get("colour")) })),
    regions: gather([...regions], ([name, { field, teams: placed }]): Region[] => {
      const shepherd = shepherdOf.get(name);
      if (shepherd === undefined) {
        if (placed.length === 0) return [];
        field.warn(`the region ${quoted(name)} has teams but no shepherd. List it in shepherding.yaml.`);
      }
      const display_name = field.tolerate(() => textIn(field.get("display_name")), "Its name is shown.") ?? name;
      return [{ name, display_name, description: textIn(field.find("description")), shepherd, teams: placed }];
    }).flat(),
  };
}
