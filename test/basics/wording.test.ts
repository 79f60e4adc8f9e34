import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parseSync } from "vite";
import { apiWordingIn } from "../support/api-wording.ts";

const ROOT = join(import.meta.dirname, "../..");

/** What no page shows: other programs' formats, the command line's imports, and lists of words to look for. */
const NOT_FOR_PAGES = new RegExp(
  [
    "generated/",
    "^src/(render|store|scouting/frecon|interop/(compstate|bracket-bot|frecon|tba|deploy))/",
    "^src/(off-thread|live/log|competition/views/match-filters|competition/looks-personal)\\.ts",
    "^src/interop/spreadsheet/entry-list/headings",
    "^routes/(batch|match-query|scouting/(errors|frecon)|http/(openapi|examples))\\.ts",
  ].join("|"),
);

const FIELD_PREFIX = /^[\w.§[\]]+: /;
const FLAG = /(?<!the server with)\s--[a-z]/;

// biome-ignore lint/suspicious/noExplicitAny: the walk goes through every kind of node
type Node = any;

/** The parts of a node that people may read, leaving out programmers' advice, the API's own documents and bugs. */
function readableParts(node: Node): Node[] {
  const name = (node.key ?? node.id ?? node.callee?.property ?? node.callee)?.name;
  if (["forPrograms", "schema", "Error"].includes(name)) return [];
  if (node.type === "CallExpression" && ["describe", "meta"].includes(name)) return [node.callee];
  if (node.type === "CallExpression" && name === "term") return node.arguments.slice(1);
  if (node.type === "ObjectExpression" && node.properties.some(({ key }: Node) => key?.name === "response")) return [];
  return Object.values(node);
}

/** Every piece of prose, with § for each value that is put into it. */
function sentencesIn(node: Node): string[] {
  if (typeof node !== "object" || node === null) return [];
  const text = node.type === "Literal" ? node.value : node.quasis?.map(({ value }: Node) => value.cooked).join("§");
  // Text laid out over several lines is a list of words to look for, or code.
  const isBlock = node.quasis?.some(({ value }: Node) => value.raw.includes("\n"));
  const own = typeof text === "string" && !isBlock && /[a-z]{2} [a-z§]/i.test(text) ? [text] : [];
  return [...own, ...readableParts(node).flatMap(sentencesIn)];
}

function faultsIn(source: string): string[] {
  return sentencesIn(parseSync("source.ts", source).program).flatMap((sentence) => {
    const text = sentence.replace(FIELD_PREFIX, "").replaceAll("[§]", "[0]");
    const found = FLAG.test(text) ? "a flag" : apiWordingIn(text);
    return found ? `${found} in "${sentence}"` : [];
  });
}

test("the search finds API wording in what people are told, and only there", () => {
  assert.deepEqual(faultsIn('throw new Conflict("It exists. Change it with PATCH.")'), [
    'a method in "It exists. Change it with PATCH."',
  ]);
  assert.equal(faultsIn('draft.announce("pool.changed", "Raised its max_predictions.")').length, 1);
  assert.equal(faultsIn('notices.push("Repeat with --force")').length, 1);
  assert.deepEqual(faultsIn('new Conflict({ message: "best_of: is fixed.", forPrograms: "Use PATCH." })'), []);
});

test("no sentence that a page can show holds API wording: that goes in forPrograms", () => {
  const files = ["src", "routes"]
    .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((file) => file.endsWith(".ts") && !NOT_FOR_PAGES.test(file));
  const faults = files.flatMap((file) =>
    faultsIn(readFileSync(join(ROOT, file), "utf8")).map((fault) => `${file}: ${fault}`),
  );
  assert.deepEqual(faults, []);
});
