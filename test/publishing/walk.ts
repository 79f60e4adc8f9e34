import assert from "node:assert/strict";
import type { TestContext } from "node:test";
import { listen } from "../live/listen.ts";
import type { TestApp } from "../support/app.ts";

/** By the name of a parameter, in a path or a query, every value that could be right. */
type Values = Record<string, string[]>;

/** These change how an answer is written, and nothing of what it holds. */
const STYLES = ["_form", "theme"];

function addressesOf(path: string, parameters, values: Values): string[] {
  let paths = [path];
  for (const [hole, name] of path.matchAll(/\{(\w+)\}/g)) {
    paths = paths.flatMap((each) => (values[name] ?? ["1"]).map((value) => each.replace(hole, value)));
  }
  const queries = parameters
    .filter((parameter) => parameter.in === "query" && !STYLES.includes(parameter.name))
    .flatMap(({ name, schema }) =>
      (values[name] ?? schema.enum ?? []).map((value) => `?${name}=${encodeURIComponent(value)}`),
    );
  return paths.flatMap((each) => ["", ...queries].map((query) => each + query));
}

/** Gives a way to read both streams and every GET that the public or a scout may use. It answers by address. */
export async function walker(t: TestContext, api: TestApp, values: Values) {
  const [address, scout] = [await api.listen(), await api.tokenFor("scout")];
  const routes = Object.entries((await api.get("/openapi.json")).paths).filter(
    ([path, { get }]) => ["anyone", "scout"].includes(get?.["x-role"]) && !["/stream", "/openapi.json"].includes(path),
  );
  const requests = routes.flatMap(([path, { get }]) =>
    addressesOf(path, get.parameters ?? [], values).map((url) => [url, get["x-role"] === "scout" ? scout : null]),
  );
  assert.ok(routes.length > 120);
  t.diagnostic(`${routes.length} routes, at ${requests.length} addresses`);

  return async () => {
    const told = new Map<string, string>();
    for (const [path, last] of [
      ["/stream", "current-delay"],
      ["/events", "ready"],
    ]) {
      const stream = await listen(t, `${address}${path}?after=0`);
      told.set(`stream ${path}`, JSON.stringify(await stream.through(last)));
      stream.close();
    }
    for (const [url, token] of requests) {
      const { status, bytes } = await api.send("GET", url, undefined, { token });
      assert.ok(status < 500, url);
      // A refusal repeats what it was asked for.
      const asked = status < 400 ? [] : decodeURIComponent(url).split(/[/?=]/).filter(Boolean);
      told.set(
        url,
        asked.reduce((text, part) => text.replaceAll(part, ""), String(bytes)),
      );
    }
    return told;
  };
}

export function sightings(told: Map<string, string>, secrets: string[]): string[] {
  return [...told].flatMap(([url, text]) =>
    secrets.filter((secret) => text.includes(secret)).map((secret) => `${url}: ${secret}`),
  );
}
