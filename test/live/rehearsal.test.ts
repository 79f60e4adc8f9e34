import assert from "node:assert/strict";
import { test } from "node:test";
import { matchdesk, serve } from "../support/command.ts";
import { freshDatabase } from "../support/databases.ts";
import { listen } from "./listen.ts";

test("a rehearsal moves the schedule's clock but not the log's, says so, and stops with a stream open", async (t) => {
  const server = await serve(t, await freshDatabase("sqlite"), { args: ["--rehearse", "2090-06-01T10:00+01:00"] });
  assert.match(server.greeting, /Rehearsal: .*2090-06-01T09:00/);
  const { time, rehearsal } = await server.get("/clock");
  assert.match(time, /^2090-06-01T09:0/);
  assert.ok(Math.abs(Date.parse(time) - 1000 * rehearsal.offset_seconds - Date.now()) < 60_000);
  assert.match((await server.get("/current")).time, /^2090-06-01T09:0/);
  assert.doesNotMatch((await server.get("/events")).events[0].at, /^2090/);

  const stream = await listen(t, `${server.url}/events`);
  assert.deepEqual((await stream.next()).data.rehearsal, rehearsal);
  assert.equal(await server.stop(), 0);
  assert.deepEqual((await stream.next()).data, { reason: "shutdown" });
});

test("a rehearsal time that cannot be read is refused, with an example", async () => {
  const { status, stderr } = await matchdesk(await freshDatabase("sqlite"), "serve", "--rehearse", "teatime");
  assert.notEqual(status, 0);
  assert.match(stderr, /--rehearse: teatime .* such as 2030/);
});
