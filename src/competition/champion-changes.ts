import { championOf } from "./derive/champion.ts";
import { progressOf } from "./derive/progress.ts";
import type { Announcement } from "./event.ts";
import type { Facts } from "./facts/facts.ts";
import type { Stage } from "./facts/stage.ts";

export function titleOf({ stages, competition }: Facts, stage: Stage): string {
  return stages.size > 1 ? `${competition.name}: ${stage.name}` : competition.name;
}

/** What the log says when a stage gets this champion, or with none loses the one that it had. */
export function championEvent(facts: Facts, stage: Stage, entry: string | undefined): Announcement {
  if (entry === undefined)
    return { type: "champion.cleared", summary: `${stage.name} no longer has a champion.`, data: { stage: stage.id } };
  const { code, name } = facts.entries.require(entry);
  const summary = `${name} is the champion of ${titleOf(facts, stage)}.`;
  return { type: "champion.decided", summary, data: { stage: stage.id, code } };
}

function championIn(facts: Facts, { id }: Stage): string | undefined {
  const progress = progressOf(facts);
  const own = progress.stages.get(id);
  return own && championOf(facts, progress, own);
}

/** The titles that a settled change decided, moved or reopened. A stage that is imported already won is no news. */
export function championChanges(before: Facts, after: Facts): Announcement[] {
  return before.stages.all.flatMap((old) => {
    const stage = after.stages.get(old.id);
    const champion = stage && championIn(after, stage);
    return champion === championIn(before, old) ? [] : championEvent(after, stage ?? old, champion);
  });
}
