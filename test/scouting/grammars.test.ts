import assert from "node:assert/strict";
import { test } from "node:test";
import { matchNumberText, readMatchNumber } from "../../src/scouting/match-number.ts";
import { positionText, readPosition } from "../../src/scouting/position.ts";

test("match numbers are made canonical, keeping eighth-finals and capital replays", () => {
  const same = ["pm3", "qf1m2", "sf13m1", "f1m3", "fm1", "q2m5", "qf1m2r3", "ef1m2"].map((text) => [text, text]);
  const changed = { QM067: "qm67", qm5r0: "qm5", qm5r: "qm5", qm5R1: "qm5r1", "2016abc_qm12": "qm12" };
  for (const [given, text] of [...same, ...Object.entries(changed)]) {
    assert.equal(matchNumberText(readMatchNumber(given)), text);
  }
  assert.deepEqual(readMatchNumber("qf1m2r3"), { type: "quarterfinal", number: 2, round: 1, replay_number: 3 });
  assert.equal(matchNumberText(readMatchNumber({ type: "final", number: 2, round: null })), "fm2");
});

test("anything else is no match number", () => {
  const junk = ["qm0", "qf0m1", "q67", "67", 67, "qm 5", "qf1-2", "", "qm12xyz", null, [], { type: "heat", number: 1 }];
  for (const given of junk) assert.equal(readMatchNumber(given), undefined, String(given));
});

test("positions are read in either form, and nothing by accident", () => {
  const given = ["B3", "red1", "Blue_2", "RED_03", { alliance: "red", number: 1 }];
  assert.deepEqual(
    given.map((each) => positionText(readPosition(each))),
    ["b3", "r1", "b2", "r3", "r1"],
  );
  for (const junk of ["banana1", "r1x", "red 1", "r0", "r4", "r12", "red", " r1", 1])
    assert.equal(readPosition(junk), undefined);
});
