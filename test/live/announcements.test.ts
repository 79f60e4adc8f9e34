import assert from "node:assert/strict";
import { test } from "node:test";
import { startApp } from "../support/app.ts";
import { listen } from "./listen.ts";

const showing = async (server, query = "") =>
  (await server.get(`/announcements/current${query}`)).announcements.map(({ text }) => text);

test("a display gets its own announcements and everybody's, the most urgent and then the newest first", async (t) => {
  const server = await startApp(t);
  const announcements = [
    { text: "Fire drill", level: "urgent" },
    { text: "Lunch" },
    { text: "Queue on the left", displays: ["staging"] },
  ];
  await server.ok("POST", "/announcements", announcements, { token: await server.tokenFor("scorer") });
  assert.deepEqual(await showing(server, "?display=staging"), ["Fire drill", "Queue on the left", "Lunch"]);
  assert.deepEqual(await showing(server, "?display=arena"), ["Fire drill", "Lunch"]);
  await server.refused(401, /scorer/, "POST", "/announcements", { text: "Free pizza" }, { token: null });
  await server.refused(400, /blank/, "POST", "/announcements", { text: " " });
});

test("an announcement ends by the clock alone, and open displays are told", async (t) => {
  const server = await startApp(t, { time: "2030-06-01T11:59:59.980Z" });
  const stream = await listen(t, `${await server.listen()}/events`);
  await stream.through("ready");
  await server.ok("POST", "/announcements", { text: "Lunch", until: "2030-06-01T13:00:00+01:00" });
  assert.deepEqual((await stream.next()).data.topics, ["announcements"]);
  assert.deepEqual(await showing(server), ["Lunch"]);
  server.setTime("2030-06-01T12:00:00Z");
  assert.deepEqual((await stream.through("tick")).at(-1).data.topics, ["announcements"]);
  assert.deepEqual(await showing(server), []);
});
