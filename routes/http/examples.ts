/** As much of JSON Schema as an example needs. */
export interface Schema {
  $ref?: string;
  type?: string | string[];
  example?: unknown;
  default?: unknown;
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  allOf?: Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
  propertyNames?: Schema;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  prefixItems?: Schema[];
  minItems?: number;
  pattern?: string;
  format?: string;
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
}

const ID = "5f1c0a7e9b3d42c68e01a7b4";
const TIME = "2030-06-01T09:00:00Z";

/** By the field's name. The first that fits the name and the schema is taken. */
const TEXT_BY_NAME: [RegExp, string][] = [
  [/(channel|message|user)_id$/, "1200000000000000001"],
  [/(^|_)id$/, ID],
  [/^(code|tla|winner|champion|entry|teams?)$/, "ASH"],
  [/^(slug|competition|division)$/, "main"],
  [/^stage$/, "knockout"],
  [/^(arena|group)$/, "A"],
  [/^timezone$/, "Europe/London"],
  [/^colour$/, "#ff6600"],
  [/^emoji$/, "🍋"],
  [/url$/, "https://example.org/"],
  [/(_at|^at|^time)$/, TIME],
];

/** For a field whose name says nothing, the first that its pattern takes. */
const TEXT_BY_PATTERN = [
  ID,
  "main",
  "ASH",
  "1",
  "r1",
  "09:00",
  "2030-06-01",
  TIME,
  "/",
  "0".repeat(40),
  "0".repeat(64),
];

/** How each kind of file begins. */
export const FILE_EXAMPLES: Record<string, string> = {
  "image/svg+xml": '<svg xmlns="http://www.w3.org/2000/svg" …>…</svg>',
  "text/html": "<!doctype html>…",
  "text/csv": "…,code,name,…\r\n…,ASH,Ash Rovers,…\r\n",
  "text/calendar": "BEGIN:VCALENDAR\r\nVERSION:2.0\r\n…",
  "text/event-stream": "event: ping\ndata: …\n\n",
  "text/plain": "# HELP …\n# TYPE …\n",
  "application/vnd.sqlite3": "SQLite format 3…",
  "application/xml": '<?xml version="1.0" encoding="UTF-8"?>…',
};

function textFor({ pattern, format }: Schema, name: string): string {
  const named = TEXT_BY_NAME.filter(([names]) => names.test(name)).map(([, text]) => text);
  if (!pattern) return format === "date-time" ? TIME : (named[0] ?? `Example ${name.replaceAll("_", " ")}`.trim());
  const rule = new RegExp(pattern, pattern.includes("\\p{") ? "u" : "");
  return [...named, ...TEXT_BY_PATTERN].find((text) => rule.test(text)) ?? "";
}

function numberFor({ minimum = 1, exclusiveMinimum = 0, maximum = Number.POSITIVE_INFINITY }: Schema): number {
  return Math.min(Math.max(1, minimum, exclusiveMinimum + 1), maximum);
}

/**
 * A small value that fits a schema: its required fields, and one item in each list. A schema's own `example` wins, so
 * give one to a field that this gets wrong.
 */
export function exampleOf(root: Schema, named: Record<string, Schema>): unknown {
  const open = new Set<string>();

  /** Undefined inside a schema that holds itself, so that the example ends. */
  function follow(reference: string, name: string): unknown {
    if (open.has(reference)) return undefined;
    open.add(reference);
    const value = build(named[reference.replace("#/components/schemas/", "")] ?? {}, name);
    open.delete(reference);
    return value;
  }

  function objectFor({ properties, required = [], propertyNames, additionalProperties }: Schema): object {
    if (required.length > 0) {
      const rest = typeof additionalProperties === "object" ? additionalProperties : {};
      return Object.fromEntries(required.map((key) => [key, build(properties?.[key] ?? rest, key) ?? null]));
    }
    if (properties || typeof additionalProperties !== "object") return {};
    const value = build(additionalProperties, "");
    return value === undefined ? {} : { [String(build(propertyNames ?? { type: "string" }, "code"))]: value };
  }

  function listFor({ prefixItems, items = {}, minItems }: Schema, name: string): unknown[] {
    if (prefixItems) return prefixItems.map((item) => build(item, name));
    const item = build(items, name);
    return item === undefined ? [] : Array(minItems || 1).fill(item);
  }

  function build(schema: Schema, name: string): unknown {
    const given = [schema.example, schema.const, schema.default, schema.enum?.[0]].find((each) => each !== undefined);
    if (given !== undefined) return given;
    if (schema.$ref) return follow(schema.$ref, name);
    const [choice] = schema.anyOf ?? schema.oneOf ?? [];
    if (choice) return build(choice, name);
    if (schema.allOf) return Object.assign({}, ...schema.allOf.map((part) => build(part, name)));
    switch ([schema.type].flat()[0]) {
      case "object":
        return objectFor(schema);
      case "array":
        return listFor(schema, name);
      case "string":
        return textFor(schema, name);
      case "integer":
      case "number":
        return numberFor(schema);
      case "boolean":
        return false;
      case "null":
        return null;
      default:
        return undefined;
    }
  }

  return build(root, "");
}
