import { at, finish, playLeague, startArena } from "../support/arena.ts";

/** A competition in mid-event, with something of most kinds in it. */
export async function startBusyEvent(t, options = {}) {
  const api = await startArena(t, { time: at("14:02"), ...options });
  await playLeague(api);
  await finish(api, 4, (await api.get("/matches?num=4")).matches[0].teams.join(" "));
  await api.ok("POST", "/locations", { name: "pits", shepherd: "North", teams: ["AAA", "BBB"] });
  await api.ok("POST", "/delays", { seconds: 60, at: at("10:05") });
  await api.ok("POST", "/divisions", { slug: "juniors", name: "Juniors" });
  const juniors = ["J1", "J2", "J3", "J4", "J5"].map((code) => ({ code, name: code, division: "juniors" }));
  await api.ok("POST", "/entries", juniors);
  for (const format of ["double-elimination", "swiss"])
    await api.ok("POST", "/stages", { format, division: "juniors" });
  return api;
}
