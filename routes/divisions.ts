import { divisions } from "../src/competition/actions/divisions.ts";
import { entrantsOf } from "../src/competition/entrants.ts";
import { Division, Entrants } from "../src/competition/facts/division.ts";
import { collectionRoutes } from "./http/collection.ts";
import type { App } from "./http/route.ts";

export function divisionRoutes(app: App): void {
  collectionRoutes(app, {
    collection: divisions,
    tag: "Entries",
    role: "admin",
    key: "slug",
    View: Division.omit({ position: true })
      .extend({ entrants: Entrants.describe("As its eligibility says, or else as its name suggests.") })
      .meta({ id: "Division" }),
    view: (_, { position: _position, ...division }) => ({ ...division, entrants: entrantsOf(division) }),
  });
}
