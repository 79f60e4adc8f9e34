import assert from "node:assert/strict";
import { test } from "node:test";
import { finish, startArena } from "../support/arena.ts";

const KEPT: [query: string, numbers: number[]][] = [
  ["type=knockout", [4, 5, 6]],
  ["num=2", [2]],
  ["num=%20%2B02", [2]],
  ["num=..1", [0, 1]],
  ["num=5..1_0", [5, 6]],
  ["num=1&num=2", [1]],
  ["arena=", []],
  ["arena=a..z&num=0", [0]],
  ["limit=2", [0, 1]],
  ["limit=-2", [5, 6]],
  ["limit=0", []],
  ["offset=5&limit=1", [5]],
  ["slot_start_time=2030-06-01T10:05:00%2B0100", [1]],
  ["slot_end_time=..20300601T091000Z", [0, 1]],
  ["game_start_time=2030-06-01T14:06%2B01..", [5, 6]],
  ["game_end_time=2030-06-01T09:04:00UTC", [0]],
  ["status=done", [0]],
  ["status=ready&team=AAA", [2]],
  ["stage=knockout&round=2", [6]],
  ["where=scores.ranking.AAA:1", [0]],
];

const REFUSED: [query: string, description: RegExp][] = [
  ["type=league..", /type: cannot use 'league..'/],
  ["num=1.0", /num: cannot use '1.0'/],
  ["num=..", /num: cannot use/],
  ["num=1..2..3", /num: cannot use/],
  ["num=9..3", /ends before it starts/],
  ["limit=x", /limit: must be a whole number/],
  ["limit=x&num=x", /^num:/],
  ["slot_start_time=2030-06-01T10:00:00+01:00", /%2B/],
  ["slot_start_time=2030-06-01", /needs an offset/],
  ["slot_start_time=99999999999999999999999", /slot_start_time: cannot use/],
  ["stage=nope", /GET \/stages/],
];

test("filters on /matches", async (t) => {
  const api = await startArena(t);
  await finish(api, 0, "AAA BBB CCC DDD");
  for (const [query, numbers] of KEPT) {
    const { matches, last_scored } = await api.get(`/matches?${query}`);
    assert.deepEqual([matches.map(({ num }) => num), last_scored], [numbers, 0], query);
  }
  for (const [query, description] of REFUSED) {
    assert.equal((await api.refused(400, description, "GET", `/matches?${query}`)).name, "BadRequest");
  }
  const { name, details } = await api.refused(400, /no filter colour/, "GET", "/matches?num=x&colour=red&size=1");
  assert.deepEqual([name, details], ["UnknownMatchFilter", { name: "colour" }]);
});
