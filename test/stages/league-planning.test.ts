import assert from "node:assert/strict";
import { test } from "node:test";
import { startEvent } from "./event.ts";

const at = (time) => `2030-06-01T${time}:00Z`;

/** Slots last five minutes, so a period until 10:55 holds twelve. */
async function startVenue(t, teams, arenas, until) {
  const event = await startEvent(t, teams);
  await event.ok(
    "POST",
    "/arenas",
    [...arenas].map((name) => ({ name })),
  );
  await event.ok(
    "POST",
    "/corners",
    [0, 1, 2, 3].map((number) => ({ number })),
  );
  const period = await event.ok("POST", "/periods", {
    description: "Morning",
    start_time: at("10:00"),
    end_time: at(until),
  });
  return { ...event, period };
}

test("a league with no matches is planned to fill the periods, and reports its figures", async (t) => {
  const event = await startVenue(t, 24, "AB", "10:55");
  const { figures, random_seed } = await event.ok("POST", "/stages", { format: "league" });
  assert.deepEqual(
    [figures.slots, figures.matches, figures.appearances, figures.corner_spread],
    [12, 24, { least: 4, most: 4 }, 0],
  );
  assert.ok(figures.rest.least >= 1);
  const matches = await event.matches();
  assert.deepEqual(
    matches.slice(0, 3).map(({ num, arena }) => `${num}${arena}`),
    ["0A", "0B", "1A"],
  );

  await event.ok("DELETE", "/stages/league");
  const again = await event.ok("POST", "/stages/preview", { format: "league", random_seed });
  assert.deepEqual(
    again.matches.map(({ teams }) => teams),
    matches.map(({ teams }) => teams),
  );
});

test("a league that does not fit is refused with the nearest that does, and nothing is stored", async (t) => {
  const event = await startVenue(t, 12, "A", "10:45");
  const { details } = await event.refused(400, /Ask for 3 appearances/, "POST", "/stages", {
    format: "league",
    appearances: 4,
  });
  assert.deepEqual([details.nearest, (await event.get("/stages")).stages], [{ appearances: 3 }, []]);
  await event.refused(400, /only a league/, "POST", "/stages", { format: "swiss", appearances: 4 });
});

test("an extension keeps what was played, and leaves out those who have gone", async (t) => {
  const event = await startVenue(t, 13, "A", "11:55");
  await event.ok("POST", "/stages", { format: "league", appearances: 1 });
  await event.playOut();
  const played = await event.matches();
  await event.withdraw("T13");
  await event.ok("POST", "/stages/league/extension", { appearances: 2 });
  const matches = await event.matches();
  assert.deepEqual(matches.slice(0, played.length), played);
  assert.equal(matches.length, played.length + 6);
  assert.equal((await event.matches("team=T13")).length, 1);
});

test("a plan is taken as JSON or as the file that was saved", async (t) => {
  const event = await startVenue(t, 7, "AB", "10:05");
  await event.ok("POST", "/stages", { format: "league", plan: "# opener\n1|2|3|4|5|6|7|8" });
  const text = { headers: { "content-type": "text/plain" } };
  const extension = ["POST", "/stages/league/extension"] as const;
  await event.refused(400, /takes 2 slots, and 1 are free/, ...extension, "T1|T2|T3|T4\nT1|T2|T3|T4", text);
  await event.refused(400, /Line 1 of the plan names "#REF!"/, ...extension, "#REF!|T2|T3|T4\nT1|T2|T3|T4", text);
  await event.ok(...extension, Buffer.from("\uFEFF-|-|-|-|T7|T1|-|T2\r\n", "utf16le"), text);
  assert.deepEqual(
    (await event.matches()).map(({ num, arena, teams }) => `${num}${arena} ${teams}`),
    ["0A T1,T2,T3,T4", "0B T5,T6,T7,", "1B T7,T1,,T2"],
  );
});

test("other writes go ahead while a league is planned, and the plan allows for them", async (t) => {
  const event = await startEvent(t, 15);
  const order = [];
  const planning = event
    .ok("POST", "/stages", { format: "league", per_match: 4, appearances: 1 })
    .finally(() => order.push("planned"));
  await event.ok("PATCH", "/entries/T1", { rookie: true });
  await event.enter("LATE").then(() => order.push("entered"));
  assert.deepEqual((await planning).figures.appearances, { least: 1, most: 1 });
  assert.deepEqual([order, (await event.matches("team=LATE")).length], [["entered", "planned"], 1]);
});
