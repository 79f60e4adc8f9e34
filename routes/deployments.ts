import { z } from "zod";
import { Id, Slug } from "../src/competition/facts/fields.ts";
import { Deployment, Holding, holdingFor, receiveDeployment } from "../src/interop/deploy/receive.ts";
import { MAX_EXPORT_BYTES } from "./http/bodies.ts";
import type { App } from "./http/route.ts";

const config = { role: "admin", scope: "server" } as const;
const shared = {
  tags: ["Other servers"],
  params: z.object({ id: Id.describe("The competition's id on the sending server.") }),
  response: { 200: z.object({ holding: Holding.nullable() }) },
};

export function deploymentRoutes(app: App): void {
  app.get(
    "/deployments/:id",
    {
      schema: { ...shared, summary: "Read what a deployment would replace", querystring: z.object({ slug: Slug }) },
      config,
    },
    async ({ params, query }) => ({ holding: await holdingFor(app.desk, params.id, query.slug) }),
  );

  app.put(
    "/deployments/:id",
    {
      schema: { ...shared, summary: "Take a competition from matchdesk deploy", body: Deployment },
      config,
      bodyLimit: MAX_EXPORT_BYTES,
    },
    async ({ caller, params, body }) => ({ holding: await receiveDeployment(app.desk, caller, params.id, body) }),
  );
}
