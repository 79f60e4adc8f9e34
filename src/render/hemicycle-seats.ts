/** On a canvas 2 wide and 1 high, from the middle of its baseline, with y upwards. */
interface Seating {
  /** From left to right. */
  seats: { x: number; y: number }[];
  /** The largest that seats can have without touching. */
  radius: number;
}

export function rowCapacities(rows: number): number[] {
  const thickness = 1 / (2 * rows - 1);
  return Array.from({ length: rows }, (_, row) =>
    Math.floor(Math.PI / (2 * Math.asin(thickness / (2 * (0.5 + row * thickness))))),
  );
}

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Shares that add up to the total: each rounded down, and what is left going to the largest remainders. */
export function apportion(total: number, weights: readonly number[]): number[] {
  const whole = sum(weights);
  const exact = weights.map((weight, index) => ({ index, share: whole > 0 ? (total * weight) / whole : 0 }));
  const left = whole > 0 ? total - sum(exact.map(({ share }) => Math.floor(share))) : 0;
  const raised = new Set(exact.toSorted((a, b) => (b.share % 1) - (a.share % 1)).slice(0, left));
  return exact.map((each) => Math.floor(each.share) + Number(raised.has(each)));
}

/** As few rows as will hold them, each filled in proportion to its length. */
export function seating(count: number): Seating {
  let rows = 1;
  while (sum(rowCapacities(rows)) < count) rows++;
  const thickness = 1 / (2 * rows - 1);
  const polar = apportion(count, rowCapacities(rows)).flatMap((inRow, row) => {
    const distance = 0.5 + row * thickness;
    const margin = Math.asin(thickness / (2 * distance));
    return Array.from({ length: inRow }, (_, seat) => ({
      distance,
      angle: margin + (inRow === 1 ? 0.5 : seat / (inRow - 1)) * (Math.PI - 2 * margin),
    }));
  });
  const seats = polar
    .sort((a, b) => a.angle - b.angle)
    .map(({ distance, angle }) => ({ x: -distance * Math.cos(angle), y: distance * Math.sin(angle) }));
  return { seats, radius: thickness / 2 };
}
