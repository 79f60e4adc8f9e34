import type { MatchView } from "../src/competition/views/matches.ts";
import { randomBelow, seededRandom, shuffle } from "../src/random.ts";
import type { Server } from "./server.ts";

const MINUTE = 60_000;
const TEAMS = 56;

/**
 * An arena league and its knockout, under way now: 56 teams in two arenas of four corners, with two thirds of the
 * league scored. At scale 1 it has 255 matches.
 */
export async function setUpUsualEvent(server: Server, { scale = 1, mount = "" } = {}): Promise<void> {
  const post = (path: string, body: unknown): Promise<unknown> => server.send("POST", mount + path, body);
  const random = seededRandom("usual event");
  const rounds = 16 * scale;
  const leagueMinutes = (5 * rounds * TEAMS) / 8;
  const start = Date.now() - (2 / 3) * leagueMinutes * MINUTE;
  const time = (minutes: number): string => new Date(start - (start % MINUTE) + minutes * MINUTE).toISOString();
  const codes = Array.from({ length: TEAMS }, (_, index) => `T${String(index).padStart(2, "0")}`);

  await post(
    "/entries",
    codes.map((code) => ({ code, name: `Team ${code} of Somewhere College` })),
  );
  await post("/arenas", [{ name: "A" }, { name: "B" }]);
  await post("/corners", [{}, {}, {}, {}]);
  await post("/shepherds", [{ name: "Blue" }, { name: "Green" }]);
  await post("/locations", { name: "pits", shepherd: "Blue", teams: codes });
  await post("/periods", [
    { type: "league", start_time: time(0), end_time: time(leagueMinutes) },
    { type: "knockout", start_time: time(leagueMinutes + 30), end_time: time(leagueMinutes + 300) },
  ]);
  const matches = Array.from({ length: rounds }, () => shuffle(codes, random)).flatMap((order, round) =>
    Array.from({ length: TEAMS / 4 }, (_, index) => ({
      round: round + 1,
      teams: order.slice(4 * index, 4 * index + 4),
    })),
  );
  await post("/stages", { format: "league", matches });
  await post("/stages", { format: "automatic" });

  const over = await server.send<{ matches: MatchView[] }>(
    "GET",
    `${mount}/matches?slot_end_time=..${new Date().toISOString()}`,
  );
  for (const { id, teams } of over.matches) {
    const scores = Object.fromEntries(teams.map((code) => [code, randomBelow(30, random)]));
    await server.send("PUT", `${mount}/matches/${id}/result`, { scores });
  }
}
