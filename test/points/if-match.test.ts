import assert from "node:assert/strict";
import { test } from "node:test";
import { startCourt } from "./court.ts";

test("an ETag of the match, its score or its points is outdated by the next point", async (t) => {
  const { send, ok, refused, match, play, scoreboard } = await startCourt(t);
  await play("A");
  for (const read of ["", "/score", "/points"]) {
    const sending = { headers: { "if-match": String((await send("GET", match + read)).headers.etag) } };
    await ok("POST", `${match}/points`, { winner: "D" }, sending);
    await refused(412, /changed/, "POST", `${match}/points`, { winner: "D" }, sending);
    await refused(412, /changed/, "POST", `${match}/points/undo`, {}, sending);
    await refused(412, /changed/, "DELETE", `${match}/points`, undefined, sending);
    await refused(412, /changed/, "PUT", `${match}/result`, { winner: "A" }, sending);
  }
  assert.equal(await scoreboard(), "0-0 (15-40)");
});

test("each point's answer gives the ETag for the next, under any mount, whatever happens in other matches", async (t) => {
  const { send, match, other, play } = await startCourt(t);
  let { etag } = (await send("GET", `/comp-api${match}/score`)).headers;
  for (const path of ["points", "points", "points/undo"]) {
    await play("B", other);
    const body = path === "points" ? { winner: "A" } : {};
    const answer = await send("POST", `/comp-api${match}/${path}`, body, { headers: { "if-match": String(etag) } });
    assert.ok(answer.status < 300, JSON.stringify(answer.body));
    etag = answer.headers.etag;
  }
});
