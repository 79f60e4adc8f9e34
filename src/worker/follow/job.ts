import type { Desk } from "../../competition/desk.ts";
import { Refusal } from "../../refusal.ts";
import type { Job, Next, Task } from "../job.ts";
import type { Lease } from "../lease.ts";
import type { Courier } from "../outgoing.ts";
import { applyUpstream, type FollowRow } from "./follows.ts";
import { fetchUpstream } from "./upstream.ts";

/** Asks each followed server for its competition, on that follow's schedule. */
export class FollowJob implements Job {
  readonly name = "follower";

  constructor(
    private readonly desk: Desk,
    private readonly courier: Courier,
  ) {}

  async tasks(): Promise<Task[]> {
    const rows = await this.desk.store.read.follow.findMany({
      select: { competition_id: true, url: true, every_seconds: true },
    });
    return rows.map(({ competition_id, url, every_seconds }) => ({
      key: `follow ${competition_id}`,
      lane: `follow ${competition_id}`,
      competition_id,
      step: `${url} ${every_seconds}`,
      run: (lease) => this.#check(competition_id, lease),
    }));
  }

  async #check(competition_id: string, lease: Lease): Promise<Next> {
    const { store, clock } = this.desk;
    const where = { competition_id };
    const follow = await store.read.follow.findUnique({ where });
    if (!follow) return { kind: "done" };
    const note = (data: Partial<FollowRow>): Promise<void> =>
      lease.note({}, async (db) => void (await db.follow.updateMany({ where, data })));
    try {
      const isChanged = await this.#update(follow, lease);
      if (!isChanged) await note({ checked_at: new Date(clock.now()).toISOString(), problem: null });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      await note({ problem: error.message.replaceAll("\0", "") });
    }
    // No back-off: when a venue's network comes back, the scores should follow at once.
    return { kind: "at", time: clock.now() + follow.every_seconds * 1000 };
  }

  async #update(follow: FollowRow, lease: Lease): Promise<boolean> {
    const { competition_id, url, etag } = follow;
    const stored = await this.desk.store.read.image.findMany({ where: { competition_id }, select: { digest: true } });
    const upstream = await fetchUpstream(this.courier, url, {
      etag,
      held: new Set(stored.map(({ digest }) => digest)),
    });
    if (!upstream) return false;
    await lease.edit(async (draft) => {
      const { db } = draft.change;
      if (!(await db.follow.count({ where: { competition_id, url } }))) return;
      await db.follow.update({ where: { competition_id }, data: await applyUpstream(draft, follow, upstream) });
    });
    return true;
  }
}
