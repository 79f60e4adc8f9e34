import { bracketSize } from "./standard-order.ts";

const POLICY = [
  { lines: 4, entrants: 3, seeds: 2 },
  { lines: 16, entrants: 12, seeds: 4 },
  { lines: 32, entrants: 24, seeds: 8 },
  { lines: 64, entrants: 48, seeds: 16 },
  { lines: 128, entrants: 96, seeds: 32 },
  { lines: 256, entrants: 192, seeds: 64 },
];

/** How many entrants tennis seeds in a draw of this size. */
export function seedsAllowed(entrants: number, lines: number): number {
  return POLICY.findLast((row) => row.entrants <= entrants && row.lines <= lines)?.seeds ?? 0;
}

interface Wishes {
  by?: string;
  order?: string;
  placement?: string;
  avoid?: object;
  seeds?: number;
  limit?: boolean;
}

/** How many entrants keep their rank. All do, unless something asked for needs a lot; then the policy decides. */
export function seedsKept(entrants: number, wishes: Wishes): number {
  const { by, order = "standard", placement, avoid, seeds, limit = true } = wishes;
  const allowed = seedsAllowed(entrants, bracketSize(entrants));
  if (seeds !== undefined) return Math.min(seeds, limit ? allowed : entrants);
  if (by === "lot" || placement === "manual") return 0;
  return order !== "standard" || placement === "seeds-only" || avoid ? allowed : entrants;
}
