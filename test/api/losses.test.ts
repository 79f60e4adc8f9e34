import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import { startApp } from "../support/app.ts";
import { playedKnockout } from "../support/played-event.ts";

async function start(t: TestContext) {
  const api = await startApp(t);
  async function lost(method: string, path: string, body?: object): Promise<string[]> {
    const { losses } = await api.ok("POST", "/batch/preview", { steps: [{ method, path, body }] });
    return losses.map(({ summary }: { summary: string }) => summary);
  }
  return { ...api, lost };
}

test("a preview of deleting a stage lists results, picks and bookings, and stores nothing", async (t) => {
  const api = await start(t);
  const { semi, other, final } = await playedKnockout(api);
  const stored = () =>
    Promise.all(["/state", "/audit", "/pools/office/predictions"].map((path) => api.ok("GET", path)));
  const before = await stored();
  assert.deepEqual(await api.lost("DELETE", "/stages/cup?cascade=clear"), [
    `3 results: ${semi.display_name}, ${other.display_name}, ${final.display_name}`,
    "3 picks in predictions: Pat",
    `1 booking of a court or a time: ${final.display_name}`,
    "3 matches",
    "1 stage: Cup",
  ]);
  assert.deepEqual(await api.lost("DELETE", "/pools/office"), ["1 prediction"]);
  assert.deepEqual(await stored(), before);
});

test("a correction loses only what it clears, and is refused in a preview as it would be for real", async (t) => {
  const api = await start(t);
  const { semi, final } = await playedKnockout(api);
  const [path, body] = [`/matches/${semi.id}/result`, { winner: "D" }];
  assert.deepEqual(await api.lost("PUT", `${path}?cascade=clear`, body), [`1 result: ${final.display_name}`]);
  assert.deepEqual(await api.lost("PUT", `${path}?cascade=swap`, body), []);
  const steps = [{ method: "PUT", path, body }];
  const { reason, message } = await api.refused(409, /cascade=clear/, "POST", "/batch/preview", { steps });
  assert.equal(reason, "played_matches");
  assert.equal(message, `${final.display_name} has been played, and would be re-seated.`);
});

test("deleting a period loses its matches' times", async (t) => {
  const { enter, ok, lost } = await start(t);
  await enter("A", "B", "C");
  const times = { start_time: "2030-06-01T10:00:00Z", end_time: "2030-06-01T12:00:00Z" };
  const { id } = await ok("POST", "/periods", { type: "knockout", description: "Finals", ...times });
  await ok("POST", "/stages", { format: "single-elimination" });
  assert.deepEqual(await lost("DELETE", `/periods/${id}`), ["2 times in the timetable"]);
});

test("a preview allows nobody more than the write would", async (t) => {
  const api = await start(t);
  await playedKnockout(api);
  const steps = [{ method: "DELETE", path: "/stages/cup?cascade=clear" }];
  await api.refused(403, /role admin/, "POST", "/batch/preview", { steps }, { token: await api.tokenFor("scorer") });
});
