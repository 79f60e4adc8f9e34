import type { TestContext } from "node:test";
import { startApp } from "../support/app.ts";

/** Codes are seeds: T1 is the best. */
export const codes = (count: number) => Array.from({ length: count }, (_, index) => `T${index + 1}`);

export const favourite = (teams) => ({ order: teams.toSorted((a, b) => a.slice(1) - b.slice(1)) });

/** A server with so many entries and these stages, and the short ways that tests have of running them. */
export async function startEvent(t: TestContext, entrants: number, ...stages: object[]) {
  const api = await startApp(t);
  await api.enter(...codes(entrants));
  for (const stage of stages) await api.ok("POST", "/stages", stage);

  const matches = async (query = "") => (await api.get(`/matches?${query}`)).matches;
  const named = async (name: string, stage?: string) => {
    const found = (await matches(stage && `stage=${stage}`)).find(({ display_name }) =>
      display_name.startsWith(`${name} (#`),
    );
    if (!found) throw new Error(`No match is called ${name}.`);
    return found;
  };
  const resultPath = async (name: string, query = "") => `/matches/${(await named(name)).id}/result${query}`;
  const standings = async (stage?: string) => (await api.get(`/standings${stage ? `?stage=${stage}` : ""}`)).standings;

  return {
    ...api,
    matches,
    named,
    resultPath,
    standings,
    teamsIn: async (name: string, stage?: string) => (await named(name, stage)).teams.join(" "),
    places: async (stage?: string) => (await standings(stage)).map(({ code, place }) => `${code}:${place}`).join(" "),
    seedsOf: async (stage: string) => (await api.get(`/stages/${stage}`)).seeds.join(" "),
    score: async (name: string, result: object) => api.ok("PUT", await resultPath(name), result),
    withdraw: (code: string) => api.ok("PATCH", `/entries/${code}`, { status: "withdrawn" }),
    /** Scores ready matches until none is left, and gives how many there were. */
    async playOut(query = "", decide = favourite) {
      let played = 0;
      for (
        let ready = await matches(`status=ready&${query}`);
        ready.length > 0;
        ready = await matches(`status=ready&${query}`)
      ) {
        for (const { id, teams } of ready) await api.ok("PUT", `/matches/${id}/result`, decide(teams.filter(Boolean)));
        played += ready.length;
      }
      return played;
    },
  };
}
