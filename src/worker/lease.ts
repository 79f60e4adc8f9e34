import { randomUUID } from "node:crypto";
import { hostname } from "node:os";
import type { Desk } from "../competition/desk.ts";
import type { Draft } from "../competition/draft.ts";
import type { Database } from "../store/store.ts";

const LEASE_MS = 10_000;
const RENEWAL_MS = 3000;

type TaskRow = NonNullable<Awaited<ReturnType<Database["task"]["findFirst"]>>>;
type Claim = Pick<TaskRow, "key" | "competition_id" | "step">;

/** The task has passed to another process, or has gone with its competition. */
export class LeaseLost extends Error {}

/** A holder on this machine whose process has ended need not be waited for. */
function hasEnded(holder: string): boolean {
  const [, pid, ...host] = holder.split(" ");
  if (host.join(" ") !== hostname()) return false;
  try {
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

/** `eager` overlooks the wait that the task was given, but never another's lease. */
export function isDue(row: TaskRow | null | undefined, { step }: Claim, now: number, eager: boolean): boolean {
  if (!row) return true;
  if (row.holder !== null) return row.leased_until <= now || hasEnded(row.holder);
  return eager || row.step !== step || row.due_at <= now;
}

/** The sole right to a task. Every write checks that it is still held, so a process that stalled can do no harm. */
export class Lease {
  /** What the task has noted of its progress, in this run or an earlier one. */
  memo: Record<string, unknown>;
  /** How many runs in a row have ended in a back-off. */
  failures: number;
  readonly #renewal: NodeJS.Timeout;

  private constructor(
    private readonly desk: Desk,
    private readonly actor: string,
    private readonly row: TaskRow,
  ) {
    this.memo = JSON.parse(row.memo);
    this.failures = row.failures;
    // A renewal that fails shows at the task's next write.
    this.#renewal = setInterval(() => this.note({}).catch(() => undefined), RENEWAL_MS).unref();
  }

  static async take(desk: Desk, actor: string, claim: Claim, eager: boolean): Promise<Lease | undefined> {
    const { key, competition_id, step } = claim;
    const row = await desk.store.transact(async (db) => {
      const now = desk.clock.now();
      const old = await db.task.findUnique({ where: { key } });
      if (!isDue(old, claim, now, eager)) return undefined;
      if (competition_id !== null && !(await db.competition.count({ where: { id: competition_id } }))) return undefined;
      const holder = `${randomUUID()} ${process.pid} ${hostname()}`;
      const held = { step, holder, leased_until: now + LEASE_MS, failures: old?.step === step ? old.failures : 0 };
      const create = { key, competition_id, due_at: now, memo: "{}", ...held };
      return db.task.upsert({ where: { key }, create, update: held });
    });
    return row && new Lease(desk, actor, row);
  }

  /** Commits progress, and any rows that go with it. It raises no revision, so no cache or log hears of it. */
  async note(progress: Record<string, unknown>, write?: (db: Database) => Promise<void>): Promise<void> {
    await this.desk.store.transact(async (db) => {
      const memo = { ...this.memo, ...progress };
      await this.#renew(db, { memo: JSON.stringify(memo) });
      await write?.(db);
      this.memo = memo;
    });
  }

  /** Runs an action on the task's competition. */
  edit<Result>(action: (draft: Draft) => Result | Promise<Result>): Promise<Result> {
    return this.desk.write({ name: this.actor }, async (change) => {
      await this.#renew(change.db);
      return action(await change.open(this.row.competition_id ?? ""));
    });
  }

  /** With no time to run again at, the task is forgotten. */
  async release(due_at: number | undefined): Promise<void> {
    clearInterval(this.#renewal);
    const where = { key: this.row.key, holder: this.row.holder };
    await this.desk.store.transact((db) =>
      due_at === undefined
        ? db.task.deleteMany({ where })
        : db.task.updateMany({ where, data: { holder: null, due_at, failures: this.failures } }),
    );
  }

  async #renew(db: Database, data: { memo?: string } = {}): Promise<void> {
    const { count } = await db.task.updateMany({
      where: { key: this.row.key, holder: this.row.holder },
      data: { ...data, leased_until: this.desk.clock.now() + LEASE_MS },
    });
    if (count === 0) throw new LeaseLost();
  }
}
