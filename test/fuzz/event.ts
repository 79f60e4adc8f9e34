import { discordJob } from "../../src/worker/discord/connect.ts";
import { BOT_TOKEN, CHANNEL, StandIn } from "../polls/stand-in.ts";
import { at, finish, playLeague, startArena } from "../support/arena.ts";

const entriesIn = (division, length) =>
  Array.from({ length }, (_, index) => ({ name: `${division} ${index}`, code: `${division[0]}${index}`, division }));

/** A competition in mid-event, with something of most kinds in it. Its Discord is a stand-in on loopback. */
export async function startBusyEvent(t, options = {}) {
  const api = await startArena(t, { time: at("14:02"), ...options });
  await playLeague(api);
  await finish(api, 4, (await api.get("/matches?num=4")).matches[0].teams.join(" "));
  await api.ok("POST", "/locations", { name: "pits", shepherd: "North", teams: ["AAA", "BBB"] });
  await api.ok("POST", "/delays", { seconds: 60, at: at("10:05") });
  await api.ok("POST", "/divisions", { slug: "juniors", name: "Juniors" });
  await api.ok("POST", "/entries", entriesIn("juniors", 5));
  for (const format of ["double-elimination", "swiss"])
    await api.ok("POST", "/stages", { format, division: "juniors" });

  const discord = await StandIn.start(t, api.desk.clock.now);
  api.app.worker.add(await discordJob(api.desk, { token: BOT_TOKEN, api: discord.url }));
  const { matches } = await api.get("/matches?status=ready&stage=swiss");
  await api.ok("POST", "/polls", { channel_id: CHANNEL, hours: 1, match_id: matches[0].id });
  await api.ok("POST", "/records", { match: matches[0].id, entry: matches[0].teams[0], attributes: { goals: 3 } });

  await api.ok("POST", "/divisions", { slug: "seniors", name: "Seniors" });
  await api.ok("POST", "/entries", entriesIn("seniors", 4));
  await api.ok("POST", "/stages", { format: "single-elimination", slug: "cup", division: "seniors" });
  await api.ok("POST", "/pools", { slug: "office", stage: "cup" });
  await api.ok("POST", "/pools/office/predictions", { name: "Bo", bracket: "R122" });
  await api.ok("PUT", "/rankings/season", { name: "Season", profiles: [{ per_win: 5 }], ratings: { scale: "elo" } });
  return api;
}
