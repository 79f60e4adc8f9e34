import { availableParallelism, cpus, platform, totalmem } from "node:os";
import { type Benchmark, type Measure, meetsTarget, rounded } from "./measure.ts";

/** One line each, such as `swiss: () => import("./swiss.ts")`. The module exports `run`. */
const BENCHMARKS: Record<string, () => Promise<{ run: Benchmark }>> = {
  league: () => import("./league.ts"),
  brackets: () => import("./brackets.ts"),
  results: () => import("./results.ts"),
  points: () => import("./points.ts"),
  planning: () => import("./planning.ts"),
  swiss: () => import("./swiss.ts"),
  stream: () => import("./stream.ts"),
  layout: () => import("./layout.ts"),
  pan: () => import("./pan.ts"),
  pools: () => import("./pools.ts"),
  rankings: () => import("./rankings.ts"),
  scouting: () => import("./scouting.ts"),
  "entry-lists": () => import("./entry-lists.ts"),
  reads: () => import("./reads.ts"),
  "start-up": () => import("./start-up.ts"),
};

/** These take minutes, so each runs only when it is named. See docs/reliability.md. */
const PROOFS: typeof BENCHMARKS = {
  crashes: () => import("./proofs/crashes.ts"),
  "database-restart": () => import("./proofs/database-restart.ts"),
  "full-disk": () => import("./proofs/full-disk.ts"),
  proxy: () => import("./proofs/proxy.ts"),
  scale: () => import("./proofs/scale.ts"),
  endurance: () => import("./proofs/endurance.ts"),
};
const EVERY = { ...BENCHMARKS, ...PROOFS };

function hardware(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${cpus()[0]?.model}, ${availableParallelism()} cores, ${memory}, ${platform()}, Node ${process.version}`;
}

function target(measure: Measure): string {
  const bounds = [
    ...(measure.atLeast === undefined ? [] : [`≥ ${rounded(measure.atLeast)}`]),
    ...(measure.atMost === undefined ? [] : [`≤ ${rounded(measure.atMost)}`]),
  ];
  return bounds.length === 0 ? "" : `${bounds.join(", ")}: ${meetsTarget(measure) ? "met" : "MISSED"}`;
}

function table(measures: readonly Measure[]): string {
  const header = ["Measure", "Value", "Target", "Detail"];
  const rows = measures.map((one) => [one.name, `${rounded(one.value)} ${one.unit}`, target(one), one.detail ?? ""]);
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column]?.length ?? 0)));
  return [header, widths.map((width) => "-".repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`)
    .join("\n");
}

async function main(asked: readonly string[]): Promise<number> {
  const unknown = asked.filter((name) => !Object.hasOwn(EVERY, name));
  if (unknown.length > 0) {
    console.error(`No benchmark is called ${unknown.join(" or ")}. Choose from: ${Object.keys(EVERY).join(", ")}.`);
    return 2;
  }

  console.log(hardware());
  const missed: Measure[] = [];
  for (const [name, load] of Object.entries(asked.length > 0 ? EVERY : BENCHMARKS)) {
    if (asked.length > 0 && !asked.includes(name)) continue;
    const measures = await (await load()).run();
    console.log(`\n## ${name}\n\n${measures.length > 0 ? table(measures) : "Nothing was measured."}`);
    missed.push(...measures.filter((measure) => !meetsTarget(measure)));
  }
  if (missed.length > 0) console.error(`\nMissed: ${missed.map((measure) => measure.name).join("; ")}`);
  return missed.length > 0 ? 1 : 0;
}

process.exitCode = await main(process.argv.slice(2));
