// Records a release for the tests beside this file. In a built checkout of that commit:
//   node --import tsx test/released/record.ts
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { startPolls } from "../polls/scene.ts";
import { startReceiver } from "../relay/receiver.ts";
import { startApp } from "../support/app.ts";
import { fillServer } from "./event.ts";
import { FIXTURES, RECORDED_AT } from "./releases.ts";
import { apiSurface, commandSurface, librarySurface } from "./surface.ts";

const READS = `entries teams divisions stages matches knockout awards arenas corners shepherds locations periods delays
  config current announcements external-points score-sheets sheets/pending court-rules order-of-play scores publication
  polls polls/settings pools pools/office/predictions pools/office/leaderboard pools/office/messages records summary`;
const SERVER_READS = "competitions directory/teams tokens webhooks follows rankings/season/list scouting/dump";

/** The server's own tables: a webhook with a delivery made and one waiting, and a competition that it follows. */
async function addOtherServers(t, databaseUrl) {
  const api = await startApp(t, { url: databaseUrl, time: RECORDED_AT, allowPrivateAddresses: true });
  await api.ok("POST", "/webhooks", { url: (await startReceiver(t, [200, 500])).url, topics: ["arena"] });
  await api.ok("POST", "/competitions/ties/arenas", [{ name: "East" }, { name: "West" }]);
  await api.app.worker.pass(api.app.worker.job("webhooks"));
  const source = await startApp(t);
  await source.enter("UP", "DOWN");
  await source.ok("POST", "/stages", { format: "single-elimination" });
  await api.ok("POST", "/follows", { url: `${await source.listen()}/competitions/main`, slug: "followed" });
  return api;
}

async function answersAt(api, paths: string[]) {
  const answers = {};
  for (const path of paths) {
    const { status, body } = await api.send("GET", path);
    if (status === 200) answers[path] = body;
  }
  return answers;
}

test("record this release", async (t) => {
  const folder = `${FIXTURES}/${execFileSync("git", ["rev-parse", "--short=7", "HEAD"], { encoding: "utf8" }).trim()}`;
  mkdirSync(folder, { recursive: true });
  const save = (name, bytes) => writeFileSync(`${folder}/${name}.gz`, gzipSync(bytes, { level: 9 }));

  const first = await startPolls(t);
  await fillServer(first);
  const api = await addOtherServers(t, first.databaseUrl);
  const [paths, exports] = [SERVER_READS.split(" ").map((path) => `/${path}`), {}];
  for (const { slug } of (await api.ok("GET", "/competitions")).competitions) {
    const mount = `/competitions/${slug}`;
    const { stages } = await api.ok("GET", `${mount}/stages`);
    const reads = [...READS.split(/\s+/), ...stages.map((stage) => `standings?stage=${stage.slug}`)];
    paths.push(...reads.map((path) => `${mount}/${path}`));
    exports[slug] = await api.ok("GET", `${mount}/export`);
  }
  save("answers.json", JSON.stringify(await answersAt(api, paths)));
  save("exports.json", JSON.stringify(exports));
  save("matchdesk.db", readFileSync(await api.desk.store.backup({ label: "release" })));

  const surface = { api: apiSurface(await api.get("/openapi.json")), commands: await commandSurface() };
  save("surface.json", JSON.stringify({ ...surface, library: librarySurface() }));
});
