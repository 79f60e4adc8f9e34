import {
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  type ParsedNode,
  parseDocument,
} from "yaml";
import { type CompstateFaults, faultIn } from "./faults.ts";
import { resolvePlain, resolveTagged, type ScalarValue } from "./yaml-scalars.ts";

export type YamlScalar = ScalarValue & { line: number; text: string };
export type YamlPair = readonly [key: YamlScalar, value: YamlNode];

/** An alias is the very node that it names. A map lists merged pairs first and keeps repeated keys: the last wins. */
export type YamlNode =
  | YamlScalar
  | { type: "seq"; line: number; items: YamlNode[] }
  | { type: "map" | "set"; line: number; pairs: YamlPair[] };

const MAX_VALUES = 200_000;
const MAX_TOKENS = 300_000;
/** Long text counts as several values, or aliases could repeat it without limit. */
const CHARACTERS_PER_VALUE = 32;
const MAX_DEPTH = 64;
/** Each line that is pushed right means reading the whole text again. */
const MAX_REREAD_CHARACTERS = 4_000_000;
/** The lexer's marks, which stand for no text. */
const [DOCUMENT, FLOW_CUT_SHORT, SCALAR] = ["\x02", "\x18", "\x1f"];
const YAML_TAG = "tag:yaml.org,2002:";
const COLLECTION_TAGS = ["seq", "map", "set", "omap", "pairs"];

/** The tags with which PyYAML writes Python's plain types. Its others build objects. */
const PYTHON_TAGS = new Map([
  ["python/none", "null"],
  ["python/bool", "bool"],
  ["python/str", "str"],
  ["python/unicode", "str"],
  ["python/bytes", "binary"],
  ["python/int", "int"],
  ["python/long", "int"],
  ["python/float", "float"],
  ["python/list", "seq"],
  ["python/tuple", "seq"],
  ["python/dict", "map"],
]);

function plainTag(written: string | undefined): string | undefined {
  const tag = written?.replace(YAML_TAG, "");
  return tag === "!" ? undefined : (PYTHON_TAGS.get(tag ?? "") ?? tag);
}

/** An item of an `!!omap` or of `!!pairs` is written as a map of one key, and read as a pair. */
function asPair(item: YamlNode): YamlNode {
  return "pairs" in item ? { type: "seq", line: item.line, items: item.pairs.flat() } : item;
}

/** Turns parsed YAML into typed nodes, counting what each alias stands for so that a small file cannot hold much. */
class Composer {
  readonly #anchors = new Map<string, { node: YamlNode; values: number; height: number }>();
  #values = 0;
  #deepest = 0;

  constructor(
    readonly file: string,
    readonly lines: LineCounter,
  ) {}

  compose(parsed: ParsedNode | null, depth: number, parentLine: number): YamlNode {
    if (!parsed) return { type: "null", text: "", line: parentLine };
    const { line } = this.lines.linePos(parsed.range[0]);
    if (isAlias(parsed)) {
      const anchored = this.#anchors.get(parsed.source);
      if (!anchored) throw this.#fault(line, `*${parsed.source} names no finished &${parsed.source} above it.`);
      this.#count(anchored.values, depth + anchored.height, line);
      return anchored.node;
    }

    const before = { values: this.#values, deepest: this.#deepest };
    this.#deepest = 0;
    this.#count(1 + (isScalar(parsed) ? Math.floor(parsed.source.length / CHARACTERS_PER_VALUE) : 0), depth, line);
    const node = this.#typed(parsed, depth, line);
    const extent = { values: this.#values - before.values, height: this.#deepest - depth };
    if (parsed.anchor) this.#anchors.set(parsed.anchor, { node, ...extent });
    this.#deepest = Math.max(this.#deepest, before.deepest);
    return node;
  }

  #typed(parsed: ParsedNode, depth: number, line: number): YamlNode {
    const tag = plainTag(parsed.tag);
    if (isScalar(parsed)) {
      const { source: text } = parsed;
      const isPlain = parsed.type === "PLAIN" || parsed.tag === "!";
      const untagged = (): ScalarValue => (isPlain ? resolvePlain(text) : { type: "str" });
      const value = tag ? resolveTagged(tag, text) : untagged();
      if (value) return { ...value, text, line };
    } else if (!tag || COLLECTION_TAGS.includes(tag)) {
      const inner = (child: ParsedNode | null): YamlNode => this.compose(child, depth + 1, line);
      if (isSeq(parsed)) {
        const items = parsed.items.map(inner);
        return { type: "seq", line, items: tag === "omap" || tag === "pairs" ? items.map(asPair) : items };
      }
      if (isMap(parsed)) {
        const pairs = parsed.items.map(({ key, value }): YamlPair => [this.#key(inner(key)), inner(value)]);
        return { type: tag === "set" ? "set" : "map", line, pairs: this.#merged(pairs) };
      }
    }
    const shown = parsed.tag?.replace(YAML_TAG, "!!");
    throw this.#fault(line, `the tag ${shown} is not allowed here: a compstate's YAML holds plain data only.`);
  }

  #key(node: YamlNode): YamlScalar {
    if ("text" in node) return node;
    throw this.#fault(node.line, "a key must be a word or a number, not a list or a map.");
  }

  #merged(pairs: readonly YamlPair[]): YamlPair[] {
    const isMerge = ([key]: YamlPair): boolean => key.type === "merge";
    // In a list of maps to merge, the earlier one wins.
    const sources = pairs.filter(isMerge).flatMap(([, from]) => (from.type === "seq" ? from.items.toReversed() : from));
    const inherited = sources.flatMap((source) => {
      if (source.type === "map") return source.pairs;
      throw this.#fault(source.line, "<< takes a map, or a list of maps.");
    });
    return [...inherited, ...pairs.filter((pair) => !isMerge(pair))];
  }

  #count(values: number, depth: number, line: number): void {
    this.#values += values;
    this.#deepest = Math.max(this.#deepest, depth);
    if (depth > MAX_DEPTH) throw this.#fault(line, `is nested more than ${MAX_DEPTH} deep.`);
    if (this.#values > MAX_VALUES)
      throw this.#fault(line, `holds over ${MAX_VALUES} values once aliases are expanded.`);
  }

  #fault(line: number, problem: string): CompstateFaults {
    return faultIn(`${this.file}:${line}`, problem);
  }
}

/** Where a [list], {map} or quoted text first goes on at an indentation too small for standard YAML. */
function underIndented(text: string): number | undefined {
  let offset = 0;
  let isPlain = false;
  for (const token of new Lexer().lex(text)) {
    if (token === FLOW_CUT_SHORT) return text.lastIndexOf("\n", offset - 1) + 1;
    if (token !== DOCUMENT && token !== SCALAR) offset += token.length;
    const isOpenQuote = !isPlain && /^["']/.test(token) && (token.length === 1 || token.at(-1) !== token[0]);
    if (isOpenQuote) return offset + (/^\s*\n/.exec(text.slice(offset))?.[0].length ?? text.length);
    isPlain = token === SCALAR;
  }
  return undefined;
}

/** Blocks nest without brackets (`- - - -`, `a: b: c:`), and the library follows them until its stack overflows. */
function documentOf(file: string, text: string, lineCounter: LineCounter): Document.Parsed {
  const options = { schema: "failsafe", resolveKnownTags: false, uniqueKeys: false, prettyErrors: false } as const;
  try {
    return parseDocument(text, { ...options, lineCounter });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw faultIn(file, `is nested too deeply: the limit is ${MAX_DEPTH} levels.`);
  }
}

function parse(
  file: string,
  text: string,
): { contents: ParsedNode | null; lines: LineCounter; error?: { at: number; why: string } } {
  const lines = new LineCounter();
  const { contents, errors } = documentOf(file, text, lines);
  const first = errors.find(({ message }) => !message.startsWith("Comments must be separated"));
  if (!first) return { contents, lines };
  const why = first.code === "MULTIPLE_DOCS" ? "it holds a second document; remove the ---" : first.message;
  return { contents, lines, error: { at: lines.linePos(first.pos[0]).line, why } };
}

/** PyYAML ignores indentation inside brackets and quotes, so such lines are pushed right until they are standard. */
function reindented(original: string): string {
  let text = original;
  for (let read = 0; read < MAX_REREAD_CHARACTERS; read += text.length) {
    const at = underIndented(text);
    if (at === undefined || at >= text.length) break;
    text = `${text.slice(0, at)}${" ".repeat(16)}${text.slice(at)}`;
  }
  return text;
}

/** To PyYAML a colon ends an alias, as in `*north: 240`. In standard YAML it is part of the name. */
function withAliasesEnded(text: string): string {
  const tokens = [...new Lexer().lex(text)];
  return tokens
    .map((token, index) => (tokens[index - 1] === SCALAR ? token : token.replace(/^(\*.+):$/, "$1 :")))
    .filter((token) => ![DOCUMENT, FLOW_CUT_SHORT, SCALAR].includes(token))
    .join("");
}

/** Lexing is many times quicker than parsing, so what is plainly too much is refused at that step. */
function checkExtent(file: string, text: string): void {
  let [tokens, brackets, line] = [0, 0, 1];
  for (const token of new Lexer().lex(text)) {
    if (token.includes("\n")) line += token.split("\n").length - 1;
    if (token === "[" || token === "{") brackets++;
    if (token === "]" || token === "}") brackets--;
    if (token === FLOW_CUT_SHORT) brackets = 0;
    if (Math.abs(brackets) > MAX_DEPTH) throw faultIn(`${file}:${line}`, `has over ${MAX_DEPTH} unmatched brackets.`);
    if (++tokens > MAX_TOKENS) throw faultIn(`${file}:${line}`, `is too long: over ${MAX_TOKENS} words and signs.`);
  }
}

/** Reads one file as PyYAML would, but builds no objects. */
export function readYaml(file: string, source: string): YamlNode {
  const text = source.replace(/\r\n?/g, "\n");
  checkExtent(file, text);
  const strict = parse(file, text);
  const lenient = strict.error ? withAliasesEnded(reindented(text)) : text;
  const { contents, lines, error } = lenient === text ? strict : parse(file, lenient);
  if (error) {
    const { at, why } = strict.error ?? error;
    throw faultIn(`${file}:${at}`, `is not valid YAML: ${why}.`);
  }
  return new Composer(file, lines).compose(contents, 0, 1);
}
