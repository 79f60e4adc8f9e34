import type { TestContext } from "node:test";
import { importCompetition } from "../../src/competition/actions/import.ts";
import { startApp } from "../support/app.ts";
import { incoming, tournament } from "./brackets.ts";

export const LOCK = "2030-03-01T12:00:00Z";
export const ANYONE = { token: null };
export const PREDICTIONS = "/pools/office/predictions";

export function withKey({ edit_key }: { edit_key: string }) {
  return { token: null, headers: { "x-edit-key": edit_key } };
}

/** Two regions of four, and the pool "office", a day before it locks. */
export async function startPool(t: TestContext, settings: object = {}, file: object = {}) {
  const app = await startApp(t, { time: "2030-02-28T12:00:00Z" });
  const load = (more: object = {}) =>
    importCompetition(
      app.desk,
      { name: "test" },
      incoming(tournament(["W", "E"], 4, { locks: LOCK, ...file, ...more })),
    );
  await load();
  await app.ok("POST", "/pools", { slug: "office", ...settings });
  return {
    ...app,
    load,
    predict: (name: string, bracket: string, more: object = {}) =>
      app.ok("POST", PREDICTIONS, { name, bracket, ...more }, ANYONE),
    play: (bracket: string) => app.ok("PUT", "/knockout/bracket", { bracket }),
    /** The leaderboard's columns, as the public sees them. */
    board: async (...fields: string[]) =>
      (await app.get("/pools/office/leaderboard")).leaderboard.map((row: Record<string, unknown>) =>
        fields.map((field) => row[field]),
      ),
  };
}
