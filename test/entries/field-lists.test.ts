import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import { zipSync } from "fflate";
import writeXlsxFile from "write-excel-file/node";
import { dateColumn } from "../../src/interop/spreadsheet/dates.ts";
import { startApp, type TestApp } from "../support/app.ts";
import { FIELD_LISTS, KINDRED_LISTS, lines, shownIn } from "./field-lists.ts";

const CSV = { headers: { "content-type": "text/csv" } };
const XLSX = { headers: { "content-type": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet" } };

function post(api: TestApp, file: string, query = "") {
  return api.ok("POST", `/entries${query}`, lines(file), CSV);
}

function refuse(api: TestApp, message: RegExp, file: string, query = "") {
  return api.refused(400, message, "POST", `/entries${query}`, lines(file), CSV);
}

/** In a competition of its own. */
async function enterAlone(api: TestApp, file: string | Buffer) {
  const slug = `cup-${api.desk.directory.all.length}`;
  await api.ok("POST", "/competitions", { slug, name: slug });
  const answer = await api.send("POST", `/competitions/${slug}/entries`, file, CSV);
  return { ...answer.body, shown: await shownIn(api, `/competitions/${slug}`) };
}

test("lists as people keep them give the right entries, and publish nothing private", async (t) => {
  const api = await startApp(t);
  for (const list of [...FIELD_LISTS, ...KINDRED_LISTS]) {
    await t.test(list.file.slice(0, 70), async () => {
      const { shown, columns, error, notices = [] } = await enterAlone(api, lines(list.file));
      assert.deepEqual([error, shown, columns?.private], [undefined, list.shown, list.private ?? []]);
      const told = notices.filter((notice) => !notice.startsWith("Known by name")).join(" ");
      assert.match(told, list.notice ?? /^$/);
    });
  }
});

const SAVED: Record<string, (rows: string[][]) => Promise<Buffer> | Buffer> = {
  "with semicolons and CRLF": (rows) =>
    Buffer.from(stringify(rows, { delimiter: ";", record_delimiter: "\r\n", bom: true })),
  "with tabs, in UTF-16": (rows) => Buffer.from(stringify(rows, { delimiter: "\t", bom: true }), "utf16le"),
  "as a workbook": (rows) =>
    writeXlsxFile(rows.map((row) => row.map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell)))).toBuffer(),
};

for (const [how, save] of Object.entries(SAVED)) {
  test(`they are read alike when saved ${how}`, async (t) => {
    const api = await startApp(t);
    for (const { file, shown } of FIELD_LISTS) {
      assert.deepEqual((await enterAlone(api, await save(parse(lines(file))))).shown, shown, file);
    }
  });
}

test("a workbook's numbers and dates are exact, its list is found among its sheets, and its size is limited", async (t) => {
  const api = await startApp(t);
  const born = { value: new Date("2014-04-03"), type: Date, format: "mm/dd/yyyy" };
  const book = await writeXlsxFile([
    { sheet: "Notes", data: [["Fill in the next sheet"]] },
    {
      sheet: "Entries",
      data: [
        ["Name", "Rating", "Born"],
        ["Ana", 2.125, born],
      ],
    },
  ]).toBuffer();
  const { entries, notices } = await api.ok("POST", "/entries", book, XLSX);
  assert.deepEqual([entries[0].attributes.rating, entries[0].personal.birth_date], [2.125, "2014-04-03"]);
  assert.deepEqual(notices.length, 1);
  assert.match(notices[0], /Only the sheet "Entries" was read, and not "Notes"/);
  await api.refused(400, /no sheet "Other".* "Notes", "Entries"/, "POST", "/entries?sheet=Other", book, XLSX);

  const zipped = (part: Uint8Array) => Buffer.from(zipSync({ "xl/worksheets/sheet1.xml": part }, { level: 1 }));
  await api.refused(400, /limit of 32 MiB/, "POST", "/entries", zipped(new Uint8Array(33 * 2 ** 20)), XLSX);
  await api.refused(
    400,
    /limit of 2000000 cells/,
    "POST",
    "/entries",
    zipped(Buffer.from('<c r="XFD900000"><v>1</v></c>')),
    XLSX,
  );
  await api.refused(400, /is damaged/, "POST", "/entries", book.subarray(0, 300), XLSX);
});

test("dates are judged by their whole column", () => {
  const read = (...cells: string[]) => cells.map(dateColumn("Born", cells, undefined, 2030)).map(String);
  assert.deepEqual(read("25/06/2014", "03/04/2014"), ["2014-06-25", "2014-04-03"]);
  assert.deepEqual(read("6/25/14", "3/4/99"), ["2014-06-25", "1999-03-04"]);
  assert.deepEqual(read("03/04/2014", "05/05/2014", "31/02/2014x"), ["2014-04-03,2014-03-04", "2014-05-05", ""]);
  assert.deepEqual(read("25/06/2014", "06/25/2014", "03/04/2014").at(-1), "2014-04-03,2014-03-04");
  const april = [
    "03.04.2014",
    "3. April 2014",
    "3 avr. 2014",
    "3 de abril de 2014",
    "April 3rd, 2014",
    "03-Apr-14",
    "41732",
    "2014/4/3 0:00",
  ];
  assert.deepEqual(new Set(read(...april)), new Set(["2014-04-03"]));
});

test("an age limit reads a birth date, and refuses one that is ambiguous", async (t) => {
  const api = await startApp(t, { time: "2030-06-01T10:00:00Z" });
  await api.ok("POST", "/divisions", { name: "Under 18", slug: "u18", eligibility: { age: "U18" } });
  const { entries } = await post(api, "Name,Date of birth / Ana,25/06/2014", "?division=u18");
  assert.equal(entries[0].personal.birth_date, "2014-06-25");
  await refuse(
    api,
    /line 2: .*"03\/04\/2014" is ambiguous.*--dates day-first/,
    "Name,Date of birth / Bo,03/04/2014",
    "?division=u18",
  );
  const settled = await post(api, "Name,Date of birth,Division / Bo,03/04/2014,Under 18", "?dates=month-first");
  assert.equal(settled.entries[0].personal.birth_date, "2014-03-04");
});

test("a team's number is its code, and finds it in the directory", async (t) => {
  const api = await startApp(t);
  const [first] = (await post(api, "Team Number,Team Name / 254,Gears")).entries;
  const [second] = (await enterAlone(api, "Team #\n254")).entries;
  assert.deepEqual([first.code, second.code, second.name, second.team_id], ["254", "254", "Gears", first.team_id]);
  assert.equal((await api.get(`/directory/teams/${first.team_id}`)).number, 254);
});

test("when the name column cannot be told, the message lists the headings and how to choose", async (t) => {
  const api = await startApp(t);
  const file = "Owner,Horse / Ana,Star / Bo,Dusk";
  await refuse(api, /^(?!.*emoji).*"Owner", "Horse".*\?name_column=HEADING.*--name-column/, file);
  await refuse(api, /no column "Pony"/, file, "?name_column=Pony");
  await refuse(api, /line 2: .* names are public/, "Ana / Bo 0700 900001");
  assert.deepEqual((await post(api, file, "?name_column=horse&column=Owner:private")).columns, {
    public: ["Horse"],
    private: ["Owner"],
  });
  assert.deepEqual(await shownIn(api), ["Star", "Dusk"]);
});

test("a sheet sent again updates in place", async (t) => {
  const api = await startApp(t);
  const [ana] = (await post(api, "Name,Rating,Club / Ana,1500,North / Bo,1400,South")).entries;
  const again = "Name,Rating,Club / Ana,1550,North / Bo,1400,South / Cy,1300,";
  await refuse(api, /Ana is already entered.*duplicates=update.*--update/, again);
  const { entries, updated, notices } = await post(api, again, "?duplicates=update");
  assert.deepEqual([entries.map(({ name }) => name), updated.map(({ id }) => id)], [["Cy"], [ana.id]]);
  assert.deepEqual([updated[0].attributes.rating, notices], [1550, ["Updated Ana: rating."]]);
  const { revision } = api.desk.directory;
  await post(api, again, "?duplicates=update");
  assert.equal(api.desk.directory.revision, revision);

  await post(api, "Seed,Name,Club,Rating / 2,Ana,North, / 1,Ana,West, / 3,Bo,East,", "?duplicates=update");
  assert.deepEqual(await shownIn(api), [
    ["Ana (West)", { seed: 1, club: "West" }],
    ["Ana (North)", { seed: 2, club: "North" }],
    ["Cy", { rating: 1300 }],
    ["Bo", { seed: 3, club: "East" }],
  ]);
  assert.equal((await post(api, "Name,Club,Rating / Ana,North,9", "?duplicates=update")).updated[0].id, ana.id);
  await refuse(api, /Ana could be Ana \(West\) or Ana \(North\)/, "Name,Rating / Ana,1", "?duplicates=update");

  const json = await api.ok("POST", "/entries?duplicates=update", [
    { name: "Cy", status: "withdrawn" },
    { name: "Di" },
  ]);
  assert.deepEqual([json.updated[0].status, json.entries[0].name], ["withdrawn", "Di"]);
});

test("squads and pairs sent again keep their people", async (t) => {
  const api = await startApp(t);
  const [foxes] = (await post(api, "Team,Player,Rating / Foxes,Ana,5 / Foxes,Bo,6")).entries;
  const { updated } = await post(api, "Team,Player,Rating / Foxes,Ana,7 / Foxes,Cy,6", "?duplicates=update");
  assert.deepEqual(
    updated[0].members.map(({ name, attributes }) => [name, attributes.rating]),
    [
      ["Ana", 7],
      ["Cy", 6],
    ],
  );
  assert.deepEqual([updated[0].id, updated[0].members[0].team_id], [foxes.id, foxes.members[0].team_id]);

  await post(api, "Player 1,Player 2 / Di,Ed");
  await refuse(api, /already entered/, "Player 1,Player 2 / Ed,Di");
  await refuse(api, /line 3: Flo is already on line 2/, "Player 1,Player 2 / Flo,Gus / Flo,Hal");
});

test("a known name is pointed out, and is the same person if the sender says so", async (t) => {
  const api = await startApp(t);
  for (const name of ["Singles", "Doubles", "Veterans"]) await api.ok("POST", "/divisions", { name });
  const [ana, bo] = (await post(api, "Name,Rating / Ana Silva,1500 / Bo Lind,1400", "?division=singles")).entries;
  const query = "?division=doubles&match_known=true&person=1.2:new";
  const [{ members }] = (await api.ok("POST", `/entries${query}`, "Ana Silva / Bo Lind", CSV)).entries;
  assert.deepEqual([members[0].team_id, members[0].attributes], [ana.team_id, { rating: 1500 }]);
  assert.notEqual(members[1].team_id, bo.team_id);
  assert.match(
    (await post(api, "Ana Silva", "?division=veterans")).notices[0],
    /counted as new: Ana Silva. Use \?match_known=true/,
  );

  const { entries } = await post(api, "Name,Division / Cy,Singles / Cy,Veterans", "?match_known=true");
  assert.equal(entries[0].team_id, entries[1].team_id);
});

test("one of two known namesakes is found by the detail that told them apart", async (t) => {
  const api = await startApp(t);
  const [, south] = (await post(api, "Name,Club / Ana,North / Ana,South")).entries;
  await api.ok("POST", "/competitions", { slug: "next", name: "Next" });
  const path = "/competitions/next/entries";
  const [offer] = (await api.ok("POST", `${path}/preview?match_known=true`, "Ana", CSV)).rows[0].known;
  assert.deepEqual([offer.candidates.length, offer.chosen], [2, undefined]);
  const { entries } = await api.ok("POST", `${path}?match_known=true`, lines("Name,Club / Ana,South"), CSV);
  assert.equal(entries[0].team_id, south.team_id);
});

test("a preview enters nothing, and puts every problem beside its row", async (t) => {
  const api = await startApp(t);
  await api.ok("POST", "/divisions", { name: "Open", eligibility: { rating: { min: 1000 } } });
  const file = lines("Name,Rating,Hobby / Ana,1500,chess / Ana,1500,chess / ,1200,go / Bo,900,");
  const { columns, rows } = await api.ok("POST", "/entries/preview?unrecognised=private&division=open", file, CSV);
  assert.deepEqual(
    columns.map(({ role }) => role),
    ["name", "rating", "private"],
  );
  assert.deepEqual(
    rows.map(({ problems }) => problems.join()),
    [
      "",
      "Ana is already on line 2. Remove or rename it.",
      "The name is empty. Fill it in, or remove the row.",
      "Bo is rated 900, below the minimum of 1000.",
    ],
  );
  assert.deepEqual([await shownIn(api), (await api.get("/directory/teams")).teams], [[], []]);
  assert.equal((await api.send("POST", "/entries/preview", file, { ...CSV, token: null })).status, 401);
});

test("a personal attribute is warned of, made private in one step, and stays so when its sheet comes again", async (t) => {
  const api = await startApp(t);
  const attributes = { notes: "ring 0700 900001", wheelchair: "yes", club: "North" };
  await api.ok("POST", "/entries", [
    { name: "Ana", attributes },
    { name: "Bo", attributes: { notes: "late" } },
  ]);
  const warned = async () => (await api.get("/validation")).problems.flatMap(({ attribute }) => attribute ?? []);
  assert.deepEqual(await warned(), ["notes", "wheelchair"]);
  await api.refused(400, /no entry has phone/, "POST", "/entries/make-private", { attributes: ["phone"] });
  assert.equal((await api.ok("POST", "/entries/make-private", { attributes: await warned() })).changed, 2);
  assert.deepEqual((await api.ok("GET", "/entries/BO")).personal, { notes: "late" });

  assert.deepEqual((await post(api, "Name,Notes / Bo,early", "?duplicates=update")).columns.private, ["Notes"]);
  assert.deepEqual([await warned(), await shownIn(api)], [[], [["Ana", { club: "North" }], "Bo"]]);
});
