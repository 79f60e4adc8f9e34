import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { z } from "zod";
import { type LeagueFigures, type LeaguePlan, leagueFigures } from "../src/schedule/league-figures.ts";
import { planLeague } from "../src/schedule/league-planner.ts";
import { type Measure, rounded } from "./measure.ts";

const RECORDED = join(import.meta.dirname, "../../shared/srcomp");

const LeagueFile = z.object({ matches: z.record(z.string(), z.record(z.string(), z.array(z.string().nullable()))) });

/** Less is better in each. */
const FIGURES: [name: string, unit: string, read: (figures: LeagueFigures) => number][] = [
  ["spread of appearances", "matches", ({ appearances }) => appearances.most - appearances.least],
  ["longest wait", "slots", ({ rest }) => rest?.most ?? 0],
  ["repeats above the minimum", "meetings", ({ repeats, unavoidable_repeats }) => repeats - unavoidable_repeats],
  ["most meetings of a pair", "meetings", ({ most_meetings }) => most_meetings],
];

function compare(name: string, recorded: LeaguePlan<string>): Measure[] {
  const real = leagueFigures(recorded);
  const [arenas = 1, corners = 2] = [recorded[0]?.length, recorded[0]?.[0]?.length];
  const start = performance.now();
  const ours = leagueFigures(planLeague({ teams: real.teams, slots: real.slots, arenas, corners, seed: 1 }));
  const seconds = (performance.now() - start) / 1000;
  const forcedSpread = Number(ours.appearances.most % corners !== 0);
  return [
    {
      name: `${name}: planning`,
      value: seconds,
      unit: "s",
      detail: `${real.teams} teams, ${real.slots} slots, ${arenas} × ${corners} corners; ${ours.appearances.most} each`,
    },
    ...FIGURES.map(([figure, unit, read]) => ({
      name: `${name}: ${figure}`,
      value: read(ours),
      unit,
      atMost: read(real),
    })),
    { name: `${name}: shortest rest`, value: ours.rest?.least ?? 0, unit: "slots", atLeast: real.rest?.least ?? 0 },
    { name: `${name}: fewest opponents`, value: ours.opponents.least, unit: "teams", atLeast: real.opponents.least },
    {
      name: `${name}: corner spread`,
      value: ours.corner_spread,
      unit: "starts",
      atMost: Math.max(real.corner_spread, forcedSpread),
      detail: real.corner_spread < forcedSpread ? "recorded: 0, with unequal appearances; equal ones force 1" : "",
    },
    {
      name: `${name}: all repeats`,
      value: ours.repeats,
      unit: "meetings",
      detail: `recorded: ${rounded(real.repeats)}`,
    },
  ];
}

/** Plans a league of the size of each recorded one, whose own figures are the targets. */
export function run(): Measure[] {
  const names = existsSync(RECORDED) ? readdirSync(RECORDED).sort() : [];
  const files = names.map((name) => ({ name, path: join(RECORDED, name, "compstate/league.yaml") }));
  const distinct = new Map(
    files.filter(({ path }) => existsSync(path)).map(({ name, path }) => [readFileSync(path, "utf8"), name]),
  );
  return [...distinct].flatMap(([text, name]) => {
    const { matches } = LeagueFile.parse(parse(text));
    return compare(
      name,
      Object.values(matches).map((slot) => Object.values(slot)),
    );
  });
}
