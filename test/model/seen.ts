import type { TestApp } from "../support/app.ts";

/** Every answer that an organiser goes by, as an admin gets it. */
export async function look(api: TestApp) {
  const read = (path: string) => api.ok("GET", path);
  const [{ matches }, { stages }, { entries }, { divisions }, { polls }, { pools }] = await Promise.all(
    ["/matches", "/stages", "/entries", "/divisions", "/polls", "/pools"].map(read),
  );
  const each = async (items, pathOf, key) =>
    Object.fromEntries(await Promise.all(items.map(async ({ slug }) => [slug, (await read(pathOf(slug)))[key]])));
  return {
    matches,
    stages,
    entries,
    polls,
    pools,
    tables: await each(stages, (slug) => `/standings?stage=${slug}`, "standings"),
    awards: await each(divisions, (slug) => `/awards?division=${slug}`, "awards"),
    leaderboards: await each(pools, (slug) => `/pools/${slug}/leaderboard`, "leaderboard"),
  };
}

export type Seen = Awaited<ReturnType<typeof look>>;

export const matchIn = (seen: Seen, id: string) => seen.matches.find((match) => match.id === id);
export const stageOf = (seen: Seen, match) => seen.stages.find(({ id }) => id === match.stage);
export const teamsOf = (match): string[] => match.teams.filter((code) => code !== null);
export const isOpen = ({ status }) => ["waiting", "ready", "live"].includes(status);
export const isPlayable = ({ status }) => ["ready", "live"].includes(status);
export const hasParts = (seen: Seen, match) => seen.matches.some(({ parent }) => parent === match.id);

/** Where and when each match is, by id. */
export function placesIn(seen: Seen) {
  return Object.fromEntries(seen.matches.map(({ id, arena, times }) => [id, [arena, times?.slot.start]]));
}
