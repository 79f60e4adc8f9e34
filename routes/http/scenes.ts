import type { FastifyRequest } from "fastify";
import { audienceOf } from "../../src/access/roles.ts";
import type { Facts } from "../../src/competition/facts/facts.ts";
import { type Scene, sceneOf } from "../../src/competition/views/scene.ts";

/** A competition as the sender of a request may see it. */
export function sceneFor({ caller, mount, now }: FastifyRequest, facts: Facts): Scene {
  return sceneOf(facts, audienceOf(caller), mount.prefix, now);
}
