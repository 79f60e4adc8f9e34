import assert from "node:assert/strict";
import { test } from "node:test";
import { startScouting, startSeason } from "./season.ts";

test("each of the 30 relationship routes reaches what FReCon's does", async (t) => {
  const { id, tags, get } = await startSeason(t);
  const expected = {
    "teams t17": {
      robots: "zip zap",
      participations: "zip_in zap_in",
      competitions: "lake hill",
      records: "zip_qm1 zap_f1m1",
      matches: "qm1 qm2 f1m1",
    },
    "robots zip": { team: "t17", participations: "zip_in", competitions: "lake", records: "zip_qm1", matches: "qm1" },
    "participations zip_in": { robot: "zip", team: "t17", competition: "lake", records: "zip_qm1", matches: "qm1 qm2" },
    "competitions lake": {
      matches: "qm1 qm2",
      participations: "zip_in cog_in",
      records: "zip_qm1 cog_qm1 cog_qm2",
      robots: "zip cog",
      teams: "t17 t4242",
    },
    "matches qm2": { competition: "lake", records: "cog_qm2", participations: "cog_in", robots: "cog", teams: "t4242" },
    "records zap_f1m1": { match: "f1m1", participation: "zap_in", competition: "hill", robot: "zap", team: "t17" },
  };
  for (const [start, relations] of Object.entries(expected)) {
    const [collection, tag] = start.split(" ");
    for (const [relation, found] of Object.entries(relations)) {
      const path = `/${collection}/${id[tag]}/${relation}`;
      assert.deepEqual([await tags(path), Array.isArray(await get(path))], [found, relation.endsWith("s")], path);
    }
  }
  assert.equal(await tags("/teams/17/played_matches"), "qm1 f1m1");
  assert.equal(await tags(`/teams/frc17/records/${id.hill}`), "zap_f1m1");
});

test("filters test attributes across models", async (t) => {
  const { id, tags, refused } = await startSeason(t);
  const expected = {
    "/teams?number=4242&_=123": "t4242",
    "/teams?number=99999999999": "",
    "/teams?name=": "t17",
    "/teams?location=__nil__": "t17",
    "/teams?number[]=17&number[]=4242": "t17 t4242",
    "/teams?number=17&number=4242": "t4242",
    "/teams?robot+name=zip": "",
    "/teams?limit=5": "",
    "/matches?number=QM01": "qm1",
    "/matches?red_score=0&competition-location=Lake": "qm2",
    "/records?match+number=qm1&position=Red1": "zip_qm1",
    "/records?participation.robot.team.number=4242": "cog_qm1 cog_qm2",
    "/records?match%20competition%20name=Hilltop": "zap_f1m1",
    "/records?team+number=17": "zip_qm1 zap_f1m1",
    "/records?goals=3": "zip_qm1 cog_qm1",
    "/records?attributes.auto.moved=true": "cog_qm1 cog_qm2",
    "/records?match_id=junk": "",
    [`/records?match_id=${id.qm1}&participation._id=${id.cog_in}`]: "cog_qm1",
    "/teams/17/robots?name=zap": "zap",
    [`/matches/${id.qm1}/records?team.name=Gearheads`]: "cog_qm1",
  };
  for (const [path, found] of Object.entries(expected)) assert.equal(await tags(path), found, path);
  for (const path of [
    "/teams?name",
    "/records?auto.goals=1",
    "/matches?number=q1",
    "/records?position=x",
    "/teams?=1",
  ]) {
    await refused(400, /filter/, "GET", path);
  }
});

test("match numbers and positions are text, unless the server or the request asks for objects", async (t) => {
  const [plain, set] = [await startSeason(t), await startSeason(t, { scoutingForm: "object" })];
  assert.equal((await plain.get(`/records/${plain.id.zip_qm1}`)).position, "r1");
  assert.deepEqual((await plain.get("/records?_form=object"))[0].position, { alliance: "red", number: 1 });
  const match = await set.get(`/records/${set.id.zap_f1m1}/match`);
  assert.deepEqual(match.number, { type: "final", round: 1, number: 1 });
  assert.deepEqual(await set.ok("PUT", `/matches/${match._id}`, match), match);
});

test("a dump lists parents first, and copies a server through bulk creates", async (t) => {
  const [source, copy] = [await startSeason(t), await startScouting(t)];
  const withoutMain = (dump) => ({ ...dump, competitions: dump.competitions.filter(({ name }) => name !== "Main") });
  const dump = withoutMain(await source.get("/dump"));
  assert.deepEqual(Object.keys(dump), ["competitions", "teams", "matches", "robots", "participations", "records"]);
  for (const [collection, objects] of Object.entries(dump)) await copy.make(collection, objects);
  assert.deepEqual(withoutMain(await copy.get("/dump")), dump);
});
