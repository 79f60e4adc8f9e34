import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

test("the package asks for the versions of Node that Prisma does", () => {
  const enginesOf = (path: string) => JSON.parse(read(path)).engines;
  assert.deepEqual(enginesOf("package.json"), enginesOf("node_modules/@prisma/client/package.json"));
});

test("behind nginx, pages skip the cache's lock, and nothing else waits long for it", () => {
  const config = read("deploy/nginx.conf");
  const uncached = new RegExp(/location ~ (\S+) \{/.exec(config)?.[1] ?? assert.fail("no uncached location"));
  const paths = ["/", "/ui", "/ui/live", "/ui/assets/index.js", "/matches", "/comp-api/matches", "/events"];
  assert.deepEqual(
    paths.filter((path) => !uncached.test(path)),
    ["/ui/assets/index.js", "/matches"],
  );
  assert.ok(Number(/^\s*proxy_cache_lock_timeout (\d+)ms;/m.exec(config)?.[1]) <= 100);
});

test("the systemd unit may write to each place that the manual offers for backups", () => {
  const unit = read("deploy/matchdesk.service");
  const writable = [/^WorkingDirectory=(.+)/m, /^ReadWritePaths=(.+)/m].flatMap((line) =>
    line
      .exec(unit)?.[1]
      ?.split(" ")
      .map((path) => path.replace(/^-/, "")),
  );
  const offered = /Under systemd.*?\n\n/s.exec(read("docs/deployment.md"))?.[0].match(/(?<=`)\/[^`]+/g);
  assert.deepEqual(offered?.toSorted(), writable.toSorted());
});
