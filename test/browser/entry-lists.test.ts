import assert from "node:assert/strict";
import writeXlsxFile from "write-excel-file/node";
import { browserTest, press, see } from "./browser.ts";

const NAMES = "Names, one to a line";

browserTest(
  "an uploaded workbook is previewed, and what is not recognised stays private until ticked",
  async (site) => {
    const buffer = await writeXlsxFile([
      ["Surname", "First name", "Phone", "House", "Shirt", "Points"],
      ["Silva", "Ana", "0700 900001", "Oak", "M", 12],
    ]).toBuffer();
    const page = await site.openDesk("/ui/desk/entries");
    await page.getByLabel("Upload a file").setInputFiles({ name: "club.xlsx", mimeType: "application/zip", buffer });
    await see(page, "Ana Silva");
    assert.deepEqual((await site.get("/entries")).entries, []);
    await page.getByLabel("Public: House").check();
    await page.getByLabel("What “Points” becomes").selectOption("Rating");
    await press(page, "Add 1 entry");
    await see(page, "Private: Phone, Shirt.");
    const [{ name, attributes, personal }] = (await site.get("/entries")).entries;
    assert.deepEqual([name, attributes, personal], ["Ana Silva", { house: "Oak", points: 12, rating: 12 }, undefined]);
  },
);

browserTest(
  "a dropped file with unknown headings asks for its name column, and updates when dropped again",
  async (site) => {
    const page = await site.openDesk("/ui/desk/entries");
    async function drop(text: string) {
      const dataTransfer = await page.evaluateHandle((contents) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([contents], "horses.csv"));
        return transfer;
      }, text);
      await page.getByLabel(NAMES).dispatchEvent("drop", { dataTransfer });
      await see(page, "It is not clear which column holds the names");
      await page.getByLabel("What “Owner” becomes").selectOption("Name");
    }
    await drop("Horse;Owner;Rating\nStar;Ana;5\nDusk;Bo;6");
    await press(page, "Add 2 entries");
    await drop("Horse;Owner;Rating\nStar;Ana;7\nDusk;Bo;6\nDawn;Cy;1");
    await page.getByLabel("Those already entered").selectOption("Update them");
    await press(page, "Add 1 entry and update 1");
    await see(page, "Added 1 and updated 1.");
    assert.deepEqual(
      (await site.get("/entries")).entries.map(({ attributes }) => attributes.rating),
      [7, 6, 1],
    );
  },
);

browserTest("a repeated pasted name is queried beside its row", async (site) => {
  const page = await site.openDesk("/ui/desk/entries");
  await page.getByLabel(NAMES).fill("Silva, Ana\nBo\nSilva, Ana\nBo");
  await press(page, "Add 4 entries");
  await see(page, "Nothing was added");
  const row = (text: string) => page.getByRole("listitem").filter({ hasText: text });
  await row("Silva, Ana is already on line 1").getByRole("button", { name: "Leave out" }).click();
  await see(page, "Add 3 entries");
  await row("Bo is already on line 2").getByRole("button", { name: "It is somebody else" }).click();
  await see(page, "Bo (2)");
  await press(page, "Add 3 entries");
  await see(page, "Added 3.");
  assert.deepEqual(
    (await site.get("/entries")).entries.map(({ name }) => name),
    ["Silva, Ana", "Bo", "Bo (2)"],
  );
});

browserTest("two names pasted into a doubles division are a pair, whose known people are offered", async (site) => {
  for (const name of ["Singles", "Doubles"]) await site.ok("POST", "/divisions", { name });
  const known = [{ name: "Ana Silva" }, { name: "Bo Lind" }];
  const [ana, bo] = (await site.ok("POST", "/entries?division=singles", known)).entries;
  const page = await site.openDesk("/ui/desk/entries?division=doubles");
  await page.getByLabel(NAMES).fill("Ana Silva / Bo Lind");
  await page.getByLabel("Same Bo Lind as in Singles").uncheck();
  await press(page, "Add 1 entry");
  await see(page, "Added 1.");
  const [{ members }] = (await site.get("/entries?division=doubles&status=accepted")).entries;
  assert.deepEqual([members[0].team_id === ana.team_id, members[1].team_id === bo.team_id], [true, false]);
});

browserTest("a warning about a personal detail has a button that makes it private", async (site) => {
  await site.ok("POST", "/entries", { name: "Ana", attributes: { cell_number: "0700 900001" } });
  const page = await site.openDesk("/ui/desk/warnings");
  await press(page, "Make private");
  await press(page, "Make it private");
  await see(page, "Nothing needs attention");
  assert.deepEqual((await site.get("/entries/ANA")).attributes, {});
});

browserTest("a name that looks private is queried, and can be published on purpose", async (site) => {
  const page = await site.openDesk("/ui/desk/entries");
  await page.getByLabel(NAMES).fill("Glastonbury\nWoodstock 15/08/1969");
  await see(page, "looks like a birth date");
  await press(page, "Publish all names as they are");
  await page.getByText("looks like a birth date").waitFor({ state: "hidden" });
  await press(page, "Add 2 entries");
  await see(page, "Added 2.");
});

browserTest("a late Swiss entrant's page names that stage beside their doubles", async ({ ok, open }) => {
  const named = (...names: string[]) => names.map((name) => ({ name }));
  await ok("POST", "/divisions", [{ name: "Singles" }, { name: "Doubles" }]);
  await ok("POST", "/entries", named("A", "B", "C", "D"));
  const swiss = await ok("POST", "/stages", { format: "swiss", name: "Swiss", division: "singles", rounds: 3 });
  const { code, team_id } = await ok("POST", "/entries", { name: "Zoe" });
  await ok("POST", "/entries?division=doubles", [
    { members: [{ team_id }, { name: "E" }] },
    { members: named("F", "G") },
  ]);
  await ok("POST", "/stages", { format: "single-elimination", name: "Cup", division: "doubles" });
  await ok("POST", `/stages/${swiss.id}/entrants`, { code });
  const page = await open(`/ui/teams/${code}`);
  await see(page, "Entered in Singles: Swiss, with no match there yet.");
  await see(page, "Zoe / E");
});
