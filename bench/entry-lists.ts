import { createCompetition } from "../src/competition/actions/competitions.ts";
import { openDesk } from "../src/competition/open.ts";
import { enterSheet, readEntryFile } from "../src/interop/spreadsheet/entries.ts";
import { type Measure, median, rounded } from "./measure.ts";
import { scratchDatabase } from "./server.ts";

const [SMALL, LARGE] = [1000, 10_000];
const RUNS = 3;
const ACTOR = { name: "bench" };

function sheetOf(rows: number, rating: number): Buffer {
  const lines = Array.from(
    { length: rows },
    (_, at) => `${rows - at};Silva ${at};Ana;Club ${at % 40};${rating + (at % 900)};25.06.2014;a${at}@example.org`,
  );
  return Buffer.from(["Seed;Name;Vorname;Verein;Rating;Geburtsdatum;E-Mail", ...lines].join("\n"));
}

/** Processor time, which other work on the machine disturbs less than it does the clock. */
async function processorMs(work: () => Promise<unknown>): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** Reads and stores a sheet in a new database, and then the same with every rating changed. */
async function costsOf(rows: number): Promise<{ enter: number; update: number }> {
  const desk = await openDesk(scratchDatabase());
  await desk.write(ACTOR, async (change) => void (await createCompetition(change, { slug: "cup", name: "Cup" })));
  const send = (bytes: Buffer, duplicates?: "update"): Promise<number> =>
    processorMs(async () => {
      const list = await readEntryFile(bytes, "The file", {});
      const { added, updated } = await desk.edit(ACTOR, "cup", (draft) => enterSheet(draft, list, { duplicates }));
      if (added.length + updated.length !== rows) throw new Error("Some rows had no effect.");
    });
  const costs = { enter: await send(sheetOf(rows, 1000)), update: await send(sheetOf(rows, 1001), "update") };
  await desk.close();
  return costs;
}

export async function run(): Promise<Measure[]> {
  await costsOf(SMALL);
  const runs: Record<"small" | "large", Awaited<ReturnType<typeof costsOf>>>[] = [];
  while (runs.length < RUNS) runs.push({ small: await costsOf(SMALL), large: await costsOf(LARGE) });
  return (["enter", "update"] as const).map((step) => {
    const [small, large] = [median(runs.map((each) => each.small[step])), median(runs.map((each) => each.large[step]))];
    return {
      name: `${step === "enter" ? "Entering" : "Updating"} a sheet of 10,000 rows, against 1,000`,
      value: large / small,
      unit: "×",
      atMost: 12,
      detail: `${rounded(large)} ms of processor time against ${rounded(small)} ms`,
    };
  });
}
