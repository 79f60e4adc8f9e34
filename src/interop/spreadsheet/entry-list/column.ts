import type { Role } from "./choices.ts";
import type { Meaning } from "./headings.ts";

export interface Column extends Meaning {
  /** From 0. */
  index: number;
  /** As written, or such as "Column 2". */
  heading: string;
  /** Under which its values are kept. */
  key: string;
  /** One for each row. */
  cells: string[];
  /** Undefined until it is settled. */
  role: Role | undefined;
  /** The sender gave it its role. */
  isChosen?: boolean;
}

export function filledIn({ cells }: Column): string[] {
  return cells.filter(Boolean);
}

/** Such as 1, 2, 3 down the side of a list. */
export function isCounter(column: Column): boolean {
  const cells = filledIn(column);
  return cells.length > 1 && cells.every((cell, at) => cell.replace(/^#|[.)]$/g, "") === String(at + 1));
}

export function isNumeric(column: Column): boolean {
  return filledIn(column).every((cell) => /^[\d.,\s]+$/.test(cell));
}

export function hasRole(...roles: Role[]): (column: Column) => boolean {
  return ({ role }) => role !== undefined && roles.includes(role);
}
