import { z } from "zod";
import { Arena, type Corner, type Location, type Shepherd } from "../facts/venue.ts";
import { codeOf } from "../lookup.ts";
import { linkTo, type Scene } from "./scene.ts";

const Link = z.string().describe("The path of this item.");

export const ArenaView = z
  .object({
    name: z.string(),
    display_name: z.string(),
    get: Link,
    colour: z.string().optional(),
    venue: z.string().optional(),
    hours: Arena.shape.hours.optional(),
  })
  .meta({ id: "Arena" });

export function viewArena(
  scene: Scene,
  { name, display_name, colour, venue, hours }: Arena,
): z.infer<typeof ArenaView> {
  return {
    name,
    display_name,
    get: linkTo(scene, "arenas", name),
    colour: colour || undefined,
    venue: venue ?? undefined,
    hours: hours.length > 0 ? hours : undefined,
  };
}

export const CornerView = z
  .object({ number: z.int(), colour: z.string().nullable(), get: Link })
  .meta({ id: "Corner" });

export function viewCorner(scene: Scene, { number, colour }: Corner): z.infer<typeof CornerView> {
  return { number, colour, get: linkTo(scene, "corners", number) };
}

export const ShepherdView = z
  .object({
    name: z.string(),
    colour: z.string().nullable(),
    signal: z.number(),
    locations: z.array(z.string()),
    get: Link,
  })
  .meta({ id: "Shepherd" });

export function viewShepherd(scene: Scene, { id, name, colour, signal }: Shepherd): z.infer<typeof ShepherdView> {
  const locations = scene.facts.locations.all.filter(({ shepherd_id }) => shepherd_id === id).map((each) => each.name);
  return { name, colour, signal, locations, get: linkTo(scene, "shepherds", name) };
}

export const LocationView = z
  .object({
    display_name: z.string(),
    description: z.string().optional(),
    teams: z.array(z.string()),
    shepherds: ShepherdView.pick({ name: true, colour: true }).nullable(),
    get: Link,
  })
  .meta({ id: "Location" });

export function viewLocation(scene: Scene, location: Location): z.infer<typeof LocationView> {
  const shepherd = scene.facts.shepherds.get(location.shepherd_id ?? "");
  return {
    display_name: location.display_name,
    description: location.description || undefined,
    teams: location.entries.map((id) => codeOf(scene.facts, id)),
    shepherds: shepherd ? { name: shepherd.name, colour: shepherd.colour } : null,
    get: linkTo(scene, "locations", location.name),
  };
}
