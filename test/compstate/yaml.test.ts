import assert from "node:assert/strict";
import { test } from "node:test";
import { Field } from "../../src/interop/compstate/field.ts";
import { readYaml } from "../../src/interop/compstate/yaml.ts";
import { asJson } from "../../src/interop/compstate/yaml-json.ts";
import { column, EIGHT, league, read, refusal, roster, schedule, sheet } from "./compstate.ts";

const parsed = (text) => new Field("a.yaml", readYaml("a.yaml", text));

test("unquoted text takes the type that PyYAML gives it", () => {
  const cases = [
    ["bool", true, "yes", "On", "TRUE"],
    ["bool", false, "no", "OFF", "False"],
    ["null", undefined, "null", "NULL", "~", "", "#ff0000"],
    ["str", undefined, "y", "N", "yEs", "008", "0o7", "1E3", "1e3", "1.0e3", "0-6", "14,21", "'030'", "!!str 1"],
    ["str", undefined, "2024-04-13 12:40+01:00", "2024-04-13 12:40:00+0100", "'2024-04-13 12:40:00+01:00'"],
    ["int", 24n, "030", "0x18", "0b11000", "2_4", "+24", "!!int '24'"],
    ["int", -750n, "-12:30"],
    ["float", 1500, "1.5e+3", "1_500.", "25:00.0"],
    ["timestamp", "2024-04-13T02:40:00+01:00", "2024-04-13 02:40:00 +01:00", "2024-4-13T2:40:00+1"],
    ["timestamp", "2024-04-13T12:40:00.500000+00:00", "2024-04-13 12:40:00.5Z"],
  ];
  for (const [type, value, ...texts] of cases) {
    for (const text of texts) {
      const { node } = parsed(`a: ${text}`).get("a");
      assert.deepEqual([node.type, node.value], [type, value], text);
    }
  }
});

test("the last of a repeated key wins, and a map's own keys beat merged ones", () => {
  const merged = parsed("a: &a {p: 1, q: 2}\nb: &b {p: 3, r: 4}\nc: {q: 5, <<: [*a, *b], s: 6, s: 7}").get("c");
  const values = merged.entries((key) => key.text()).map(([key, field]) => [key, field.number()]);
  assert.deepEqual(Object.fromEntries(values), { p: 1, q: 5, r: 4, s: 7 });
});

test("lists and quotes may go on at any indentation", () => {
  const file = parsed("a:\n  b: [x,\ny]# why\n  c: 'one\ntwo'\n");
  assert.equal(file.get("a").get("b").items()[1].place, "a.yaml:3: a.b[1]");
  assert.equal(file.get("a").get("c").text(), "one two");
  const games = Array.from({ length: 150 }, (_, num) => `  ${num}: [\n  x,\n  y]\n`);
  assert.equal(
    parsed(`a:\n${games.join("")}`)
      .get("a")
      .numbered().length,
    150,
  );
});

test("an alias may be a key", () => {
  assert.deepEqual(asJson(parsed("a: &k north\n*k: {*k: '*k:'}").node), { a: "north", north: { north: "*k:" } });
});

test("Python tags are refused, not run", () => {
  assert.throws(() => parsed("a: 1\nb: !!python/object/apply:builtins.len [[]]"), /a.yaml:2: the tag !!python/);
  assert.throws(() => parsed("a: !!python/name:builtins.len ''"), /plain data only/);
});

test("a small file cannot stand for a huge or endless one", () => {
  const levels = Array.from({ length: 12 }, (_, n) => `l${n + 1}: &l${n + 1} [${Array(9).fill(`*l${n}`)}]`);
  assert.throws(() => parsed(["l0: &l0 x", ...levels].join("\n")), /once aliases are expanded/);
  assert.throws(() => parsed(`a: &a ${"x".repeat(100_000)}\nb: [${Array(99).fill("*a")}]`), /aliases are expanded/);
  assert.throws(() => parsed("a: &a [*a]"), /\*a names no finished &a/);
  const chain = Array.from({ length: 99 }, (_, n) => `l${n + 1}: &l${n + 1} [*l${n}]`);
  assert.throws(() => parsed(["l0: &l0 x", ...chain].join("\n")), /nested more than 64 deep/);
  assert.throws(() => parsed("[".repeat(1_000_000)), /unmatched brackets/);
});

test("where text is meant, it is taken as written", async () => {
  const { matches, facts } = await read({
    ...roster(["OFF", "030", "NULL", "1E3"]),
    "teams.yaml": "teams:\n  off: {name: 1984, rookie: yes}\n  030: {name: No}\n  NULL: {name: }\n  1E3: {name: 1.50}",
    "league.yaml": league("OFF 030 NULL null", "1E3 null null null"),
    "schedule.yaml": schedule({ league: "{extra_spacing: [{match_numbers: 1, duration: 60}]}" }),
    ...sheet("league", 0, { OFF: 3, "030": 2, NULL: 1 }),
  });
  assert.deepEqual(column(facts.entries.all, "name"), ["1984", "No", "NULL", "1.50"]);
  assert.deepEqual(column(facts.entries.all, "rookie"), [true, false, false, false]);
  assert.equal(matches[0].teams, "OFF 030 NULL null");
  assert.deepEqual(matches[0].points, { OFF: 8, "030": 6, NULL: 4 });
  assert.equal(matches[1].time, "10:06:00");
});

test("files saved on Windows read like clean ones", async () => {
  const text = roster(EIGHT)["teams.yaml"].replace("Team AAA", "École").replaceAll("\n", "\r\n");
  const wide = Buffer.from(`\ufeff${text}`, "utf16le");
  for (const saved of [`\ufeff${text}`, wide, Buffer.from(wide).swap16(), wide.subarray(2)]) {
    assert.equal((await read({ "teams.yaml": saved })).facts.entries.all[0].name, "École");
  }
  assert.match(await refusal({ "teams.yaml": Buffer.from(text, "latin1") }), /^teams.yaml:2: .*Save the file as UTF-8/);
});

test("tags that name a plain type are read as that type", () => {
  for (const [text, value] of [
    ['!!python/str "12"', "12"],
    ["!!python/unicode 'École'", "École"],
    ["!!python/long 12", 12],
    ["!!python/float 1", 1],
    ["!!python/bool tRUE", true],
    ["!!python/none ''", null],
    ["!!python/tuple [1, 2]", [1, 2]],
    ["!!python/dict {a: 1}", { a: 1 }],
    ["!!omap [{a: 1}]", [["a", 1]]],
    ["! '12'", 12],
    ["{'<<': 1}", { "<<": 1 }],
  ]) {
    assert.deepEqual(asJson(parsed(`%YAML 1.1\n---\na: ${text}\n...\n`).get("a").node), value, text);
  }
  for (const tag of ["object:a.B {}", "object/new:str [a]", "module:os ''", "complex 1j"]) {
    assert.throws(() => parsed(`a: !!python/${tag}`), /plain data only/);
  }
});
