import assert from "node:assert/strict";
import { subscribe } from "node:diagnostics_channel";
import { test } from "node:test";
import { startApp } from "../support/app.ts";

/** Each route's zod schemas, which also hold the rules that JSON Schema cannot state. */
const schemas = new Map();
subscribe("fastify.initialization", ({ fastify }) => {
  fastify.addHook("onRoute", ({ method, url, schema }) => {
    for (const each of [method].flat()) {
      const name = `${each} ${url.replace(/:(\w+)/g, "{$1}")}`;
      if (!schemas.has(name)) schemas.set(name, schema);
    }
  });
});

test("every route has a summary, and each body and answer a real schema and an example that fits it", async (t) => {
  const { paths, components } = await (await startApp(t)).get("/openapi.json");
  const resolved = (schema) => (schema.$ref ? components.schemas[schema.$ref.split("/").at(-1)] : schema);
  // A body that may be null has its example in its first choice.
  const exampleIn = (schema) => resolved(schema).example ?? (schema.anyOf && exampleIn(schema.anyOf[0]));
  const faults = [];

  function check(where, content = {}, rules) {
    for (const [type, { schema, example = exampleIn(schema) }] of Object.entries(content)) {
      if (!["type", "anyOf", "oneOf", "allOf"].some((key) => key in resolved(schema)))
        faults.push(`${where}: no schema`);
      if (type.startsWith("image/") && type !== "image/svg+xml") continue;
      if (example === undefined) faults.push(`${where}: no example of ${type}`);
      else if (type === "application/json") {
        const { error } = (rules.content?.[type].schema ?? rules).safeParse(example);
        faults.push(...(error?.issues ?? []).map(({ path, message }) => `${where}: ${path.join(".")}: ${message}`));
      }
    }
  }

  for (const [path, operations] of Object.entries(paths)) {
    for (const [method, { summary, requestBody, responses }] of Object.entries(operations)) {
      const name = `${method.toUpperCase()} ${path}`;
      const { body, response } = schemas.get(name);
      if (!summary) faults.push(`${name}: no summary`);
      check(`${name} body`, requestBody?.content, body);
      const good = Object.entries(responses).filter(([status]) => status.startsWith("2"));
      if (good.length === 0) faults.push(`${name}: no answer`);
      for (const [status, { content }] of good) check(`${name} ${status}`, content, response[status]);
    }
  }
  assert.deepEqual(faults, [], `Give these an example with .meta({ example }):\n${faults.join("\n")}`);
});
