import crypto from "node:crypto";
import { syncBuiltinESMExports } from "node:module";
import { randomBelow, seededRandom, shuffle } from "../../src/random.ts";
import { atEnd } from "../support/at-end.ts";

/** For a longer or a different search: MATCHDESK_FUZZ_RUNS=20 MATCHDESK_FUZZ_SEED=anything npm test -- test/fuzz */
export const RUNS = Number(process.env.MATCHDESK_FUZZ_RUNS ?? 1);
export const SEED = process.env.MATCHDESK_FUZZ_SEED ?? "matchdesk";

const ODD_TEXTS = [
  ...["", " ", "\0", "a\0b", "\ud800", "\r\nX-Odd: 1", "🍕", "é\u0301\u202e", "\ufeff", "İß", "٣", "x".repeat(400)],
  ...["__proto__", "constructor", "toString", "length", "null", "NaN", "-0", "1e999", "0x10", "9".repeat(30)],
  ...["%", "%zz", "..", "a/b", "<b>&'\"", "=1+1", "$&", "(", "[", "\\", "?", "*", ",", ":", "a:b", "..5", "???"],
  ...["0000-01-01T00:00:00Z", "9999-12-31T23:59:59-23:59", "2030-02-30T10:00:00Z", "2030-06-01", "f".repeat(24)],
];
const ODD_NUMBERS = [0, -1, 1, 2, 0.5, -0.001, 65, 5000, 2 ** 31, -(2 ** 31) - 1, 2 ** 53 - 1, 1e308, -1e308, 5e-324];
const ODD_SHAPES = [null, true, false, [], {}, [[]], [null], [{}], { "": null }, JSON.parse('{"__proto__":{"a":1}}')];
const PUNCTUATION = [
  ..."\n\t\r \"'`,;:|#-&*!?[]{}<>%@\\.0",
  ": ",
  "- ",
  "---\n",
  "&a ",
  "*a",
  "<<: ",
  "!!set ",
  "\r\n",
];

/** Seeded choices, and seeded damage to text and to JSON. */
export class Dice {
  readonly #random;

  constructor(name: string) {
    this.#random = seededRandom(`${SEED} ${name}`);
  }

  below(bound: number): number {
    return randomBelow(bound, this.#random);
  }

  chance(share: number): boolean {
    return this.#random() < share;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    return shuffle(items, this.#random);
  }

  oddText(): string {
    return this.pick(ODD_TEXTS);
  }

  oddNumber(): number {
    return this.pick(ODD_NUMBERS);
  }

  oddValue(): unknown {
    return structuredClone(this.pick(this.pick<unknown[]>([ODD_TEXTS, ODD_NUMBERS, ODD_SHAPES])));
  }

  /** One to three edits: a cut, an insertion, a long repeat, or a word swapped for another. */
  damageText(original: string): string {
    let text = original;
    for (let edits = 1 + this.below(3); edits > 0; edits--) {
      const start = this.below(text.length + 1);
      const [head, tail] = [text.slice(0, start), text.slice(start)];
      const word = () => this.pick([this.oddText(), String(this.oddNumber()), this.pick(text.match(/\w+/g) ?? [""])]);
      text = this.pick([
        () => head + tail.slice(1 + this.below(20)),
        () => head + this.pick(PUNCTUATION) + tail,
        () => head + this.pick([...PUNCTUATION, tail.slice(0, 6)]).repeat(this.pick([2, 100, 20_000])) + tail,
        () => head + tail.replace(/\b\w+/, word),
        () => head + tail.replace(/\b\d+/, word),
        () => head + tail.replace(/\n.*/, (line) => line.repeat(this.pick([0, 2]))),
      ])();
    }
    return text;
  }

  damageBytes(text: string): Buffer {
    const bytes = Buffer.from(this.damageText(text), this.chance(0.9) ? "utf8" : this.pick(["utf16le", "latin1"]));
    if (this.chance(0.05)) bytes[this.below(bytes.length)] = this.below(256);
    return this.chance(0.05) ? bytes.subarray(0, this.below(bytes.length)) : bytes;
  }

  /** A copy with one part removed, repeated, made odd, or swapped for another of the same name. */
  damageJson(original: unknown): unknown {
    const root = { value: structuredClone(original) };
    const places = [...placesIn(root)];
    const [parent, key] = this.pick(places);
    const old = parent[key];
    const [otherParent] = this.pick(places.filter(([, each]) => each === key));
    const edit = this.below(6);
    if (edit === 0 && Array.isArray(parent)) parent.splice(Number(key), 1);
    else if (edit === 0) delete parent[key];
    else if (edit === 1 && Array.isArray(parent)) parent.push(structuredClone(old));
    else if (edit <= 2 && otherParent[key] !== old) parent[key] = structuredClone(otherParent[key]);
    else if (edit <= 4 && typeof old === "number") parent[key] = this.oddNumber();
    else if (edit <= 4 && typeof old === "string")
      parent[key] = this.chance(0.7) ? this.oddText() : this.damageText(old);
    else parent[key] = this.oddValue();
    return root.value;
  }
}

/** Every property and item, at any depth, as its parent and its key. */
export function* placesIn(parent) {
  for (const [key, value] of Object.entries(parent)) {
    yield [parent, key];
    if (typeof value === "object" && value !== null) yield* placesIn(value);
  }
}

/** New ids decide the order of rows, and so what is damaged. Until the test ends, they follow the seed too. */
export function seedIds(t, name: string): void {
  const dice = new Dice(`ids ${name}`);
  const { randomBytes, randomInt } = crypto;
  function use(sources) {
    Object.assign(crypto, sources);
    syncBuiltinESMExports();
  }
  use({
    randomBytes: (length) => Buffer.from(Array.from({ length }, () => dice.below(256))),
    randomInt: (least, bound) => least + dice.below(bound - least),
  });
  atEnd(t, () => use({ randomBytes, randomInt }));
}
