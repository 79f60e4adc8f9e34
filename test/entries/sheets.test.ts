import assert from "node:assert/strict";
import { test } from "node:test";
import { readEntrySheet } from "../../src/interop/spreadsheet/entries.ts";
import { numberIn } from "../../src/interop/spreadsheet/read.ts";
import { startApp } from "../support/app.ts";

const ID = "1200000000000000001";
const CLEAN = `Lemon,🍋\n"Crosby, Stills",${ID}\nCafé “Olé”\n`;
const ENTRIES = [{ name: "Lemon", emoji: "🍋" }, { name: "Crosby, Stills", emoji: ID }, { name: "Café “Olé”" }];
const CSV = { headers: { "content-type": "text/csv" } };

function read(file: string | Buffer, encoding?: string) {
  return readEntrySheet(Buffer.from(file), "list.csv", encoding).entries.map(({ input }) => input);
}

const SAVED = {
  clean: CLEAN,
  "with a byte-order mark and CRLF": `\ufeff${CLEAN.replaceAll("\n", "\r\n")}`,
  "with CR alone": CLEAN.replaceAll("\n", "\r"),
  "in UTF-16 with tabs": Buffer.from(`\ufeffLemon\t🍋\r\nCrosby, Stills\t${ID}\r\nCafé “Olé”\t\r\n`, "utf16le"),
  "in big-endian UTF-16": Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16(),
  "with semicolons": `Lemon;🍋\nCrosby, Stills;${ID}\nCafé “Olé”`,
  "with Excel's hint": `sep=|\nLemon|🍋\nCrosby, Stills|${ID}\nCafé “Olé”`,
  "with blank rows and stray spaces": `\n  Lemon\u00a0, 🍋 ,,\n,,\n "Crosby,  Stills" , ${ID}\n \nCafé “Olé” \n\n`,
  "in a code fence, under a comment": `\`\`\`csv\n# Exported today\n${CLEAN}\`\`\``,
  "with a row of totals": `name,emoji,votes\n${CLEAN}Total,,12`,
  "with a header": `NAME , Emoji\n${CLEAN}`,
  "with a title, and a header in other words": `Fruit, and more\n\nFruit,emoji\n${CLEAN}`,
  "with its columns the other way round": `Emoji;Team name\n🍋;Lemon\n<:cs:${ID}>;Crosby, Stills\n;Café “Olé”`,
  "with its id guarded and its accents apart": CLEAN.replace(ID, `"=""${ID}"""`).normalize("NFD"),
};

for (const [how, file] of Object.entries(SAVED)) {
  test(`a list saved ${how} gives the same entries`, () => assert.deepEqual(read(file), ENTRIES));
}

test("Windows-1252 is read with a notice, and another code page when it is named", () => {
  const { entries, notices } = readEntrySheet(Buffer.from("Tea\nCaf\xe9 \x93\x80\x94", "latin1"), "list.csv");
  assert.equal(entries[1].input.name, "Café “€”");
  assert.match(notices[0], /Windows-1252: line 2 has "Café"/);
  assert.deepEqual(read(Buffer.from([0xc4, 0xe0]), "windows-1251"), [{ name: "Да" }]);
});

test("a plain list keeps its quotes, its semicolons and an entry called Team", () => {
  const names = ['Big "Al"', "Steins;Gate", "Team", '"Weird Al" Yankovic', "1984"];
  assert.deepEqual(
    read(names.join("\n")),
    names.map((name) => ({ name })),
  );
});

test("further columns become attributes, and contact details stay private", () => {
  assert.deepEqual(read("Code;Name;Rating;Bib;E-mail;Rookie\nASH;Ashford;1,5;007;a@example.org;yes"), [
    {
      code: "ASH",
      name: "Ashford",
      rookie: true,
      attributes: { rating: 1.5, bib: "007" },
      personal: { e_mail: "a@example.org" },
    },
  ]);
});

test("a cell is a number only when it can be read one way", () => {
  const numbers = ["1510.5", "1510,5", "1,510.5", "1.510,5", "1\u00a0510,5", "1.5105E+03", "１５１０．５"];
  assert.deepEqual(new Set(numbers.map(numberIn)), new Set([1510.5]));
  assert.deepEqual(new Set(["1,500", "007", ID, "1.2E+18", "n/a"].map(numberIn)), new Set([undefined]));
});

test("a title above a plain list is passed over, and pointed out", () => {
  const titled = ["Fruit:\n", "Best fruit\n\n", "Spring Games 2030\nAs of Monday\n\n", "Fruit\n=====\n"];
  for (const title of titled) {
    const { entries, notices } = readEntrySheet(Buffer.from(`${title}Lemon\nPear`), "list.csv");
    assert.deepEqual(
      entries.map(({ input }) => input.name),
      ["Lemon", "Pear"],
    );
    assert.match(notices[0], /^Line 1 .* was passed over, as a title/);
  }
  assert.equal(read("Fruit\n\nLemon,🍋\nPear,🍐\nPeach,🍑")[0].name, "Lemon");
  assert.equal(read("World Cup\n\nFA Cup\nSuper Bowl").length, 3);
  assert.equal(read("Best Coast\nBeach House\nWavves").length, 3);
});

test("any other first line that stands apart from a plain list is entered, and pointed out", () => {
  const { entries, notices } = readEntrySheet(Buffer.from("Fruit\n\nLemon\nPear"), "list.csv");
  assert.deepEqual([entries.length, notices], [3, ['Line 1 ("Fruit") was entered. If it is a title, delete it.']]);
});

const REFUSED: [string | Buffer, RegExp][] = [
  ["A\n\nB,1.2E+18", /line 3: "1.2E\+18" is an emoji id that a spreadsheet has rounded/],
  ["A;🍋\nB;1,2E+18", /line 2: "1,2E\+18" is an emoji id/],
  ["A,??", /line 1: .* Save it as CSV UTF-8/],
  ["A,:lemon:", /line 1: .* Paste the emoji itself/],
  ["A\nCrosby, Stills", /line 2: "Stills" is neither one emoji/],
  ["A;red\nB;blue", /line 1: "red" is neither one emoji/],
  ["name,emoji\nA,🍋,more", /line 2: "more" is beyond the last heading/],
  ["name,Name\nA,B", /line 1: two columns are headed name/],
  ['name,note\nA,"two\nlines"\n,x', /line 4: the name is empty/],
  ['A\n\n"B\nC', /line 3: a quote is never closed/],
  ['A\n"B\nC"', /line 2: the name runs over several lines/],
  ["name,code\nA,no spaces", /line 2 is not valid. code/],
  [Buffer.concat([Buffer.from("Café\n"), Buffer.from("Olé\n", "latin1")]), /line 1: this is UTF-8, but other parts/],
  [Buffer.from("A\n\xd1\xe0\xf0\xe8", "latin1"), /line 2: this is neither Unicode nor Western text/],
  [Buffer.from("PK\x03\x04"), /is a workbook/],
  ["name\n", /holds no entries/],
  ["A\n".repeat(20_000), /more than the limit/],
];

test("what is ambiguous or wrong is refused with its line", () => {
  for (const [file, message] of REFUSED) assert.throws(() => read(file), message);
});

test("POST /entries takes a sheet whole or not at all, and names the line at fault", async (t) => {
  const api = await startApp(t);
  const names = async () => (await api.get("/entries")).entries.map(({ name }) => name);
  await api.refused(400, /line 3: A is already on line 1/, "POST", "/entries", "A\nB\n A", CSV);
  await api.refused(409, /line 3, code: X is taken/, "POST", "/entries", "name,code\nA,X\nB,X", CSV);
  await api.refused(400, /holds no entries/, "POST", "/entries", "", CSV);
  await api.refused(400, /code: .*; rookie/, "POST", "/entries", { name: "A", code: "", rookie: 1 });
  assert.deepEqual(await names(), []);

  assert.equal((await api.ok("POST", "/entries", "Lemon,🍋", CSV)).entries[0].emoji, "🍋");
  await api.refused(400, /line 2: Lemon is already entered, as LEM/, "POST", "/entries", "Lime\nLemon", CSV);
  await api.ok("POST", "/entries?duplicates=skip", "Lime\nLemon", CSV);
  assert.deepEqual(await names(), ["Lemon", "Lime"]);

  const many = Array.from({ length: 30 }, (_, index) => `N${index}`);
  await api.ok("POST", "/entries?shuffle=true", many.join("\n"), CSV);
  assert.notDeepEqual((await names()).slice(2), many);
  assert.deepEqual((await names()).slice(2).sort(), many.sort());
});
