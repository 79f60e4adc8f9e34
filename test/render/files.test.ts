import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "csv-parse/sync";
import { markup } from "../../src/render/markup.ts";
import { fitted } from "../../src/render/picture.ts";
import { loadTba, tbaMatch } from "../scouting/tba.ts";
import { startApp } from "../support/app.ts";
import { at, finish, matchAt, startArena } from "../support/arena.ts";

const HOSTILE = `=1+1</text><script>alert("&'")</script>\r\nEND:VEVENT;,\\\u0007 ${"🍕".repeat(30)}`;
const rowsOf = (csv) => parse(csv, { bom: true, columns: true });
const linesOf = (calendar) => calendar.replaceAll("\r\n ", "").split("\r\n");
const textOf = (html) =>
  html
    .replace(/^.*<main>/s, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/\s+/g, " ");

test("the schedule and standings download as CSV", async (t) => {
  const api = await startArena(t);
  await finish(api, 0, "BBB AAA CCC DDD");
  const schedule = rowsOf(await api.get("/schedule.csv"));
  const { start, winner, code_2, score_2 } = schedule[0];
  assert.deepEqual([schedule.length, start, winner, code_2, score_2], [7, at("10:01"), "BBB", "BBB", "9"]);
  assert.equal(rowsOf(await api.get("/schedule.csv?stage=knockout")).length, 3);
  const [top] = rowsOf(await api.get("/standings.csv?stage=league"));
  assert.deepEqual([top.place, top.code, top.game_points], ["1", "BBB", "9"]);
});

test("an alliance's members are partners, not opponents, and win together", async (t) => {
  const api = await startApp(t);
  await loadTba(api, [[tbaMatch("qm1", "1 2", "3 4", 20, 30, { time: 1_900_000_000 })]], "main");
  const summary = linesOf(await api.get("/teams/3/calendar.ics")).find((line) => line.startsWith("SUMMARY"));
  assert.match(summary, /: Team 3 & Team 4 v Team 1 & Team 2$/);
  assert.match(textOf(await api.get("/print/teams?team=3")), /With Against .* Team 4 Team 1 &\S+ Team 2/);
  assert.equal(rowsOf(await api.get("/schedule.csv"))[0].winner, "blue");
});

test("a Discord server's emoji, which is an id, is left out of a picture", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/entries", [
    { name: "Lemon", emoji: "🍋" },
    { name: "Quince", emoji: "1200000000000000002" },
  ]);
  await api.ok("POST", "/stages", { format: "single-elimination" });
  const picture = String(await api.get("/bracket.svg"));
  assert.match(picture, />🍋 Lemon<.*>Quince</s);
});

test("a delay moves a calendar's events, which keep their ids", async (t) => {
  const api = await startArena(t);
  const read = async (field) =>
    linesOf(await api.get("/teams/AAA/calendar.ics")).filter((line) => line.startsWith(field));
  const [ids, sequences] = [await read("UID"), await read("SEQUENCE")];
  assert.deepEqual(await read("DTSTART"), ["DTSTART:20300601T090100Z", "DTSTART:20300601T091100Z"]);
  await api.ok("POST", "/delays", { seconds: 90, at: at("10:05") });
  assert.deepEqual(await read("DTSTART"), ["DTSTART:20300601T090100Z", "DTSTART:20300601T091230Z"]);
  assert.deepEqual(await read("UID"), ids);
  assert.notDeepEqual(await read("SEQUENCE"), sequences);
  await api.refused(404, /no entry/, "GET", "/teams/ZZZ/calendar.ics");
});

test("a team's printout has its own matches, and a shepherd's has their own teams and the undecided matches", async (t) => {
  const api = await startArena(t);
  await api.ok("POST", "/locations", { name: "Pits", shepherd: "North", teams: ["EEE"] });
  const team = textOf(await api.get("/print/teams?team=BBB"));
  assert.match(team, /Saturday,? 1 June 09:59 10:01 Match 0 main Corner 1 AAA, CCC, DDD 10:09 10:11 Match 2/);
  assert.equal((await api.get("/print/teams")).match(/<section>/g).length, 8);
  const shepherd = textOf(await api.get("/print/shepherds?shepherd=North"));
  assert.match(shepherd, /10:06 Match 1 main EEE EEE Pits · Corner 0 .* Final \(#6\) main To be decided/);
  assert.doesNotMatch(shepherd, /Match 0|FFF/);
});

test("sheets print for the matches still to be played, with the declared fields and signatures", async (t) => {
  const api = await startArena(t);
  const fields = [{ key: "cans", label: "Cans", kind: "counter", points: 2, max: 9 }];
  await api.ok("POST", "/score-sheets", { name: "game", officials: 2, fields });
  await finish(api, 0, "AAA BBB CCC DDD");
  assert.equal((await api.get("/print/sheets?stage=league")).match(/<section>/g).length, 3);
  const sheet = textOf(await api.get(`/print/sheets?match=${(await matchAt(api, 0)).id}`));
  assert.match(sheet, /Match 0 .* Corner 3 DDD .* Cans 2 points each · at most 9 Score .* Second official/);
});

test("names stay text in every picture, page and file", async (t) => {
  const api = await startArena(t);
  await api.ok("PATCH", "/entries/AAA", { name: HOSTILE, attributes: { club: HOSTILE } });
  await api.ok("PATCH", "/competitions/main", { name: HOSTILE });
  await api.ok("PATCH", "/corners/0", { colour: 'url(http://127.0.0.1/)"><script>' });
  await api.ok("POST", "/locations", { name: "pits", display_name: HOSTILE, shepherd: "North", teams: ["AAA"] });
  for (const path of [
    "/bracket.svg?stage=league",
    "/hemicycle.svg?by=club",
    "/print/sheets",
    "/print/teams",
    "/print/shepherds",
  ]) {
    const { body, headers } = await api.send("GET", path);
    assert.ok(body.includes("&lt;script&gt;") && !/<script|url\(http/.test(body) && !body.includes("\u0007"), path);
    assert.match(headers["content-security-policy"], /default-src 'none'/);
  }
  assert.equal(rowsOf(await api.get("/schedule.csv"))[0].name_1, `'${HOSTILE}`);
  assert.ok(rowsOf(await api.get("/standings.csv?stage=league")).some(({ name }) => name === `'${HOSTILE}`));

  const calendar = await api.get("/teams/AAA/calendar.ics");
  assert.ok(calendar.split("\r\n").every((line) => Buffer.byteLength(line) <= 75 && !line.includes("\ufffd")));
  assert.equal(linesOf(calendar).filter((line) => line.startsWith("END:VEVENT")).length, 2);
  assert.ok(linesOf(calendar).some((line) => line.includes(String.raw`\nEND:VEVENT\;\,\\ `)));
});

test("markup escapes text but not markup, and a long name is cut between whole characters", () => {
  assert.equal(markup`<b>${["<", markup`<i/>`, false, 1 / 3, "\ud800"]}</b>`.text, "<b>&lt;<i/>0.33\ufffd</b>");
  assert.equal(fitted("👩‍👩‍👧".repeat(9), 4), "👩‍👩‍👧👩‍👩‍👧…");
  assert.equal(fitted("Ann", 4), "Ann");
});
