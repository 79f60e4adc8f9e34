import type { TestContext } from "node:test";
import { startApp, type TestApp } from "./app.ts";

export const CODES = ["AAA", "BBB", "CCC", "DDD", "EEE", "FFF", "GGG", "HHH"];

export const at = (time: string) => `2030-06-01T${time.length === 5 ? `${time}:00` : time}+01:00`;

/**
 * Eight teams in one arena of four corners: league matches 0 to 3 from 10:00, five minutes apart,
 * then semi-finals 4 and 5 and the final, 6, from 14:00.
 */
export async function startArena(t: TestContext, options?: Parameters<typeof startApp>[1]) {
  const api = await startApp(t, options);
  await api.enter(...CODES);
  await api.ok("POST", "/arenas", { name: "main" });
  await api.ok("POST", "/corners", [{}, {}, {}, {}]);
  await api.ok("POST", "/shepherds", { name: "North", colour: "#f00" });
  await api.ok("POST", "/periods", [
    {
      type: "league",
      description: "Morning",
      start_time: at("10:00"),
      end_time: at("10:15"),
      max_end_time: at("10:25"),
    },
    { type: "knockout", description: "Afternoon", start_time: at("14:00"), end_time: at("15:00") },
  ]);
  const draw = ["AAA BBB CCC DDD", "EEE FFF GGG HHH", "AAA BBB CCC DDD", "EEE FFF GGG HHH"];
  await api.ok("POST", "/stages", { format: "league", matches: draw.map((teams) => ({ teams: teams.split(" ") })) });
  await api.ok("POST", "/stages", { format: "automatic" });
  return api;
}

export async function matchAt(api: TestApp, num: number) {
  return (await api.get(`/matches?num=${num}`)).matches[0];
}

export async function resultPath(api: TestApp, num: number) {
  return `/matches/${(await matchAt(api, num)).id}/result`;
}

/** Scores a match so that its teams finish in this order. */
export async function finish(api: TestApp, num: number, order: string, { top = 9, query = "" } = {}) {
  const scores = Object.fromEntries(order.split(" ").map((code, index) => [code, top - 2 * index]));
  return api.ok("PUT", `${await resultPath(api, num)}${query}`, { scores });
}

/** Leaves the table as AAA, EEE, BBB, FFF, CCC, GGG, DDD, HHH. */
export async function playLeague(api: TestApp) {
  for (const num of [0, 2]) await finish(api, num, "AAA BBB CCC DDD");
  for (const num of [1, 3]) await finish(api, num, "EEE FFF GGG HHH", { top: 8 });
}

/** The hour and minute, or with seconds where there are some, at which each match's slot starts. */
export async function starts(api: TestApp, query = "") {
  const { matches } = await api.get(`/matches${query}`);
  return matches.map((match: { times: { slot: { start: string } } }) =>
    match.times.slot.start.slice(11, 19).replace(/:00$/, ""),
  );
}
