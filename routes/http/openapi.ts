import { STATUS_CODES } from "node:http";
import swagger from "@fastify/swagger";
import swaggerUi from "@fastify/swagger-ui";
import Fastify, { type FastifyInstance, type FastifySchema, type RouteOptions } from "fastify";
import { createJsonSchemaTransform, createJsonSchemaTransformObject } from "fastify-type-provider-zod";
import { VERSION } from "../../src/version.ts";
import { ErrorView } from "./errors.ts";
import { exampleOf, FILE_EXAMPLES, type Schema } from "./examples.ts";

export type OpenApiVersion = "3.0.3" | "3.1.0";

const DESCRIPTION = `A competition's routes are under \`/competitions/{slug}\`. The default competition's are also at \`/\`,
as listed here, and under \`/comp-api\`. Routes marked \`x-scope: server\` belong to no competition.

\`x-role\` is the least that a caller must be: anyone, scout, scorer or admin.
Reads honour \`If-None-Match\`. Writes honour \`If-Match\` and \`Idempotency-Key\`.`;

function describeRoute({ method, url, schema = {}, config }: RouteOptions): FastifySchema {
  const { role, scope, basic } = config ?? {};
  const schemes: Record<string, string[]>[] = [{ token: [] }, { session: [] }, ...(basic ? [{ basic: [] }] : [])];
  const access = {
    operationId: `${method} ${url === "/" ? "index" : url}`.toLowerCase().replace(/\/:/g, " by ").replace(/\W+/g, "_"),
    security: role === "anyone" ? [{}, ...schemes] : schemes,
    "x-role": role,
    "x-scope": scope ? "server" : "competition",
  };
  return { ...schema, ...access, response: { "4xx": ErrorView, ...(schema.response ?? {}) } };
}

/** Drops the named schemas that nothing refers to: each is registered twice, once for input and once for output. */
function withoutUnusedSchemas<Document extends { components?: { schemas?: object }; paths?: object }>(
  document: Document,
): Document {
  const all = new Map(Object.entries(document.components?.schemas ?? {}));
  const namesIn = (part: unknown): string[] => JSON.stringify(part).match(/(?<="#\/components\/schemas\/)\w+/g) ?? [];
  const used = new Set(namesIn(document.paths));
  for (const name of used) for (const inner of namesIn(all.get(name))) used.add(inner);
  const schemas = Object.fromEntries([...used].sort().map((name) => [name, all.get(name)]));
  return { ...document, components: { ...document.components, schemas } };
}

/** Zod states the range of a safe integer on every whole number, which tells a reader nothing. */
function withoutSafeBounds<Document>(document: Document): Document {
  const isIdle = (key: string, value: unknown): boolean =>
    (key === "minimum" && value === Number.MIN_SAFE_INTEGER) ||
    (key === "maximum" && value === Number.MAX_SAFE_INTEGER);
  return JSON.parse(JSON.stringify(document, (key, value) => (isIdle(key, value) ? undefined : value)));
}

interface Answer {
  description: string;
  content?: Record<string, { schema: Schema; example?: unknown }>;
}

/** What @fastify/swagger calls an answer whose schema has no description. */
const UNDESCRIBED = "Default Response";

/** Gives every answer a description, and every good answer an example. */
function completeAnswers<Document extends { components?: { schemas?: object }; paths?: object }>(
  document: Document,
): Document {
  const named: Record<string, Schema> = { ...document.components?.schemas };
  const operations = Object.values(document.paths ?? {}).flatMap(Object.values<{ responses: Record<string, Answer> }>);
  for (const [status, answer] of operations.flatMap(({ responses }) => Object.entries(responses))) {
    if (answer.description === UNDESCRIBED)
      answer.description = `${STATUS_CODES[status] ?? "Refused, with the cause"}.`;
    if (!status.startsWith("2")) continue;
    for (const [type, content] of Object.entries(answer.content ?? {})) {
      content.example = type === "application/json" ? exampleOf(content.schema, named) : FILE_EXAMPLES[type];
    }
  }
  return document;
}

/** A second, small server that only describes the routes. Built when first asked for, so that it costs start-up nothing. */
export async function buildReference(
  routes: readonly RouteOptions[],
  openapi: OpenApiVersion,
): Promise<FastifyInstance> {
  const reference = Fastify({ exposeHeadRoutes: false });
  reference.setValidatorCompiler(() => () => true).setSerializerCompiler(() => JSON.stringify);
  const addSchemas = createJsonSchemaTransformObject({});
  await reference.register(swagger, {
    openapi: {
      openapi,
      info: {
        title: "matchdesk",
        version: VERSION,
        description: DESCRIPTION,
        license: { name: "MIT", url: "https://opensource.org/license/mit" },
      },
      components: {
        securitySchemes: {
          token: { type: "http", scheme: "bearer" },
          session: { type: "apiKey", in: "cookie", name: "matchdesk_session" },
          basic: { type: "http", scheme: "basic", description: "Any user name, with a token as the password." },
        },
      },
    },
    transform: createJsonSchemaTransform({}),
    transformObject: (document) => completeAnswers(withoutSafeBounds(withoutUnusedSchemas(addSchemas(document)))),
  });
  await reference.register(swaggerUi, {
    routePrefix: "/docs",
    theme: { title: "matchdesk API" },
    uiConfig: { docExpansion: "none", layout: "BaseLayout", showExtensions: true, defaultModelsExpandDepth: 0 },
  });
  for (const route of routes) {
    reference.route({ method: route.method, url: route.url, schema: describeRoute(route), handler: () => undefined });
  }
  await reference.ready();
  return reference;
}
