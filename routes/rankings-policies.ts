import { z } from "zod";
import { Slug } from "../src/competition/facts/fields.ts";
import { deletePolicy, putPolicy, readPolicies, requirePolicy, StoredPolicy } from "../src/rankings/policies.ts";
import { Policy } from "../src/rankings/policy.ts";
import { ListQuery, listed } from "./http/lists.ts";
import { type App, NO_CONTENT } from "./http/route.ts";
import { write } from "./http/writes.ts";

export const tags = ["Rankings"];
export const anyone = { role: "anyone", scope: "any", cache: "server" } as const;
export const onePolicy = { tags, params: z.object({ policy: z.string().describe("Its slug.") }) };
const admin = { role: "admin", scope: "server" } as const;

export function rankingPolicyRoutes(app: App): void {
  const { desk } = app;
  const db = desk.store.read;

  app.get(
    "/rankings",
    {
      schema: {
        tags,
        summary: "List the ranking policies",
        querystring: ListQuery,
        response: { 200: z.object({ policies: z.array(StoredPolicy) }) },
      },
      config: anyone,
    },
    async ({ query }) => ({ policies: listed(await readPolicies(db, desk.directory), query) }),
  );

  app.get(
    "/rankings/:policy",
    { schema: { ...onePolicy, summary: "Read a ranking policy", response: { 200: StoredPolicy } }, config: anyone },
    ({ params }) => requirePolicy(db, desk.directory, params.policy),
  );

  app.put(
    "/rankings/:policy",
    {
      schema: {
        tags,
        summary: "Make or replace a ranking policy",
        params: z.object({ policy: Slug }),
        body: Policy,
        response: { 200: StoredPolicy },
      },
      config: admin,
    },
    (request) => write(request, (change) => putPolicy(change, request.params.policy, request.body)),
  );

  app.delete(
    "/rankings/:policy",
    { schema: { ...onePolicy, summary: "Delete a ranking policy", response: NO_CONTENT }, config: admin },
    (request) => write(request, (change) => deletePolicy(change, request.params.policy)),
  );
}
