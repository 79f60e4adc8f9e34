import assert from "node:assert/strict";
import { test } from "node:test";
import { startApp } from "../support/app.ts";

async function drawn(t, entrants, stage = { format: "single-elimination" }) {
  const api = await startApp(t);
  await api.enter(..."ABCDEFGHIJKLMNOP".slice(0, entrants));
  await api.ok("POST", "/stages", stage);
  async function layout(query = "") {
    const answer = await api.get(`/bracket?${query}`);
    const boxes = answer.sections.flatMap((section) => section.boxes);
    const label = (id) => boxes.find((box) => box.id === id).label;
    const named = (wires) => new Map(wires.map((wire) => [`${label(wire.from)} ${label(wire.to)}`, wire]));
    const box = Object.fromEntries(boxes.map((each) => [each.label, each]));
    return { ...answer, box, connectors: named(answer.connectors), drops: named(answer.drops) };
  }
  return { ...api, layout };
}

const isStraight = ({ path }) => /^M[\d.]+ ([\d.]+)L[\d.]+ \1$/.test(path);

test("rounds are 280 apart, first matches 80 apart, and a later match is centred on its feeders", async (t) => {
  const { box, sections, connectors } = await (await drawn(t, 4)).layout();
  assert.deepEqual(
    Object.values(box).map(({ x, y, width, height }) => [x, y, width, height]),
    [
      [24, 48, 200, 60],
      [24, 128, 200, 60],
      [304, 88, 200, 60],
    ],
  );
  assert.deepEqual(
    sections[0].rounds.map(({ name }) => name),
    ["Semi-finals", "Final"],
  );
  assert.match(connectors.get("R1-M1 R2-M1").path, /^M224 87L.*Q264 87 .*Q264 116.5 .*L304 116.5$/);
});

test("a skipped bye keeps its space, and a drop goes straight past it", async (t) => {
  const { layout } = await drawn(t, 7, { format: "double-elimination" });
  const [skipped, shown] = [await layout(), await layout("byes=show")];
  assert.deepEqual([skipped.box["W-R1-M1"], shown.box["W-R1-M1"].slots[1].name], [undefined, "Bye"]);
  assert.equal(skipped.box["W-R1-M2"].y, shown.box["W-R1-M2"].y);
  assert.ok(shown.drops.has("W-R1-M2 L-R1-M1") && skipped.drops.has("W-R1-M2 L-R2-M1"));
  assert.equal(skipped.box["L-R2-M1"].slots[1].name, "Loser of W-R1-M2");
  assert.equal((await layout("drops=false")).drops.size, 0);
});

test("a round with as many matches as the last is joined by single lines, and the grand final comes last", async (t) => {
  const { connectors, box } = await (await drawn(t, 8, { format: "double-elimination" })).layout();
  assert.ok(isStraight(connectors.get("L-R1-M1 L-R2-M1")) && isStraight(connectors.get("F-R1-M1 F-R2-M1")));
  assert.ok(!isStraight(connectors.get("L-R2-M1 L-R3-M1")));
  assert.ok(box["F-R1-M1"].x > box["L-R4-M1"].x);
});

test("two-sided puts the final between the halves, and right-to-left mirrors every box", async (t) => {
  const { layout } = await drawn(t, 8);
  const { box, connectors } = await layout("layout=two-sided");
  const columns = ["R1-M1", "R2-M1", "R3-M1", "R2-M2", "R1-M4"].map((label) => (box[label].x - 24) / 280);
  assert.deepEqual(columns, [0, 1, 2, 3, 4]);
  assert.ok(isStraight(connectors.get("R2-M1 R3-M1")) && isStraight(connectors.get("R2-M2 R3-M1")));
  const [plain, mirrored] = [await layout(), await layout("rtl=true")];
  for (const [label, each] of Object.entries(plain.box)) {
    assert.deepEqual(mirrored.box[label], { ...each, x: plain.width - each.x - each.width });
  }
});

test("a grand final that a custom graph keeps in the upper bracket is drawn after both brackets", async (t) => {
  const from = (match, place) => ({ match, place });
  const matches = [
    { key: "u", bracket: "upper", teams: ["A", "B"] },
    { key: "l", bracket: "lower", teams: [from("u", 2), "C"] },
    { key: "f", bracket: "upper", teams: [from("u", 1), from("l", 1)] },
  ];
  const brackets = [
    { name: "upper", display_name: "Upper bracket" },
    { name: "lower", display_name: "Lower bracket" },
  ];
  const { sections, box } = await (await drawn(t, 3, { format: "custom", matches, brackets })).layout();
  assert.deepEqual(
    sections.map(({ name }) => name),
    ["Upper bracket", "Lower bracket", "Finals"],
  );
  assert.ok(box["F-R1-M1"].x > box["L-R1-M1"].x);
});

test("groups are grids, a section each", async (t) => {
  const { layout, sections } = await (await drawn(t, 8, { format: "round-robin", groups: 2 })).layout();
  assert.equal(layout, "grid");
  assert.deepEqual(
    sections.map(({ name, rounds, boxes }) => [name, rounds.length, boxes.length]),
    [
      ["Group A", 3, 6],
      ["Group B", 3, 6],
    ],
  );
});

test("in a match of four, those who go on are marked, and the lines say who went", async (t) => {
  const { layout, ok, get } = await drawn(t, 8, { format: "automatic" });
  const { id } = (await layout()).box["R1-M1"];
  await ok("PUT", `/matches/${id}/result`, { scores: { A: 1, C: 4, E: 3, G: 2 } });
  const { slots, height } = (await layout()).box["R1-M1"];
  assert.deepEqual([height, slots.filter(({ won }) => won).map(({ code }) => code)], [102, ["C", "E"]]);
  assert.deepEqual(
    (await get("/bracket")).connectors.map(({ code }) => code),
    ["C", "E", null, null],
  );
});

test("react-brackets gets its rounds, with a bye named BYE and no team mistaken for one", async (t) => {
  const { ok, get } = await drawn(t, 3);
  await ok("PATCH", "/entries/B", { name: "BYE" });
  const [first, final] = (await get("/bracket/rounds")).rounds;
  assert.deepEqual(
    first.seeds.map(({ teams }) => teams.map(({ name }) => name === "BYE")),
    [
      [false, true],
      [false, false],
    ],
  );
  assert.deepEqual([final.title, final.seeds[0].sourceMatchIds], ["Final", first.seeds.map(({ id }) => id)]);
});

test("a picture follows the theme that is asked for, and bad options are refused", async (t) => {
  const { get, refused } = await drawn(t, 4);
  assert.match(await get("/bracket.svg"), /prefers-color-scheme:dark/);
  assert.doesNotMatch(await get("/bracket.svg?theme=dark"), /prefers-color-scheme|#ffffff/);
  assert.equal((await get("/bracket.svg?highlight=A")).match(/class="band"/g).length, 1);
  await refused(400, /highlight/, "GET", "/bracket.svg?highlight=Z");
  await refused(400, /box_width/, "GET", "/bracket?box_width=1e9");
  await refused(404, /no stage/, "GET", "/bracket?stage=none");
  await (await startApp(t)).refused(404, /POST \/stages/, "GET", "/bracket.svg");
});
