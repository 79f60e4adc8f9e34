import type { TestContext } from "node:test";
import { startApp } from "../support/app.ts";

/** Players are coded A1, A2…; the higher the number, the better the rating. Odd ones are women. */
function squad(code: string, size: number) {
  const members = Array.from({ length: size }, (_, index) => ({
    code: `${code}${index + 1}`,
    name: `Player ${code}${index + 1}`,
    attributes: { rating: index + 1, doubles: size - index, gender: index % 2 ? "male" : "female" },
  }));
  return { code, name: `Team ${code}`, members };
}

/** Teams of six in a stage of ties, with short ways to play the tie between A and whoever it meets first. */
export async function startTies(t: TestContext, stage: object, teams = "AB") {
  const api = await startApp(t);
  await api.ok(
    "POST",
    "/entries",
    [...teams].map((code) => squad(code, 6)),
  );
  await api.ok("POST", "/stages", { format: "single-elimination", slug: "cup", ...stage });
  const matches = async (query = "") => (await api.get(`/matches?${query}`)).matches;
  const tie = (await matches()).find((match) => match.tie && match.teams.includes("A"));
  const parts = (await matches()).filter(({ parent }) => parent === tie?.id);
  const part = (label: string) =>
    parts.find(({ sub_match: { collection, position } }) => `${collection} ${position}` === label).id;
  return {
    ...api,
    matches,
    tie,
    parts,
    part,
    play: (label: string, result: object, query = "") =>
      api.ok("PUT", `/matches/${part(label)}/result${query}`, result),
    /** Such as "2-1 live". */
    async standing() {
      const { teams, scores, partial_scores, status } = await api.get(`/matches/${tie.id}`);
      return `${teams.map((code) => (scores?.game ?? partial_scores)?.[code] ?? 0).join("-")} ${status}`;
    },
  };
}
