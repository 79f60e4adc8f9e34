import { valuesAt } from "../../attribute-path.ts";
import { BadRequest } from "../../refusal.ts";
import { type Item, linkIn, present, type Value } from "./item.ts";
import type { Selection } from "./keepers/keeper.ts";
import { teamsNumbered } from "./keepers/teams.ts";
import { findItems, type Step, stepsOf, walk } from "./links.ts";
import { type Collection, collectionNamed, isCollection, linkTo, MODELS } from "./models.ts";
import type { Reader } from "./reader.ts";
import { readId, readTimestamp, readValue } from "./values.ts";

const MAX_FILTERS = 20;
const MAX_VALUES = 200;
const NESTED = "attributes";

/** The query's keys that are not filters: a cache buster, and the choice of form. */
const NOT_FILTERS = ["_", "_form"];

/** Holds for an item whose attribute, reached through the hops, has any of the values. Null stands for none. */
interface Filter {
  /** Singular model names. */
  hops: string[];
  attribute: string;
  /** The attribute is a dotted path into the custom attributes. */
  nested: boolean;
  values: (string | null)[];
}

interface Test {
  holds(item: Item): boolean;
  /** Finds by an index at least all the items that it holds for. */
  selection?: Selection;
}

function filterFor(key: string, texts: readonly string[]): Filter {
  const values = texts.map((text) => (text === "" || text === "__nil__" ? null : text));
  const words = key.split(/\W/);
  const start = words.findIndex((word) => isCollection(word) || !collectionNamed(word));
  const nested = words[start] === NESTED && start < words.length - 1;
  const hops = words.slice(0, nested ? start : -1);
  const attribute = key.slice(
    words.slice(0, nested ? start + 1 : -1).reduce((length, word) => length + word.length + 1, 0),
  );
  if (attribute !== "" && (start < 0 || start === hops.length)) return { hops, attribute, nested, values };
  throw new BadRequest(
    `Cannot filter by "${key.slice(0, 100)}". Give singular model names and then an attribute, as in match.number; ` +
      `for a nested value, start at ${NESTED}, as in ${NESTED}.auto.goals.`,
  );
}

/** Reads the part of an address after the `?`. A key ending in `[]` gathers its values; any other keeps its last. */
export function readFilters(query: string): Filter[] {
  const byKey = new Map<string, string[]>();
  for (const pair of query.split("&")) {
    const [name, text = ""] = [...new URLSearchParams(`&${pair}`)][0] ?? [];
    if (name === undefined || NOT_FILTERS.includes(name)) continue;
    if (!pair.includes("=")) throw new BadRequest(`The filter "${name.slice(0, 100)}" has no value. Add = and one.`);
    const key = name.replace(/\[\]$/, "");
    byKey.set(key, key === name ? [text] : [...(byKey.get(key) ?? []), text]);
    if (byKey.size > MAX_FILTERS || (byKey.get(key)?.length ?? 0) > MAX_VALUES) {
      throw new BadRequest(`Give at most ${MAX_FILTERS} filters, with at most ${MAX_VALUES} values each.`);
    }
  }
  return [...byKey].map(([key, texts]) => filterFor(key, texts));
}

/** A query is text, so `3` finds the number as well, and `true` the boolean. An array holds if any element does. */
function equalsText(value: unknown, text: string | null): boolean {
  if (text === null) return value === null || value === undefined;
  if (Array.isArray(value)) return value.some((element) => equalsText(element, text));
  if (typeof value === "number") return text.trim() !== "" && value === Number(text);
  return (typeof value === "string" || typeof value === "boolean") && String(value) === text;
}

function linkTest(field: string, ids: readonly string[]): Test {
  const wanted = new Set(ids);
  return {
    holds: (item) => wanted.has(field === "id" ? item.id : linkIn(item, field)),
    selection: { field, values: [...wanted] },
  };
}

function customTest(collection: Collection, { attribute, nested, values }: Filter): Test {
  const texts = /^(created|updated)_at$/.test(attribute) ? values.map((text) => readTimestamp(text) ?? text) : values;
  function valueIn(item: Item): unknown {
    if (!nested) return new Map(Object.entries({ ...item.fields, ...present(collection, item) })).get(attribute);
    const found = valuesAt(item.attributes, attribute);
    return found.length > 0 ? found : null;
  }
  return { holds: (item) => texts.some((text) => equalsText(valueIn(item), text)) };
}

async function ownTest(reader: Reader, collection: Collection, filter: Filter): Promise<Test> {
  const { attribute, nested, values } = filter;
  const ids = values.flatMap((text) => readId(text) ?? []);
  if (!nested && (attribute === "_id" || attribute === "id")) return linkTest("id", ids);
  const field = nested ? undefined : new Map(Object.entries(MODELS[collection].fields)).get(attribute);
  if (!field) return customTest(collection, filter);
  if (isCollection(field.type) && !values.includes(null)) return linkTest(attribute, ids);

  const wanted = values.flatMap((text): Value[] => {
    const reading = text === null ? { value: null } : readValue(field, text);
    if ("value" in reading) return [reading.value];
    // A number that is out of range is a fair question, which nothing answers.
    if (reading.fault.startsWith("must")) return [];
    throw new BadRequest(`Cannot filter by ${attribute}: "${text?.slice(0, 100)}" ${reading.fault}.`);
  });
  if (field.type !== "team_number" || wanted.includes(null)) {
    return { holds: ({ fields }) => wanted.includes(fields[attribute] ?? null) };
  }
  const numbered = await teamsNumbered(reader, wanted.map(Number));
  return linkTest(
    "id",
    numbered.map(({ id }) => id),
  );
}

/** Undefined if a hop is not from a child to its parent or grandparent. */
function stepsUp(collection: Collection, hops: readonly string[]): Step[] | undefined {
  const steps: Step[] = [];
  for (const hop of hops) {
    const from = steps.at(-1)?.to ?? collection;
    const path = MODELS[from].relations[hop];
    if (path === undefined) return undefined;
    steps.push(...stepsOf(from, path));
  }
  return steps;
}

/** Finds the ancestors that fit, and walks back down from them, so that no hop scans a large table. */
async function testFor(reader: Reader, collection: Collection, filter: Filter): Promise<Test> {
  const steps = stepsUp(collection, filter.hops);
  if (!steps) return linkTest("id", []);
  const [first, ...higher] = steps;
  if (!first) return ownTest(reader, collection, filter);
  const ancestors = await findMatching(reader, (higher.at(-1) ?? first).to, [{ ...filter, hops: [] }]);
  const back = higher.toReversed().map(({ from, to }) => ({ from: to, to: from, upward: false }));
  const parents = await walk(reader, ancestors, back);
  return linkTest(
    linkTo(first.to),
    parents.map(({ id }) => id),
  );
}

/** Those of the items, or else of the whole collection, for which every filter holds. */
export async function findMatching(
  reader: Reader,
  collection: Collection,
  filters: readonly Filter[],
  among?: readonly Item[],
): Promise<Item[]> {
  const tests: Test[] = [];
  for (const filter of filters) tests.push(await testFor(reader, collection, filter));
  const [narrowest] = tests
    .flatMap(({ selection }) => selection ?? [])
    .sort((a, b) => a.values.length - b.values.length);
  const items = among ?? (await findItems(reader, collection, narrowest));
  return items.filter((item) => tests.every((test) => test.holds(item)));
}
