import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parse } from "yaml";

const MOST_WITHOUT_A_PAGE = 8;
const METHODS = ["POST", "PUT", "PATCH", "DELETE"];

const FOR_PROGRAMS: Record<string, RegExp> = {
  "FReCon's API": /^\w+ \/scouting\//,
  "several writes at once": /^POST \/batch$/,
  "what matchdesk deploy sends": /^PUT \/deployments\//,
};

/** Each of these does nothing that a page cannot do through the write that it is listed with. */
const ALIASES: Record<string, string> = {
  "PATCH /publication": "PUT /publication",
  "PUT /matches/{id}/players/{code}": "PUT /matches/{id}/line-ups/{code}",
  "PUT /pools/{pool}/predictions/{id}": "PATCH /pools/{pool}/predictions/{id}",
};

function writesOfTheApi(): string[] {
  const { paths } = parse(readFileSync("openapi.yaml", "utf8"), { maxAliasCount: -1 });
  return Object.entries<object>(paths).flatMap(([path, operations]) =>
    METHODS.filter((method) => method.toLowerCase() in operations).map((method) => `${method} ${path}`),
  );
}

/** In a template, a choice between strings stands for each of them, and any other value for one word. */
function patternOf(literal: string): RegExp {
  const parts = literal.slice(1, -1).split(/(\$\{[^}]*\})/);
  const wordsIn = (part: string) => part.match(/(?<=")\w+(?=")/g)?.join("|") ?? "[a-z-]+";
  const pieces = parts.map((part, index) => (index % 2 ? `(${wordsIn(part)})` : part.replace(/[^\w /-]/g, "\\$&")));
  return new RegExp(`^${pieces.join("")}$`);
}

/** A page names a route by its method and path, in a string or a template, since that gives the call its types. */
function sentByPages(writes: readonly string[]): Set<string> {
  const files = readdirSync("web", { recursive: true, encoding: "utf8" }).filter(
    (file) => /\.tsx?$/.test(file) && !file.endsWith("generated.ts"),
  );
  const source = files.map((file) => readFileSync(join("web", file), "utf8")).join("\n");
  const patterns = source.match(/"[A-Z]+ \/[^"\s]*"|`([A-Z]+|\$\{[^}]*\}) \/[^`\s]*`/g)?.map(patternOf) ?? [];
  return new Set(writes.filter((write) => patterns.some((pattern) => pattern.test(write))));
}

test(`at most ${MOST_WITHOUT_A_PAGE} writes, beyond those meant only for programs, have no page`, (t) => {
  const writes = writesOfTheApi();
  const sent = sentByPages(writes);
  for (const [what, pattern] of Object.entries(FOR_PROGRAMS)) {
    assert.ok(
      writes.some((write) => pattern.test(write)),
      `The API no longer has ${what}.`,
    );
  }
  for (const [alias, instead] of Object.entries(ALIASES)) {
    assert.ok(writes.includes(alias) && sent.has(instead), `${alias} is excused by ${instead}, which no page sends.`);
  }
  const without = writes.filter(
    (write) => !sent.has(write) && !ALIASES[write] && !Object.values(FOR_PROGRAMS).some((each) => each.test(write)),
  );
  t.diagnostic(`${without.length} of ${writes.length} writes have no page: ${without.join(", ")}`);
  assert.ok(without.length <= MOST_WITHOUT_A_PAGE, without.join("\n"));
});
