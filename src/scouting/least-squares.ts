import { seededRandom } from "../random.ts";

/** Each equation lists the unknowns, by index, that add up to its total. */
type Equations = readonly (readonly number[])[];

const TOLERANCE = 1e-26;
const MAX_STEPS = 2000;

function sums(equations: Equations, values: readonly number[]): number[] {
  return equations.map((unknowns) => unknowns.reduce((sum, unknown) => sum + (values[unknown] ?? 0), 0));
}

function gradient(equations: Equations, residuals: readonly number[], size: number): number[] {
  const totals = new Array<number>(size).fill(0);
  for (const [index, unknowns] of equations.entries()) {
    for (const unknown of unknowns) totals[unknown] = (totals[unknown] ?? 0) + (residuals[index] ?? 0);
  }
  return totals;
}

function squared(vector: readonly number[]): number {
  return vector.reduce((sum, value) => sum + value * value, 0);
}

function plus(vector: readonly number[], scale: number, other: readonly number[]): number[] {
  return vector.map((value, index) => value + scale * (other[index] ?? 0));
}

/**
 * The best fit, by conjugate gradients. Early in an event many fits are equally good and a matrix inverse does not
 * exist; starting from zero, this finds the smallest of them, which shares a score evenly among inseparable partners.
 */
export function leastSquares(equations: Equations, totals: readonly number[], size: number): number[] {
  let solution = new Array<number>(size).fill(0);
  let residuals = [...totals];
  let direction = gradient(equations, residuals, size);
  let steepness = squared(direction);
  const enough = steepness * TOLERANCE;
  for (let step = 0; step < MAX_STEPS && steepness > enough; step++) {
    const effect = sums(equations, direction);
    const length = steepness / squared(effect);
    solution = plus(solution, length, direction);
    residuals = plus(residuals, -length, effect);
    const slope = gradient(equations, residuals, size);
    direction = plus(slope, squared(slope) / steepness, direction);
    steepness = squared(slope);
  }
  return solution;
}

/** Whether the equations fix each unknown: only then can an arbitrary value of it be recovered from the totals. */
export function determinedBy(equations: Equations, size: number): boolean[] {
  const random = seededRandom(1);
  const planted = Array.from({ length: size }, () => random());
  const found = leastSquares(equations, sums(equations, planted), size);
  return planted.map((value, index) => Math.abs(value - (found[index] ?? 0)) < 1e-7);
}
