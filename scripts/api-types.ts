// Writes the types of the pages' client from openapi.yaml. The usual generators need TypeScript 5's compiler API.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "yaml";

interface Schema {
  $ref?: string;
  type?: string | string[];
  format?: string;
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  allOf?: Schema[];
  items?: Schema;
  prefixItems?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
}

interface Payload {
  content?: Record<string, { schema?: Schema }>;
}

interface Operation {
  parameters?: { name: string; in: string; required?: boolean; schema: Schema }[];
  requestBody?: Payload;
  responses: Record<string, Payload>;
  "x-scope"?: string;
}

interface Description {
  components: { schemas: Record<string, Schema> };
  paths: Record<string, Record<string, Operation>>;
}

const TARGET = "web/api/generated.ts";
const quote = JSON.stringify;
const FILE = "(string | Blob)";

function joined(types: string[], operator: "|" | "&"): string {
  return `(${[...new Set(types)].join(` ${operator} `)})`;
}

function objectType({ properties = {}, required = [], additionalProperties }: Schema): string {
  const fields = Object.entries(properties).map(
    ([name, schema]) => `${quote(name)}${required.includes(name) ? "" : "?"}: ${typeOf(schema)}`,
  );
  if (fields.length > 0) return `{ ${fields.join("; ")} }`;
  return `{ [key: string]: ${typeof additionalProperties === "object" ? typeOf(additionalProperties) : "unknown"} }`;
}

function typeOf(schema: Schema): string {
  const { $ref, type, allOf, prefixItems } = schema;
  const choices =
    schema.anyOf ?? schema.oneOf ?? (Array.isArray(type) && type.map((one) => ({ ...schema, type: one })));
  if ($ref) return `Schemas[${quote($ref.split("/").at(-1))}]`;
  if (schema.format === "binary") return FILE;
  if ("const" in schema) return quote(schema.const);
  if (schema.enum) return `(${schema.enum.map((value) => quote(value)).join(" | ")})`;
  if (choices) return joined(choices.map(typeOf), "|");
  if (allOf) return joined(allOf.map(typeOf), "&");
  if (type === "object") return objectType(schema);
  if (type === "array")
    return prefixItems ? `[${prefixItems.map(typeOf).join(", ")}]` : `${typeOf(schema.items ?? {})}[]`;
  return type === "integer" ? "number" : String(type ?? "unknown");
}

/** Where there is a choice of media, the pages take JSON. */
function payloadType({ content }: Payload = {}): string {
  if (!content) return "undefined";
  const json = content["application/json"]?.schema;
  return json ? typeOf(json) : FILE;
}

function parametersType({ parameters = [] }: Operation, place: string): string {
  const own = parameters.filter((parameter) => parameter.in === place);
  if (own.length === 0) return "undefined";
  return objectType({
    properties: Object.fromEntries(own.map(({ name, schema }) => [name, schema])),
    required: own.filter(({ required }) => required).map(({ name }) => name),
  });
}

function operationType(operation: Operation): string {
  const successes = Object.entries(operation.responses).filter(([status]) => status.startsWith("2"));
  const answers = successes.map(([status, payload]) => payloadType(status === "204" ? undefined : payload));
  const parts = [
    `params: ${parametersType(operation, "path")}`,
    `query: ${parametersType(operation, "query")}`,
    `body: ${payloadType(operation.requestBody)}`,
    `answer: ${answers.length > 0 ? joined(answers, "|") : "unknown"}`,
  ];
  return `{ ${parts.join("; ")} }`;
}

const { components, paths }: Description = parse(readFileSync("openapi.yaml", "utf8"), { maxAliasCount: -1 });
const operations = Object.entries(paths).flatMap(([path, methods]) =>
  Object.entries(methods)
    .filter(([, operation]) => operation.responses)
    .map(([method, operation]) => ({ path, name: `${method.toUpperCase()} ${path}`, operation })),
);
const serverWide = operations.filter(({ operation }) => operation["x-scope"] === "server").map(({ name }) => name);
const lines = [
  "// Generated from openapi.yaml by scripts/api-types.ts.",
  "export interface Schemas {",
  ...Object.entries(components.schemas).map(([name, schema]) => `  ${quote(name)}: ${typeOf(schema)};`),
  "}",
  "export interface Operations {",
  ...operations.map(({ name, operation }) => `  ${quote(name)}: ${operationType(operation)};`),
  "}",
  `export const SERVER_WIDE = new Set(${quote(serverWide)});`,
];
const text = `${lines.join("\n")}\n`;
// Another command may be reading it to see whether dist/ is up to date.
if (!existsSync(TARGET) || readFileSync(TARGET, "utf8") !== text) writeFileSync(TARGET, text);
