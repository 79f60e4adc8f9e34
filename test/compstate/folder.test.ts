import assert from "node:assert/strict";
import { test } from "node:test";
import { Folder } from "../../src/interop/compstate/folder.ts";
import { PLAYED_LEAGUE, writeCompstate, writeFiles } from "./compstate.ts";

test("only the files that an import reads count as a change", () => {
  const folder = new Folder(writeCompstate());
  const marks = () => [folder.fingerprint(), folder.contentHash()];
  const clutter = [".update-pls", ".update-lock", ".git/index", "scoring/__pycache__/x.pyc", ".teams.yaml.swp"];
  let before = marks();
  writeFiles(folder.root, Object.fromEntries(clutter.map((path) => [path, "x"])));
  assert.deepEqual(marks(), before);

  for (const edit of [
    PLAYED_LEAGUE,
    { "scoring/rules/a.py": "" },
    { "teams/images/AAA.png": "" },
    { "league.yaml": undefined },
  ]) {
    writeFiles(folder.root, edit);
    assert.ok(
      marks().every((mark) => !before.includes(mark)),
      Object.keys(edit)[0],
    );
    before = marks();
  }
});

test("without git, the same files give the same state wherever they are", () => {
  const [one, other] = [new Folder(writeCompstate()), new Folder(writeCompstate())];
  assert.equal(one.head(), undefined);
  assert.match(one.contentHash(), /^[0-9a-f]{40}$/);
  assert.equal(one.contentHash(), other.contentHash());
});
