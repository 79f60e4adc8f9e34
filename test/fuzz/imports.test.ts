import assert from "node:assert/strict";
import { test } from "node:test";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { readBracketData } from "../../src/interop/bracket-data/file.ts";
import { importDump } from "../../src/interop/frecon/import.ts";
import { readDump } from "../../src/interop/frecon/read.ts";
import { readNative } from "../../src/interop/native/import.ts";
import { startSeason } from "../scouting/season.ts";
import { loadTba, tbaMatch } from "../scouting/tba.ts";
import { startApp } from "../support/app.ts";
import { Dice, RUNS, SEED, seedIds } from "./dice.ts";
import { startBusyEvent } from "./event.ts";
import { survives } from "./survives.ts";

const VIEWS = ["matches", "teams", "stages", "standings", "validation", "bracket.svg", "polls", "pools", "records"];
const actor = { name: "test" };

function differenceOf(whole: unknown, damaged: unknown): string {
  const [before, after] = [whole, damaged].map((each) => JSON.stringify(each) ?? "");
  const start = before.split("").findIndex((character, index) => character !== after[index]);
  return after.slice(Math.max(0, start - 250), start + 80);
}

/** `load` imports a document into the server, and gives the slug of a competition that it made or changed. */
async function fuzzImport(api, name: string, whole: unknown, load: (document, run: number) => Promise<string>) {
  const dice = new Dice(name);
  await load(whole, 0);
  for (let run = 1; run <= 60 * RUNS; run++) {
    const damaged = dice.damageJson(whole);
    const shown = differenceOf(whole, damaged);
    const slug = await survives(shown, () => load(damaged, run));
    for (const view of slug ? VIEWS : []) {
      const { status } = await api.send("GET", `/competitions/${slug}/${view}`);
      assert.equal(status < 500, true, `With the seed ${SEED}, /${view} failed after: ${shown}`);
    }
  }
}

test("a damaged export is refused, or imports as a competition that can be shown", async (t) => {
  seedIds(t, "export");
  const api = await startBusyEvent(t);
  await fuzzImport(api, "export", await api.ok("GET", "/export"), async (document, run) => {
    const slug = `copy-${run}`;
    await importCompetition(api.desk, actor, readNative(document), { slug });
    return slug;
  });
});

test("so is a damaged FReCon dump", async (t) => {
  seedIds(t, "dump");
  const [season, api] = [await startSeason(t), await startApp(t)];
  await fuzzImport(api, "dump", await season.get("/dump"), async (document) => {
    await api.desk.write(actor, (change) => importDump(change, readDump(document, "dump.json")));
    return "lakeside";
  });
});

test("so are damaged files from The Blue Alliance", async (t) => {
  const api = await startApp(t);
  const matches = [tbaMatch("qm1", "1 2", "3 4", 30, 20, { time: 1_709_910_000 }), tbaMatch("f1m1", "1 3", "2 4")];
  await fuzzImport(api, "tba", [matches, [{ team_number: 1, nickname: "Ones", city: "Town" }]], async (files) => {
    await loadTba(api, Array.isArray(files) ? files : [files], "main");
    return "main";
  });
});

test("damaged bracket data is read or refused", async () => {
  const whole = {
    regions: ["E", "W"].map((id) => ({ id, name: id })),
    teams: { E: ["Ash", "Elm"], W: ["Oak", "Yew"] },
    order: [1, 2],
    finalRegion: { id: "FF", name: "Final" },
    bestOf: 7,
    scoring: { standard: [10, 20] },
    locks: "2030-06-01T10:00:00Z",
  };
  readBracketData({}, whole, "It");
  const dice = new Dice("bracket data");
  for (let run = 0; run < 200 * RUNS; run++) {
    const damaged = dice.damageJson(whole);
    await survives(differenceOf(whole, damaged), () => readBracketData(dice.pick([{}, whole]), damaged, "It"));
  }
});

test("a damaged bracket string, alone or in a message, is read or refused", async (t) => {
  const api = await startApp(t);
  await api.enter(...Array.from({ length: 16 }, (_, index) => `T${index}`));
  await api.ok("POST", "/stages", { format: "single-elimination" });
  await api.ok("POST", "/pools", { slug: "office" });
  const [path, bracket] = ["/pools/office/predictions", "R184527361423121"];
  const dice = new Dice("bracket string");
  await api.ok("POST", path, { name: "Ada", bracket });
  for (let run = 0; run < 100 * RUNS; run++) {
    const body = dice.chance(0.5)
      ? { bracket: dice.damageText(bracket) }
      : { message: dice.damageText(`Go #${bracket}!`) };
    const { status } = await api.send("POST", path, { name: `Player ${run}`, ...body });
    assert.equal(status < 500, true, `With the seed ${SEED}: ${JSON.stringify(body).slice(0, 500)}`);
  }
});
