import type { FastifyRequest } from "fastify";
import { audienceOf } from "../../src/access/roles.ts";
import type { Facts } from "../../src/competition/facts/facts.ts";
import { withDrawableLocations, withDrawableMatches } from "../../src/competition/views/drawable.ts";
import { type Scene, sceneOf } from "../../src/competition/views/scene.ts";

/** What SRComp's screens read under /comp-api, and how it is cut down for them. */
const FOR_SCREENS = new Map([
  ["GET /matches", withDrawableMatches],
  ["GET /matches/last_scored", withDrawableMatches],
  ["GET /current", withDrawableMatches],
  ["GET /knockout", withDrawableMatches],
  ["GET /tiebreaker", withDrawableMatches],
  ["GET /locations", withDrawableLocations],
]);

/** A competition as the sender of a request may see it. */
export function sceneFor(request: FastifyRequest, facts: Facts): Scene {
  const { caller, mount, now } = request;
  const scene = sceneOf(facts, audienceOf(caller), mount.prefix, now);
  const cutDown = mount.prefix === "/comp-api" && FOR_SCREENS.get(`${request.method} ${request.routeOptions.url}`);
  return cutDown ? cutDown(scene) : scene;
}
