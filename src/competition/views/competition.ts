import { z } from "zod";
import type { Directory } from "../directory.ts";
import { Competition } from "../facts/competition.ts";
import type { Listing } from "../snapshot.ts";

const INDEXED = z.enum([
  "arenas",
  "config",
  "corners",
  "current",
  "knockout",
  "locations",
  "matches",
  "periods",
  "state",
  "teams",
]);

export const IndexView = z.record(INDEXED, z.string()).describe("The path of each of SRComp's routes.");

export function viewIndex(mount: string): z.infer<typeof IndexView> {
  return IndexView.parse(Object.fromEntries(INDEXED.options.map((name) => [name, `${mount}/${name}`])));
}

export const ListingView = Competition.pick({ id: true, slug: true, name: true, timezone: true, preset: true })
  .extend({ default: z.boolean(), sample: z.boolean(), get: z.string() })
  .meta({ id: "Listing" });

export function viewListing(
  directory: Directory,
  { id, slug, name, timezone, preset, origin }: Listing,
): z.infer<typeof ListingView> {
  const flags = { default: directory.defaultId === id, sample: origin?.kind === "sample" };
  return { id, slug, name, timezone, preset, ...flags, get: `/competitions/${slug}` };
}

/** Holds the index too, so that its address serves an SRComp client as a base URL. */
export const CompetitionView = ListingView.extend({
  ...Competition.pick({ attributes: true, created_at: true, updated_at: true }).shape,
  ...Object.fromEntries(INDEXED.options.map((name) => [name, z.string()])),
}).meta({ id: "Competition" });

export function viewCompetition(directory: Directory, competition: Competition): z.infer<typeof CompetitionView> {
  const { slug, attributes, created_at, updated_at } = competition;
  const listing = viewListing(directory, directory.require(slug));
  return { ...viewIndex(listing.get), ...listing, attributes, created_at, updated_at };
}
