import type { z } from "zod";
import { lacksOffset } from "../../schedule/moment.ts";
import { CompstateFaults, faultIn, gather } from "./faults.ts";
import type { YamlNode, YamlPair } from "./yaml.ts";
import { storedTime } from "./yaml-scalars.ts";

const SHOWN_LENGTH = 60;

/** A user's text, safe to print in a terminal. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}...` : text);
}

/** A value in a YAML file that knows where it stands, so that whatever is wrong with it names file, line and key. */
export class Field {
  constructor(
    readonly file: string,
    readonly node: YamlNode,
    /** Shared by all the fields of a compstate. */
    readonly warnings = new Set<string>(),
    readonly path = "",
    readonly line = node.line,
  ) {}

  get place(): string {
    return `${this.file}:${this.line}${this.path && `: ${this.path}`}`;
  }

  get isNull(): boolean {
    return this.node.type === "null";
  }

  fault(problem: string): CompstateFaults {
    return faultIn(this.place, problem);
  }

  warn(doubt: string): void {
    this.warnings.add(`${this.place}: ${doubt}`);
  }

  /** For what SRComp loads without looking: a fault becomes a warning, which ends with its `effect`. */
  tolerate<Value>(read: (field: Field) => Value, effect: string): Value | undefined {
    try {
      return read(this);
    } catch (error) {
      if (!(error instanceof CompstateFaults)) throw error;
      this.warnings.add(`${error.faults[0]} ${effect}`);
      return undefined;
    }
  }

  /** Undefined if the key is absent, but not if it is there with no value. */
  find(key: string): Field | undefined {
    const pair = this.#pairs().findLast(([each]) => each.text === key);
    return pair && this.#child(pair)[1];
  }

  get(key: string): Field {
    const field = this.find(key);
    if (!field) throw this.fault(`the key "${key}" is missing. Add it.`);
    return field;
  }

  /** Undefined if the key is absent or null. */
  optional(key: string): Field | undefined {
    const field = this.find(key);
    return field?.isNull ? undefined : field;
  }

  /** A list's items. As in Python, anything empty is the empty list, and a set is its members. */
  items(): Field[] {
    const { node } = this;
    if (!this.truthy()) return [];
    const isSet = "pairs" in node && node.pairs.every(([, value]) => value.type === "null");
    const items = isSet ? node.pairs.map(([key]) => key) : "items" in node && node.items;
    if (!items) throw this.#expected("a list");
    return items.map((item, index) => new Field(this.file, item, this.warnings, `${this.path}[${index}]`));
  }

  /** A list of names, where one name may stand alone. */
  oneOrMore(): Field[] {
    return "text" in this.node && !this.isNull && this.node.text !== "" ? [this] : this.items();
  }

  /** A map's values, by what `keyOf` makes of their keys. A repeated key keeps its first place and its last value. */
  entries<Key>(keyOf: (key: Field) => Key): [Key, Field][] {
    const children = this.truthy() ? this.#pairs().map((pair) => this.#child(pair)) : [];
    return [...new Map(gather(children, ([key, value]): [Key, Field] => [keyOf(key), value]))];
  }

  /** The values of a map with whole numbers for keys, lowest first. */
  numbered(): [number, Field][] {
    return this.entries((key) => key.integer()).sort(([a], [b]) => a - b);
  }

  /** The text as written, whatever YAML would make of it: the team OFF is no boolean, and 030 is not 24. */
  text(): string {
    if (!("text" in this.node)) throw this.#expected("text");
    // Python 2 wrote any text that is not ASCII as bytes.
    return this.node.type === "binary" ? Buffer.from(this.node.text, "base64").toString() : this.node.text;
  }

  number(): number {
    const { node } = this;
    if (node.type === "bool") this.warn(`is ${node.text}, which counts as ${Number(node.value)}.`);
    else if (node.type !== "int" && node.type !== "float") throw this.#expected("a number");
    if (Number.isNaN(Number(node.value))) throw this.#expected("a number");
    return Number(node.value);
  }

  integer(schema?: z.ZodType<number>): number {
    if (!("value" in this.node && Number.isInteger(Number(this.node.value)))) throw this.#expected("a whole number");
    return schema ? this.check(schema, this.number()) : this.number();
  }

  /** True or false as Python would have it. */
  truthy(): boolean {
    const { node } = this;
    if ("value" in node) return Boolean(node.value);
    if ("text" in node) return node.type !== "null" && node.text !== "";
    return ("items" in node ? node.items : node.pairs).length > 0;
  }

  /** One with no UTC offset is read in `zone`. */
  time(zone: string): string {
    const example = "2030-06-01 10:00:00+01:00";
    if (this.node.type !== "timestamp") throw this.#expected(`an unquoted time with seconds, such as ${example}`);
    const time = storedTime(this.node.value, zone);
    if (!time) throw this.#expected(`a real time, as in ${example}`);
    if (lacksOffset(this.node.value)) this.warn(`has no UTC offset, so it is read in the time zone ${zone}: ${time}.`);
    return time;
  }

  /** Holds a value read from here to one of the model's own limits. */
  check<Value>(schema: z.ZodType<Value>, value: unknown): Value {
    const parsed = schema.safeParse(value);
    if (parsed.success) return parsed.data;
    const problems = parsed.error.issues.map(({ path, message }) => [...path.map(String), message].join(" "));
    throw this.fault(`${problems.join("; ")}.`);
  }

  #pairs(): YamlPair[] {
    if (!("pairs" in this.node)) throw this.#expected("a map of keys and values");
    return this.node.pairs;
  }

  #child([key, value]: YamlPair): [key: Field, value: Field] {
    const name = /^[\p{L}\p{N}_ -]{1,60}$/u.test(key.text) ? key.text : quoted(key.text);
    const path = this.path ? `${this.path}.${name}` : name;
    return [new Field(this.file, key, this.warnings, path), new Field(this.file, value, this.warnings, path, key.line)];
  }

  #expected(wanted: string): CompstateFaults {
    const { node } = this;
    const collection = node.type === "seq" ? "a list" : "a map";
    const found = "text" in node ? quoted(node.text) : collection;
    const isQuotedNumber = node.type === "str" && /^-?[1-9]\d*$|^0$/.test(node.text);
    return this.fault(
      `must be ${wanted}, but is ${this.isNull ? "empty" : found}.${isQuotedNumber ? " Remove the quotes." : ""}`,
    );
  }
}
