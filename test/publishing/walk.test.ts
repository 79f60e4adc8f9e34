import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import { listen } from "../live/listen.ts";
import { startApp } from "../support/app.ts";
import { at, CODES } from "../support/arena.ts";

const PRIVATE = "SECRET-PHONE";
const LATER = at("23:00");

/** A played cup with a pool on it, and something unmistakable wherever a secret could be. */
async function startSecretCup(t: TestContext) {
  const api = await startApp(t, { time: at("10:02") });
  await api.ok(
    "POST",
    "/entries",
    CODES.map((code) => ({ code, name: `Name of ${code}`, personal: { phone: PRIVATE } })),
  );
  await api.ok("POST", "/arenas", { name: "main" });
  await api.ok("POST", "/shepherds", { name: "North" });
  await api.ok("POST", "/locations", { name: "pits", shepherd: "North", teams: CODES });
  await api.ok("POST", "/periods", { start_time: at("10:01:07"), end_time: at("12:00") });
  const stage = await api.ok("POST", "/stages", { format: "single-elimination", slug: "cup", name: "SECRET-CUP" });
  await api.ok("POST", "/pools", { slug: "office", name: "Office" });
  const matches = [];
  for (const { id } of (await api.ok("GET", "/matches")).matches) {
    const [winner, loser] = (await api.ok("GET", `/matches/${id}`)).teams;
    matches.push(
      await api.ok("PUT", `/matches/${id}/result`, { scores: { [winner]: 987_650 + matches.length, [loser]: 1 } }),
    );
  }
  return { api, stage, matches, address: await api.listen() };
}

/** Every GET that needs no token, with each parameter filled with every value that could be right. */
async function everythingPublic(
  t: TestContext,
  { api, address, stage, matches }: Awaited<ReturnType<typeof startSecretCup>>,
) {
  const { team_id } = await api.ok("GET", "/entries/AAA");
  const values = {
    id: [team_id, matches[0].id, matches.at(-1).id],
    code: ["AAA"],
    stage: [stage.id, "cup"],
    slug: ["main"],
    pool: ["office"],
    name: ["pits", "North", "main"],
  };
  const told = new Map<string, string>();
  for (const [path, last] of [
    ["/stream", "current-delay"],
    ["/events", "ready"],
  ]) {
    told.set(`stream ${path}`, JSON.stringify(await (await listen(t, `${address}${path}?after=0`)).through(last)));
  }

  const paths = Object.entries((await api.get("/openapi.json")).paths).filter(
    ([, { get }]) => get?.["x-role"] === "anyone",
  );
  assert.ok(paths.length > 70);
  for (const [path] of paths.filter(([each]) => !["/stream", "/openapi.json"].includes(each))) {
    let urls = [path];
    for (const [hole, name] of path.matchAll(/\{(\w+)\}/g)) {
      urls = urls.flatMap((url) => (values[name] ?? ["1"]).map((value) => url.replace(hole, value)));
    }
    for (const url of urls.flatMap((each) => [
      each,
      `${each}?stage=cup`,
      `${each}?at=${encodeURIComponent(at("10:31:30"))}`,
    ])) {
      const { status, bytes } = await api.send("GET", url, undefined, { token: null });
      assert.ok(status < 500, url);
      // A refusal repeats what it was asked for.
      told.set(url, status < 400 ? String(bytes) : String(bytes).replace(/[0-9a-f]{24}|AAA/g, ""));
    }
  }
  return told;
}

const idsAndScores = (matches) =>
  matches.flatMap(({ id, scores }) => [id, String(Math.max(...Object.values(scores.game)))]);

const CASES = {
  "an embargo": [
    { embargo: LATER },
    ({ stage, matches }) => [stage.id, stage.name, "10:31:07", ...idsAndScores(matches)],
  ],
  "a staged competition": [
    { mode: "staged" },
    ({ stage, matches }) => [stage.id, stage.name, "Name of", '"AAA"', "10:01:07", ...idsAndScores(matches)],
  ],
  "a round limit": [
    { stages: { cup: { round_limit: 1 } } },
    ({ matches }) => ["10:31:07", ...idsAndScores(matches.slice(4))],
  ],
  "an unpublished order of play": [
    { order_of_play: { embargo: LATER } },
    () => ["10:01:07", "10:31:07", "09:01:07", "T090"],
  ],
};

for (const [name, [rules, secretsOf]] of Object.entries(CASES)) {
  test(`with ${name}, no public route or stream gives away what is hidden or private`, async (t) => {
    const cup = await startSecretCup(t);
    const secrets = secretsOf(cup);
    const before = [...(await everythingPublic(t, cup)).values()].join();
    assert.deepEqual(
      secrets.filter((secret) => !before.includes(secret)),
      [],
      "Each must show while it is published.",
    );

    await cup.api.ok("PUT", "/publication", rules);
    const leaks = [...(await everythingPublic(t, cup))].flatMap(([url, text]) =>
      [PRIVATE, ...secrets].filter((secret) => text.includes(secret)).map((secret) => `${url}: ${secret}`),
    );
    assert.deepEqual(leaks, []);
  });
}
