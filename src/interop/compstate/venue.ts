import { Colour, Name, Text } from "../../competition/facts/fields.ts";
import { type Arena, Corner, type Location, MAX_CORNERS, type Shepherd } from "../../competition/facts/venue.ts";
import { gather, gatherParts, refuseAll } from "./faults.ts";
import { type Field, quoted } from "./field.ts";
import type { Folder } from "./folder.ts";
import { type Teams, teamIn } from "./teams.ts";

export interface Arenas {
  arenas: Omit<Arena, "id" | "position">[];
  corners: Pick<Corner, "number" | "colour">[];
}

export interface Layout {
  shepherds: Pick<Shepherd, "name" | "colour">[];
  regions: (Pick<Location, "name" | "display_name" | "description"> & { shepherd: string; teams: string[] })[];
}

function colourIn(field: Field | undefined): string | null {
  return !field || field.isNull ? null : field.text(Colour);
}

export function readArenas(folder: Folder): Arenas {
  const file = folder.yaml("arenas.yaml");
  return gatherParts<Arenas>({
    arenas: () =>
      gather(
        file.get("arenas").entries((key) => key.text(Name)),
        ([name, arena]) => ({
          name,
          display_name: arena.get("display_name").text(Text),
          colour: colourIn(arena.find("colour")) || null,
          venue: null,
          hours: [],
        }),
      ),
    corners: () => {
      const corners = file.get("corners").numbered();
      if (corners.length === 0 || corners.length > MAX_CORNERS) {
        throw file.get("corners").fault(`must list from 1 to ${MAX_CORNERS} corners.`);
      }
      return gather(corners, ([number, corner]) => ({
        number: corner.check(Corner.shape.number, number),
        colour: colourIn(corner.get("colour")),
      }));
    },
  });
}

/** The items of a list by their `name`, which no two may share. */
export function byName(list: Field): Map<string, Field> {
  const named = new Map<string, Field>();
  gather(list.items(), (item) => {
    const name = item.get("name").text(Name);
    const earlier = named.get(name);
    if (earlier) throw item.get("name").fault(`${quoted(name)} is already used on line ${earlier.line}. Rename one.`);
    named.set(name, item);
  });
  return named;
}

function checkEachTeamPlacedOnce(layout: Field, teams: Teams): void {
  const placed = new Map<string, Field>();
  gather(
    layout.items().flatMap((region) => region.get("teams").items()),
    (field) => {
      const earlier = placed.get(teamIn(field, teams));
      if (earlier) throw field.fault(`${field.text()} is already placed on line ${earlier.line}. Keep one.`);
      placed.set(field.text(), field);
    },
  );
  const missing = [...teams.keys()].filter((code) => !placed.has(code));
  refuseAll(missing.map((code) => layout.fault(`${code} is in no region. Add it to the teams of one.`)));
}

export function readLayout(folder: Folder, teams: Teams): Layout {
  const { layout, shepherds } = gatherParts({
    layout: () => folder.yaml("layout.yaml").get("teams"),
    shepherds: () => [...byName(folder.yaml("shepherding.yaml").get("shepherds"))],
  });
  const regions = byName(layout);
  checkEachTeamPlacedOnce(layout, teams);

  // A region that two shepherds list goes to the later one.
  const shepherdOf = new Map(
    gather(shepherds, ([shepherd, field]) =>
      gather(field.optional("regions")?.items() ?? [], (region): [string, string] => {
        if (!regions.has(region.text())) throw region.fault(`${quoted(region.text())} is not a region in layout.yaml.`);
        return [region.text(), shepherd];
      }),
    ).flat(),
  );

  return {
    shepherds: gather(shepherds, ([name, field]) => ({ name, colour: colourIn(field.get("colour")) })),
    regions: gather([...regions], ([name, region]) => {
      const shepherd = shepherdOf.get(name);
      const placed = region.get("teams").items();
      if (shepherd === undefined) {
        if (placed.length === 0) return [];
        throw region.fault(`the region ${quoted(name)} has teams but no shepherd. List it in shepherding.yaml.`);
      }
      const display_name = region.get("display_name").text(Text);
      const description = region.optional("description")?.text(Text) ?? "";
      return { name, display_name, description, shepherd, teams: placed.map((team) => team.text()) };
    }).flat(),
  };
}
