import assert from "node:assert/strict";
import { startApp } from "../support/app.ts";

/** A server, with FReCon's API as the admin or as the holder of a token. */
export async function startScouting(t, options?) {
  const api = await startApp(t, options);
  function client(token?: string | null) {
    const send = (method, path, body?, headers?) => api.send(method, `/scouting${path}`, body, { token, headers });
    const ok = (method, path, body?) => api.ok(method, `/scouting${path}`, body, { token });
    return {
      send,
      ok,
      get: (path) => ok("GET", path),
      make: (collection, body) => ok("POST", `/${collection}`, body),
      /** For a request that must be refused in FReCon's shape; gives its body. */
      async refused(status, error, method, path, body?) {
        const answer = await send(method, path, body);
        assert.equal(answer.status, status, JSON.stringify(answer.body));
        assert.deepEqual(Object.keys(answer.body), ["context", "errors"]);
        assert.match(answer.body.errors.join("\n"), error);
        return answer.body;
      },
    };
  }
  return { api, client, ...client() };
}

/**
 * Team 17 takes Zip to Lakeside and Zap to Hilltop; team 4242 takes Cog to Lakeside.
 * Lakeside has qm1, in which both are scouted, and qm2, in which only Cog is. Zap is scouted in Hilltop's f1m1.
 * Each object's `tag` is its name here.
 */
export async function startSeason(t, options?) {
  const scouting = await startScouting(t, options);
  const id: Record<string, string> = {};
  async function make(collection, tag, body) {
    id[tag] = (await scouting.make(collection, { tag, ...body }))._id;
  }
  await make("competitions", "lake", { name: "Lakeside", location: "Lake" });
  await make("competitions", "hill", { name: "Hilltop", location: "Hill" });
  await make("teams", "t17", { number: 17 });
  await make("teams", "t4242", { number: 4242, name: "Gearheads", location: "Town" });
  await make("matches", "qm1", { number: "qm1", competition_id: id.lake, red_score: 30, blue_score: 20 });
  await make("matches", "qm2", { number: "qm2", competition_id: id.lake });
  await make("matches", "f1m1", { number: "f1m1", competition_id: id.hill });
  for (const [robot, team, competition] of [
    ["zip", "t17", "lake"],
    ["zap", "t17", "hill"],
    ["cog", "t4242", "lake"],
  ]) {
    await make("robots", robot, { team_id: id[team], name: robot });
    await make("participations", `${robot}_in`, { robot_id: id[robot], competition_id: id[competition] });
  }
  const seen = [
    ["zip", "qm1", "r1", 3],
    ["cog", "qm1", "b1", "3"],
    ["cog", "qm2", "r2", 5],
    ["zap", "f1m1", "b3", 7],
  ];
  for (const [robot, match, position, goals] of seen) {
    const links = { match_id: id[match], participation_id: id[`${robot}_in`] };
    await make("records", `${robot}_${match}`, { ...links, position, goals, auto: { moved: robot === "cog" } });
  }
  const tags = async (path, from = scouting) =>
    [await from.get(path)]
      .flat()
      .map(({ tag }) => tag ?? "-")
      .join(" ");
  return { ...scouting, id, tags };
}
