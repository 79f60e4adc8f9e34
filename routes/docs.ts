import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from "fastify";
import { z } from "zod";
import { JSON_TYPE } from "./http/answers.ts";
import type { OpenApiVersion } from "./http/openapi.ts";
import type { App } from "./http/route.ts";
import { noSuchPath } from "./http/unrouted.ts";

const config = { role: "anyone", scope: "any" } as const;
/** Swagger UI styles its elements inline, and has its icons in data: addresses. */
const CONTENT_POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; base-uri 'none'; " +
  "form-action 'none'; frame-ancestors 'none'";

const Description: z.ZodType = z
  .looseObject({ openapi: z.literal("3.1.0"), info: z.looseObject({}), paths: z.looseObject({}) })
  .describe("An OpenAPI document.");

/** Register it before any other route: it describes those that come after it. */
export function docsRoutes(app: App): void {
  const routes: RouteOptions[] = [];
  const references: Partial<Record<OpenApiVersion, Promise<FastifyInstance>>> = {};

  app.addHook("onRoute", (route) => {
    if (!route.schema?.hide) routes.push({ ...route });
  });

  function referenceApp(version: OpenApiVersion): Promise<FastifyInstance> {
    references[version] ??= import("./http/openapi.ts").then(({ buildReference }) => buildReference(routes, version));
    return references[version];
  }

  async function browse(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    // Given OpenAPI 3.1, Swagger UI reads the whole document again for each route that is opened, which takes seconds.
    const { statusCode, headers, rawPayload } = await (await referenceApp("3.0.3")).inject(request.url);
    if (statusCode >= 400) throw noSuchPath(request);
    if (typeof headers.location === "string") return reply.redirect(headers.location);
    return reply
      .type(String(headers["content-type"]))
      .header("content-security-policy", CONTENT_POLICY)
      .send(rawPayload);
  }

  app.get(
    "/openapi.json",
    {
      schema: {
        tags: ["Server"],
        summary: "Read this description of the API",
        response: { 200: Description },
      },
      config,
    },
    // Serialised here, so that its keys keep their order.
    async (_, reply) => reply.type(JSON_TYPE).send(JSON.stringify((await referenceApp("3.1.0")).swagger())),
  );
  app.get("/docs", { schema: { hide: true }, config }, browse);
  app.get("/docs/*", { schema: { hide: true }, config }, browse);
}
