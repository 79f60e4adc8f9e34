import type { Desk } from "../competition/desk.ts";
import { Queue } from "../store/queue.ts";
import type { Job, Next, Task } from "./job.ts";
import { isDue, Lease, LeaseLost } from "./lease.ts";
import { readRateLimits } from "./rate-limits.ts";

const TICK_MS = 500;
const FIRST_BACK_OFF_MS = 2000;
const LONGEST_BACK_OFF_MS = 15 * 60_000;

export interface PassOptions {
  only?(task: Task): boolean;
  /** Skips back-off and other waits. A job's rate limits still hold. */
  eager?: boolean;
}

/** Runs jobs. Any number of workers may share a database: each task is leased to one at a time. */
export class Worker {
  readonly #jobs = new Map<string, Job>();
  readonly #running = new Map<string, Promise<void>>();
  readonly #lanes = new Map<string, { queue: Queue; last: Promise<void> }>();
  #timer: NodeJS.Timeout | undefined;
  #ticking: Promise<void> | undefined;
  #isStopped = false;
  #isFailing = false;

  /** `report` hears of faults that no job expected. */
  constructor(
    private readonly desk: Desk,
    private readonly report: (error: unknown) => void,
  ) {}

  add(job: Job): void {
    this.#jobs.set(job.name, job);
  }

  job(name: string): Job | undefined {
    return this.#jobs.get(name);
  }

  /** Runs every job's tasks as they fall due, until it is stopped. */
  start(): void {
    this.#timer = setTimeout(() => {
      this.#ticking = this.#tick();
    }, TICK_MS).unref();
  }

  /** Lets the tasks under way finish, and starts no more. */
  async stop(): Promise<void> {
    this.#isStopped = true;
    clearTimeout(this.#timer);
    await this.#ticking;
    await Promise.all(this.#running.values());
  }

  /** Runs once each step that is due, those that the others give rise to included. */
  async pass(job: Job, { only = () => true, eager = false }: PassOptions = {}): Promise<void> {
    const tried = new Set<string>();
    const nameOf = ({ key, step }: Task): string => `${key} ${step}`;
    for (;;) {
      await this.desk.sync();
      const tasks = (await job.tasks()).filter((task) => only(task) && !tried.has(nameOf(task)));
      if (tasks.length === 0) return;
      for (const task of tasks) tried.add(nameOf(task));
      // A run that began before this pass may have missed what the caller has just seen.
      if (eager) await Promise.all(tasks.map(({ key }) => this.#running.get(key)));
      const begun = tasks.map(({ key }) => this.#running.get(key));
      const due = await this.#due(tasks, eager);
      await Promise.all([...begun, ...due.map((task) => this.#launch(job, task, eager))]);
    }
  }

  /** A database that stops answering is reported once, not twice a second. */
  async #tick(): Promise<void> {
    try {
      for (const job of this.#jobs.values()) {
        for (const task of await this.#due(await job.tasks(), false)) void this.#launch(job, task, false);
      }
      this.#isFailing = false;
    } catch (error) {
      if (!this.#isFailing) this.report(error);
      this.#isFailing = true;
    }
    if (!this.#isStopped) this.#timer?.refresh();
  }

  /** Asked before any lease is, so that waiting costs no write. */
  async #due(tasks: readonly Task[], eager: boolean): Promise<Task[]> {
    if (tasks.length === 0) return [];
    const where = tasks.length === 1 ? { key: tasks[0]?.key } : {};
    const rows = new Map((await this.desk.store.read.task.findMany({ where })).map((row) => [row.key, row]));
    const due = tasks.filter((task) => isDue(rows.get(task.key), task, this.desk.clock.now(), eager));
    const held = due.length > 0 ? await readRateLimits(this.desk) : undefined;
    return due.filter(({ limits = [] }) => !limits.some((key) => held?.has(key)));
  }

  #launch(job: Job, task: Task, eager: boolean): Promise<void> {
    const begun = this.#running.get(task.key);
    if (begun) return begun;
    const queue = this.#lanes.get(task.lane)?.queue ?? new Queue();
    const run: Promise<void> = queue
      .add(() => this.#run(job, task, eager))
      .catch(this.report)
      .finally(() => {
        this.#running.delete(task.key);
        if (this.#lanes.get(task.lane)?.last === run) this.#lanes.delete(task.lane);
      });
    this.#running.set(task.key, run);
    this.#lanes.set(task.lane, { queue, last: run });
    return run;
  }

  async #run(job: Job, task: Task, eager: boolean): Promise<void> {
    // While it waited in its lane, another process may have done it, or a rate limit begun.
    if (this.#isStopped || (await this.#due([task], eager)).length === 0) return;
    const lease = await Lease.take(this.desk, job.name, task, eager);
    if (!lease) return;
    let next: Next = { kind: "back-off" };
    try {
      await this.desk.sync();
      next = await task.run(lease);
    } catch (error) {
      if (!(error instanceof LeaseLost)) this.report(error);
    }
    if (next.kind !== "back-off") {
      lease.failures = 0;
      return lease.release(next.kind === "at" ? next.time : undefined);
    }
    const wait = Math.min(FIRST_BACK_OFF_MS * 2 ** lease.failures++, LONGEST_BACK_OFF_MS);
    return lease.release(Math.max(this.desk.clock.now() + wait, next.notBefore ?? 0));
  }
}
