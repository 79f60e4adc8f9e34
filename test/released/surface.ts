// What a program can rely on, as lists of lines, so that a later version can be seen to have them all.
import { readFileSync } from "node:fs";
import * as draws from "../../src/draws/index.ts";
import { matchdesk } from "../support/command.ts";

/** Every field and listed value. Alternatives count alike, and a schema that contains itself is followed once. */
function fieldsOf(schema, path: string, components, within: string[] = []): string[] {
  if (typeof schema !== "object") return [];
  const inside = (part, at = path) => fieldsOf(part, at, components, within);
  if (schema.$ref) {
    const name = schema.$ref.split("/").at(-1);
    return within.includes(name) ? [] : fieldsOf(components[name], path, components, [...within, name]);
  }
  const values = schema.enum ?? ("const" in schema ? [schema.const] : []);
  return [
    ...values.map((value) => `${path} = ${value}`),
    ...[schema.anyOf, schema.oneOf, schema.allOf].flatMap((parts) => (parts ?? []).flatMap((part) => inside(part))),
    ...[schema.items, ...(schema.prefixItems ?? [])].flatMap((item) => inside(item, `${path}[]`)),
    ...inside(schema.additionalProperties, `${path}.*`),
    ...Object.entries(schema.properties ?? {}).flatMap(([key, field]) => [
      `${path}.${key}`,
      ...inside(field, `${path}.${key}`),
    ]),
  ];
}

export function apiSurface({ paths, components }): string[] {
  const fields = (schema, path) => fieldsOf(schema, path, components.schemas);
  const bodies = (content, path) =>
    Object.entries(content ?? {}).flatMap(([type, { schema }]) => [`${path} ${type}`, ...fields(schema, `${path} `)]);
  const lines = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { operationId, parameters = [], requestBody, responses }]) => {
      const route = `${method.toUpperCase()} ${path}`;
      return [
        `${route} is ${operationId}`,
        ...parameters.flatMap(({ in: where, name, schema }) => [
          `${route} ${where} ${name}`,
          ...fields(schema, `${route} ${where} ${name}`),
        ]),
        ...bodies(requestBody?.content, `${route} takes`),
        ...Object.entries(responses).flatMap(([status, { content }]) => bodies(content, `${route} ${status}`)),
      ];
    }),
  );
  return [...new Set(lines)];
}

/** Every command and flag that `--help` lists. */
export async function commandSurface(...command: string[]): Promise<string[]> {
  const { stdout } = await matchdesk("file:unused.db", ...command, "--help");
  const [usage = "", listed = ""] = stdout.split("\nCommands:\n");
  const flags = [...usage.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag);
  const names = [...listed.matchAll(/^ {2}([\w-]+)/gm)].map(([, name]) => name).filter((name) => name !== "help");
  const lines = [...flags, ...names].map((word) => ["matchdesk", ...command, word].join(" "));
  for (const name of names) lines.push(...(await commandSurface(...command, name)));
  return lines;
}

/** The package's entry points, and the functions and types that they export. */
export function librarySurface(): string[] {
  const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
  const { bin, exports } = JSON.parse(read("package.json"));
  const names = [...read("src/draws/index.ts").matchAll(/\{([^}]*)\}/g)].flatMap(
    ([, list]) => list.match(/\w+(?=\s*(,|$))/g) ?? [],
  );
  return [
    ...[...Object.keys(bin), ...Object.keys(exports)].map((name) => `package ${name}`),
    ...names.map((name) => `draws names ${name}`),
    ...Object.entries(draws).map(([name, value]) => `draws has the ${typeof value} ${name}`),
  ];
}
