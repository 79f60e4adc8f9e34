import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import writeXlsxFile from "write-excel-file/node";
import { FIELD_LISTS, lines, shownIn } from "../entries/field-lists.ts";
import { startApp } from "../support/app.ts";
import { matchdesk } from "../support/command.ts";
import { freshDatabase, scratchFolder } from "../support/databases.ts";

function importList(url: string, contents: string | Buffer, ...flags: string[]) {
  const file = join(scratchFolder(), "list");
  writeFileSync(file, contents);
  return matchdesk(url, "import", "entries", file, ...flags);
}

test("the command reads lists as the server does, and says which columns are private", async (t) => {
  const url = await freshDatabase();
  for (const [at, list] of FIELD_LISTS.entries()) {
    const { stdout, stderr } = await importList(url, lines(list.file), "-c", `cup-${at}`);
    assert.ok(
      stdout.includes(list.private ? `Private columns: ${list.private.join(", ")}.` : "Entered"),
      stdout + stderr,
    );
  }
  const api = await startApp(t, { url });
  for (const [at, { shown }] of FIELD_LISTS.entries())
    assert.deepEqual(await shownIn(api, `/competitions/cup-${at}`), shown);
});

test("its flags choose the name column, settle a date and update in place", async (t) => {
  const url = await freshDatabase();
  const api = await startApp(t, { url });
  await api.ok("POST", "/divisions", { name: "Adults", eligibility: { age: { min: 18 } } });
  const rows = [
    ["Horse", "Owner", "Rating", "Date of birth"],
    ["Star", "Ana", 5, "03/04/1990"],
  ];
  const book = await writeXlsxFile(rows).toBuffer();
  const flags = ["--division", "adults", "--name-column", "Owner"];
  assert.match((await importList(url, book)).stderr, /"Owner", "Rating", "Date of birth".*--name-column/);
  assert.match((await importList(url, book, ...flags)).stderr, /is ambiguous.*--dates day-first/);
  assert.match((await importList(url, book, ...flags, "--dates", "day-first")).stdout, /Entered 1 in/);
  const again = lines("Horse,Owner,Rating,Date of birth / Star,Ana,6,03/04/1990 / Dusk,Bo,4,25/06/1991");
  assert.match(
    (await importList(url, again, ...flags, "--update")).stdout,
    /Updated Ana: rating\..*Entered 1 and updated 1/s,
  );
});
