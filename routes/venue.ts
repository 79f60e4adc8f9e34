import { arenas, corners, locations, shepherds } from "../src/competition/actions/venue.ts";
import {
  ArenaView,
  CornerView,
  LocationView,
  ShepherdView,
  viewArena,
  viewCorner,
  viewLocation,
  viewShepherd,
} from "../src/competition/views/venue.ts";
import { collectionRoutes } from "./http/collection.ts";
import type { App } from "./http/route.ts";

export function venueRoutes(app: App): void {
  const venue = { tag: "Venue", role: "admin", key: "name", keyed: true } as const;
  collectionRoutes(app, { ...venue, collection: arenas, View: ArenaView, view: viewArena });
  collectionRoutes(app, { ...venue, collection: corners, View: CornerView, view: viewCorner, key: "number" });
  collectionRoutes(app, { ...venue, collection: shepherds, View: ShepherdView, view: viewShepherd });
  collectionRoutes(app, { ...venue, collection: locations, View: LocationView, view: viewLocation });
}
