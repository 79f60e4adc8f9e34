import assert from "node:assert/strict";
import { test } from "node:test";
import { readEntrySheet } from "../../src/interop/spreadsheet/entries.ts";
import { inFull } from "../../src/interop/spreadsheet/entry-list/reading.ts";
import { startApp } from "../support/app.ts";
import { lines, shownIn } from "./field-lists.ts";

const CSV = { headers: { "content-type": "text/csv" } };
const CHILD_YEAR = new Date().getFullYear() - 10;

/** Each entry as "Name", "Member+Member" or "Name=status". A slash with no spaces stays in its cell. */
function read(file: string, options = {}) {
  const { entries, columns, notices, doubts } = readEntrySheet(Buffer.from(lines(file)), "list", undefined, options);
  return {
    inputs: entries.map(({ input }) => input),
    names: entries.map(({ input: { name, members = [], status } }) =>
      [name ?? members.map((member) => member.name).join("+"), ...(status ? [status] : [])].join("="),
    ),
    kept: columns.filter(({ role }) => role === "private").map(({ heading }) => heading),
    told: [...notices, ...doubts.map(inFull)].join(" "),
  };
}

function isPrivate(heading: string, ...values: (string | number)[]): boolean {
  const rows = values.map((value, at) => `Person ${"ABCD"[at]}x,"${value}"`);
  return read([`Name,${heading}`, ...rows].join(" / ")).kept.includes(heading);
}

test("remarks and matters of care are private by their heading", () => {
  const headings = `Comments,Notes,Bemerkung,Hinweise,Remarques,Observaciones,Collected by,SEN,Lives with,Abholung,Vit chez,Recoge,Bursary,Beca`;
  assert.deepEqual(
    headings.split(",").filter((heading) => !isPrivate(heading, "Kim")),
    [],
  );
});

test("medicines, aids, custody, relatives, homes, handles and children's years are private under any heading", () => {
  const values = [
    ...["takes Ritalin at noon", "in foster care", "wears a hearing aid", "Grandma", "Kim (mum)", "dad collects"],
    ...["nimmt Tabletten", "wohnt bei der Oma", "famille d'accueil", "béquilles", "vive con su abuela", "audífono"],
    ...["Rose Cottage, Leek", "Flat 2, The Maltings", "@ana.silva14", "kim at gmail dot com", CHILD_YEAR],
  ];
  assert.deepEqual(
    values.filter((value) => !isPrivate("Extra", value)),
    [],
  );
});

test("harmless columns stay public", () => {
  const columns: [string, ...(string | number)[]][] = [
    ["Club", "Foster City", "Brothers RFC"],
    ["Town", "Motherwell", "Leek"],
    ["Colour", "Rose", "Hazelnut"],
    ["Shirt size", "M", "XL"],
    ["Robot name", "Mother Goose", "Big Brother", "Flat 6"],
    ["House", "Red House"],
    ["Note", 15, 12],
    ["Rookie year", CHILD_YEAR],
    ["Year", 1982, 1968, CHILD_YEAR],
    ["Ground pickup", "yes"],
  ];
  assert.deepEqual(
    columns.filter((column) => isPrivate(...column)),
    [],
  );
  assert.deepEqual(read(`Film,Year / Frozen,${CHILD_YEAR}`, { name_column: "Film" }).kept, []);
});

test("a name that holds a health detail or a birth date is queried, and one with an age pointed out", () => {
  const health = ["Bo Lind - nut allergy", "Bo Lind (Asthma)", "Bo Lind has epilepsy", "Léa (allergique)"];
  for (const name of health)
    assert.throws(() => read(`Ana / ${name}`), /line 2: .*health detail, and names are public/);
  for (const name of ["Cy Tan 25/06/2014", "Cy (2014-06-25)", "Jan 25. Juni 2014", "Cy 6/25/14"])
    assert.throws(() => read(`Ana / ${name}`), /line 2: .*birth date, and names are public.*name_column=1/);
  assert.deepEqual(read("Ana / Cy 25/06/2014", { name_column: "1" }).names, ["Ana", "Cy 25/06/2014"]);
  const pair = "Player 1,Player 2 / Ana,Bo (asthma)";
  assert.throws(() => read(pair), /column=2:member/);
  assert.deepEqual(read(pair, { column: "2:member" }).names, ["Ana+Bo (asthma)"]);
  assert.match(read("Ana Silva (9) / Bo").told, /Line 1: .* may end in an age/);
});

test("lists of things go in untouched", () => {
  const lists = [
    "2001: A Space Odyssey / Apollo 13 / Blade Runner (1982) / Fahrenheit 9/11 / Schindler's List / Total Recall",
    "Nut roast / Peanut butter / Doughnut / Burger (vegan) / Gluten-free bread / Snickers - contains nuts",
    "2 Guns / 3 Idiots / 12 Monkeys / 21 Jump Street",
    "Inhaler / Substitute / Girls / Leeds Wheelchair Rugby / 11/22/63 / Python 3.11.10 / Sum 41",
    "Saturday 25/06/2022 / 2 July 2022 / Total",
  ];
  for (const file of lists) {
    const { names, told } = read(file);
    assert.deepEqual([names.join(" / "), told], [file, ""]);
  }
});

const READ: [file: string, names: string, told?: RegExp][] = [
  ["Name,Kind / Apple,Fruit / Leek,Vegetable", "Apple, Leek"],
  ["Name,Child / Ana,yes / Bo,no", "Ana, Bo"],
  ["Name,Rating / Ana,1850 / Bo,1720 / , / Reserves, / Cy,1500", "Ana, Bo, Cy=alternate", /Line 5 .* are alternates/],
  ["Name,Rating / Ana,1850 / Waiting list, / Cy,1500", "Ana, Cy=alternate", /are alternates/],
  ["1. Ana Silva / 2. Bo Lind / Reserves: / 3. Cy Tan", "Ana Silva, Bo Lind, Cy Tan=alternate", /^Line 3 [^:]*:[^:]*$/],
  ["1. Ana / 2. Bo /  / Warteliste / 1. Cy", "Ana, Bo, Cy=alternate", /^Line 4 .* alternates\.$/],
  ["1. Ana / 2. Bo / Liste d'attente : / Cy", "Ana, Bo, Cy=alternate", /alternates/],
  ["Boys: / Bo / Suplentes: / Cy / Girls: / Ana", "Bo, Cy=alternate, Ana", /"Girls:"\) was passed over/],
  ["Name,Club,Rating / Ana,N,1850 / Bo,S,1720 / Total: 2,, / Average,,1785", "Ana, Bo", /Line 4 .* totals.*Line 5/],
  ["Name,Votes / Total,3 / Shell,4", "Total, Shell"],
  ["Startliste / Ana / Bo", "Ana, Bo", /as a title/],
  ["Lista de inscritos 2030 / Ana / Bo", "Ana, Bo", /as a title/],
  ["Name,Partner / Ana,TBC / Bo,looking for one / Cy,Di", "Ana, Bo, Cy+Di", /Ana has no partner.*Bo has no partner/],
  ["Spieler 1;Spieler 2 / Jan;gesucht / Léa;à définir / Ana;sin pareja", "Jan, Léa, Ana", /Ana has no partner/],
  ["1 Ana Silva / 2 Bo Lind / 3 Cy Tan / 5 Di Fox", "Ana Silva, Bo Lind, Cy Tan, Di Fox", /taken off the names/],
  ["Pareja;Categoría;Móvil / Lucía García/Pablo Ruiz;2ª;612345678", "Lucía García+Pablo Ruiz"],
  [
    "Pair,Club / Ana Silva & Bo Lind,N / Salt & Pepper,S / Cy/TBC,E",
    "Ana Silva+Bo Lind, Salt & Pepper, Cy",
    /Cy has no/,
  ],
  ["Doppel;Verein / Jan Roth/Eva Kern;Nord", "Jan Roth+Eva Kern", /taken from "Doppel"/],
  ["Rank,Name / 3,Cee / 1,Ay / 2,Bee", "Cee, Ay, Bee", /not in the order of "Rank".*column=1:seed/],
  ["Rank,Name / 1,Ay / 2,Bee", "Ay, Bee"],
  ["Nom;Statut / Léa;Confirmée / Luc;Liste d'attente", "Léa=confirmed, Luc=alternate"],
  ["Name,Status / Ana,Paid / Bo,Waiting list / Cy,Confirmed", "Ana, Bo=alternate, Cy=confirmed", /no status.*"Paid"/],
  ["Name,Status / Ana,Reserve / Bo,Lucky loser", "Ana=alternate, Bo=lucky_loser"],
  ["Name,Partner / Ana Silva,Bo Lind / Bo Lind,Ana Silva", "Ana Silva+Bo Lind", /count as one pair/],
  ["Silva, Ana / Lind, Bo / Tan, Cy", "Silva, Ana, Lind, Bo, Tan, Cy", /read as one name/],
  ["Gymnast,Coach,Apparatus / Ana,Kim,Beam / Bo,Kim,Floor", "Ana, Bo"],
  ["Trampolinist,Coach,Routine / Ana,Kim,A / Bo,Kim,B", "Ana, Bo", /taken from "Trampolinist"/],
];

test("labels, totals, statuses, numbers and partners are read for what they mean", async (t) => {
  for (const [file, names, told = /^$/] of READ) {
    await t.test(file, () => {
      assert.equal(read(file).names.join(", "), names);
      assert.match(read(file).told, told);
    });
  }
});

test("beside a child's name, the parent's is private", () => {
  const headers = [
    "Zeitstempel;Name;Kind;Telefon",
    "Timestamp;Name;Child;Phone",
    "Timestamp;Name;Child's name;Phone",
    "Horodateur;Nom;Enfant;Téléphone",
    "Marca temporal;Nombre;Hijo/a;Teléfono",
    "Nr;Vorname;Kind;Telefon",
  ];
  for (const header of headers) {
    const { names, kept } = read(`${header} / 1;Kim Roth;Jan Roth;0170 1234567`);
    assert.deepEqual([names, kept.includes(header.split(";")[1])], [["Jan Roth"], true], header);
  }
});

test("what is no status, and what a second partner wrote, are kept", () => {
  assert.deepEqual(read("Name,Status / Ana,Paid").inputs, [{ name: "Ana", attributes: { status: "Paid" } }]);
  assert.deepEqual(read("Name,Status / Ana,Paid / Bo,Reserve").inputs[0].personal, { status_note: "Paid" });
  const [{ personal, members }] = read("Name,Partner,Phone,Rating / Ana,Bo,111,5 / Bo,Ana,222,6").inputs;
  assert.deepEqual(
    [personal, members[0].attributes, members[1].attributes, members[1].personal],
    [{ phone: "111" }, { rating: 5 }, { rating: 6 }, { phone: "222" }],
  );
});

test("a namesake who changes club is found by birth date, and renamed", async (t) => {
  const api = await startApp(t);
  const send = (club: string) =>
    api.ok(
      "POST",
      "/entries?duplicates=update",
      lines(`Name,DOB,Club / Sam Roe,14/02/2014,North / Sam Roe,15/03/2012,${club}`),
      CSV,
    );
  const { entries } = await send("South");
  assert.deepEqual(
    entries.map(({ code }) => code),
    ["SAM", "SAM2"],
  );
  for (const [club, label] of [
    ["East", "East"],
    ["North", "2"],
  ]) {
    assert.equal((await send(club)).updated[0].id, entries[1].id);
    assert.deepEqual(await shownIn(api), [
      ["Sam Roe (North)", { club: "North" }],
      [`Sam Roe (${label})`, { club }],
    ]);
  }
});

test("a partner who could be one of several known people is pointed out until chosen", async (t) => {
  const api = await startApp(t);
  for (const name of ["Singles", "Doubles"]) await api.ok("POST", "/divisions", { name });
  const known = lines("Name,Club / Sam Hill,North / Sam Hill,South");
  const [north] = (await api.ok("POST", "/entries?division=singles", known, CSV)).entries;
  const noticesWith = async (query: string) =>
    (await api.ok("POST", `/entries/preview?division=doubles&match_known=true${query}`, "Sam Hill / Tom Fry", CSV))
      .rows[0].notices;
  assert.deepEqual(await noticesWith(""), [
    "More than one Sam Hill is known. Unless you choose, this one counts as somebody new.",
  ]);
  assert.deepEqual(await noticesWith(`&person=1.1:${north.team_id}`), []);
});

test("a new partner for a pair that has played comes with a notice", async (t) => {
  const api = await startApp(t);
  const pair = (code: string, ...names: string[]) => ({ code, members: names.map((name) => ({ name })) });
  await api.ok("POST", "/entries", [pair("P", "Ann", "Bo"), pair("Q", "Cy", "Di")]);
  await api.ok("POST", "/stages", { format: "single-elimination" });
  const noticesFor = async (name: string) =>
    (await api.ok("PATCH", "/entries/P", { members: ["ANN", { name }] })).notices;
  assert.equal(await noticesFor("Ed"), undefined);
  const [{ id }] = (await api.get("/matches")).matches;
  await api.ok("PUT", `/matches/${id}/result`, { winner: "P" });
  assert.deepEqual(await noticesFor("Flo"), [
    "Ann / Ed has played. Its results, and their ranking points, pass to Ann / Flo.",
  ]);
});

test("clubs are not entered in place of names that are missing", () => {
  for (const file of ["Name,Club / ,North / ,South", "Club,DOB / North,25/06/2014 / South,14/02/2012"])
    assert.throws(() => read(file), /not clear which column holds the names/);
});
