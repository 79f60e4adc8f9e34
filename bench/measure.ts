/** One figure. With a bound it is a target, and missing it fails the run. */
export interface Measure {
  name: string;
  value: number;
  unit: string;
  atLeast?: number;
  atMost?: number;
  detail?: string;
}

export type Benchmark = () => Measure[] | Promise<Measure[]>;

/** Written so that a value that is not a number misses any target. */
export function meetsTarget({ value, atLeast, atMost }: Measure): boolean {
  return (atLeast === undefined || value >= atLeast) && (atMost === undefined || value <= atMost);
}

/** The value that this share (0 to 1) of the samples does not exceed. */
export function percentile(samples: readonly number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(share * samples.length) - 1)] ?? Number.NaN;
}

export function median(samples: readonly number[]): number {
  return percentile(samples, 0.5);
}

/** Milliseconds that one call takes. */
export async function timeOnce(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median milliseconds of several calls, after some that are not counted. */
export async function medianTime(work: () => unknown, { runs = 9, warmUps = 2 } = {}): Promise<number> {
  const samples: number[] = [];
  for (let run = 0; run < warmUps + runs; run++) samples.push(await timeOnce(work));
  return median(samples.slice(warmUps));
}

/** Three significant digits, with whole numbers kept whole. */
export function rounded(value: number): string {
  return (Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3))).toLocaleString("en");
}
