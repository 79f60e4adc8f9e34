import type { TestContext } from "node:test";
import { startApp } from "../support/app.ts";

export const [DAY_1, DAY_2] = ["2030-06-01", "2030-06-02"];

export function hours(date: string, opens = "08:00", closes = "20:00") {
  return { date, opens, closes };
}

interface Setting {
  players?: string;
  stage?: object | null;
  open?: object[];
  time?: string;
}

/** A knockout in London on the courts 1 and 2. `ids` are its matches in the order of the draw. */
export async function startCourts(t: TestContext, setting: Setting = {}) {
  const { players = "ABCD", stage = {}, open = [hours(DAY_1), hours(DAY_2)], time = "2030-01-01T00:00:00Z" } = setting;
  const api = await startApp(t, { time });
  await api.ok("PATCH", "/competitions/main", { timezone: "Europe/London" });
  const courts = ["1", "2"].map((name) => ({ name, display_name: `Court ${name}`, venue: "Park", hours: open }));
  await api.ok("POST", "/arenas", courts);
  if (players) await api.enter(...players);
  if (stage) await api.ok("POST", "/stages", { format: "single-elimination", slug: "cup", ...stage });
  const matches = async () => (await api.get("/matches")).matches;
  return {
    ...api,
    matches,
    ids: (await matches()).map(({ id }) => id),
    book: (id: string, body: object) => api.ok("PATCH", `/matches/${id}/booking`, body),
    mark: (id: string, event: string, at?: string) => api.ok("POST", `/matches/${id}/clock`, { event, at }),
    problems: async () => (await api.ok("GET", "/validation")).problems.map(({ code }) => code),
    plan: (body: object = {}) => api.ok("POST", "/order-of-play", body),
  };
}
