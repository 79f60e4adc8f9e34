import { compareText } from "../../order.ts";

export interface Row {
  id: string;
  position?: number;
}

/** Every id anywhere in a row, its own included. */
export function idsMentionedIn(row: Row): string[] {
  return JSON.stringify(row).match(/(?<=")[0-9a-f]{24}(?=")/g) ?? [];
}

/** An immutable set of rows. A change makes a new table, so identity tells whether anything derived from it is stale. */
export class Table<R extends Row> {
  readonly #rows: ReadonlyMap<string, R>;
  #ordered: readonly R[] | undefined;

  private constructor(rows: ReadonlyMap<string, R>) {
    this.#rows = rows;
  }

  static of<R extends Row>(rows: readonly R[] = []): Table<R> {
    return new Table(new Map(rows.map((row) => [row.id, row])));
  }

  get size(): number {
    return this.#rows.size;
  }

  /** Every row, by position. */
  get all(): readonly R[] {
    this.#ordered ??= [...this.#rows.values()].sort(
      (a, b) => (a.position ?? 0) - (b.position ?? 0) || compareText(a.id, b.id),
    );
    return this.#ordered;
  }

  get nextPosition(): number {
    return (this.all.at(-1)?.position ?? -1) + 1;
  }

  get(id: string): R | undefined {
    return this.#rows.get(id);
  }

  /** For an id that another stored row refers to. */
  require(id: string): R {
    const row = this.#rows.get(id);
    if (!row) throw new Error(`A stored row refers to ${id}, which does not exist.`);
    return row;
  }

  with(rows: readonly R[]): Table<R> {
    if (rows.length === 0) return this;
    const next = new Map(this.#rows);
    for (const row of rows) next.set(row.id, row);
    return new Table(next);
  }

  without(rows: readonly Row[]): Table<R> {
    if (rows.length === 0) return this;
    const next = new Map(this.#rows);
    for (const { id } of rows) next.delete(id);
    return new Table(next);
  }

  changesSince(before: Table<R>): { added: R[]; changed: R[]; removed: R[] } {
    const changes = { added: [] as R[], changed: [] as R[], removed: [] as R[] };
    if (before === this) return changes;
    for (const row of this.#rows.values()) {
      const old = before.get(row.id);
      if (old !== row) (old ? changes.changed : changes.added).push(row);
    }
    for (const old of before.#rows.values()) {
      if (!this.#rows.has(old.id)) changes.removed.push(old);
    }
    return changes;
  }
}
