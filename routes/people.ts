import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { KnownPeople } from "../src/competition/known-people.ts";
import { likelyDoubles, PersonView, searchPeople, viewPerson } from "../src/competition/views/people.ts";
import type { App } from "./http/route.ts";

const tags = ["Directory"];
const admin = { role: "admin" } as const;
const People = z.array(PersonView);

const Search = z.object({
  q: z.string().max(300).default("").describe("Part of a name, whatever its case, accents and spacing."),
  limit: z.coerce.number().int().min(1).max(1000).default(50),
});
const Found = z.object({
  people: People,
  total: z.int().describe("How many there are, whatever the limit."),
  named: People.describe("Those whose whole name it is."),
});

export function peopleRoutes(app: App): void {
  function load({ scene, caller }: FastifyRequest): Promise<KnownPeople> {
    return KnownPeople.load(app.desk.store.read, scene.facts, caller);
  }

  app.get(
    "/people",
    {
      schema: {
        tags,
        summary: "Find people and teams by name, in this competition and others",
        querystring: Search,
        response: { 200: Found },
      },
      config: admin,
    },
    async (request) => {
      const { scene, directory, query } = request;
      const known = await load(request);
      const found = searchPeople(known, query.q);
      const [people = [], named = []] = [found, known.named(query.q)].map((list) =>
        list.slice(0, query.limit).map((person) => viewPerson(scene.facts, directory, person)),
      );
      return { people, total: found.length, named };
    },
  );

  app.get(
    "/people/doubles",
    {
      schema: {
        tags,
        summary: "List those who may be one person entered as two",
        response: { 200: z.object({ doubles: z.array(z.object({ person: PersonView, namesake: PersonView })) }) },
      },
      config: admin,
    },
    async (request) => {
      const { scene, directory } = request;
      const doubles = likelyDoubles(scene.facts, await load(request)).map(([person, namesake]) => ({
        person: viewPerson(scene.facts, directory, person),
        namesake: viewPerson(scene.facts, directory, namesake),
      }));
      return { doubles };
    },
  );
}
