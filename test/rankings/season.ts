import type { TestContext } from "node:test";
import { startApp } from "../support/app.ts";

export const TITLE_POINTS = { positions: { 1: 500, 2: 300, 4: 180 } };

/** Codes are names: P1 is the best, unless a test says otherwise. */
export const players = (count: number) => Array.from({ length: count }, (_, index) => `P${index + 1}`);

export const favourite = (teams: string[]) => ({ winner: teams.toSorted((a, b) => a.slice(1) - b.slice(1))[0] });

/** A server with a policy called `season`, on the last day of 2026. One name is one person in every competition. */
export async function startSeason(t: TestContext, policy: object, options = {}) {
  const api = await startApp(t, { time: "2026-12-31T12:00:00Z", ...options });
  const setPolicy = (rules: object) => api.ok("PUT", "/rankings/season", { name: "Season", ...rules });
  await setPolicy(policy);
  const ids = new Map<string, string>();

  async function person(name: string) {
    if (!ids.has(name)) ids.set(name, (await api.ok("POST", "/directory/teams", { name })).id);
    return { code: name, team_id: ids.get(name) };
  }

  /** An entrant is a name, a pair of names, or an entry with a name. */
  async function open(slug: string, entrants: unknown[], attributes: object = {}) {
    await api.ok("POST", "/competitions", { slug, name: slug, attributes });
    const send = (method: string, path: string, body?: unknown) => api.ok(method, `/competitions/${slug}${path}`, body);
    const entries = [];
    for (const each of entrants) {
      if (!Array.isArray(each)) entries.push({ ...(await person(each.name ?? each)), ...(each.name && each) });
      else entries.push({ code: `D${each[0].slice(1)}`, members: [await person(each[0]), await person(each[1])] });
    }
    await send("POST", "/entries", entries);

    async function playOut(decide = favourite) {
      for (;;) {
        const { matches } = await send("GET", "/matches?status=ready");
        if (matches.length === 0) return;
        for (const { id, teams } of matches) await send("PUT", `/matches/${id}/result`, decide(teams));
      }
    }
    return { send, playOut };
  }

  return {
    ...api,
    ids,
    setPolicy,
    open,
    /** A knockout, played to its end. */
    async hold(slug: string, entrants: unknown[], attributes: object = {}, decide = favourite) {
      const competition = await open(slug, entrants, attributes);
      await competition.send("POST", "/stages", { format: "single-elimination", slug: "cup" });
      await competition.playOut(decide);
      return competition;
    },
    /** The list, as "P1:500 P2:300". By default, the public's. */
    async totals(query = "", token: string | null = null) {
      const { rankings } = await api.ok("GET", `/rankings/season/list?${query}`, undefined, { token });
      return rankings.map(({ name, points }) => `${name}:${points}`).join(" ");
    },
  };
}
