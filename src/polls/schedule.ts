import { DateTime } from "luxon";
import { progressOf } from "../competition/derive/progress.ts";
import type { Draft } from "../competition/draft.ts";
import type { Facts } from "../competition/facts/facts.ts";
import type { PollSchedule } from "../competition/facts/poll.ts";
import { isEmbargoed } from "../competition/publishing/levels.ts";
import { canPoll } from "./next-match.ts";
import { requestPoll } from "./request.ts";
import { settingsOf } from "./settings.ts";

const HOUR_MS = 3_600_000;
/** Left for Discord to finalise a poll before the next run needs its result. */
const MARGIN_MS = 5 * 60_000;

/** The daily runs on either side of a moment. Each keeps to the local time across a clock change. */
function runsAround({ time }: PollSchedule, zone: string, now: number): { last: DateTime; next: DateTime } {
  const [hour, minute] = time.split(":").map(Number);
  const today = DateTime.fromMillis(now, { zone }).startOf("day");
  const runAfter = (days: number): DateTime => today.plus({ days }).set({ hour, minute });
  const offset = runAfter(0).toMillis() <= now ? 0 : -1;
  return { last: runAfter(offset), next: runAfter(offset + 1) };
}

export function nextRunOf(facts: Facts, now: number): string | null {
  const { schedule } = settingsOf(facts);
  return schedule && runsAround(schedule, facts.competition.timezone, now).next.toISO({ suppressMilliseconds: true });
}

/** A poll shows the channel who is in its match, so none goes out by itself while the next could be under an embargo. */
function waitsForEmbargo(facts: Facts, now: number): boolean {
  if (facts.stages.size === 0) return isEmbargoed(facts, now);
  const { matches, stages } = progressOf(facts);
  return (
    [...stages.values()].some(
      ({ stage, finished }) => stage.format === "rolling" && !finished && isEmbargoed(facts, now, stage),
    ) ||
    matches.some(
      ({ match, status }) =>
        status === "ready" && isEmbargoed(facts, now, facts.stages.get(match.stage_id ?? ""), match.bracket),
    )
  );
}

/**
 * The poll that the latest run still owes, if one can be made. A run that was missed, or that found too few entrants
 * free, is made up for until the next is near; days before that are let go.
 */
export function pollOwed(
  facts: Facts,
  now: number,
): { channel_id: string; hours: number; scheduled_for: string } | undefined {
  const { schedule, scheduled_since } = settingsOf(facts);
  if (!schedule) return undefined;
  const { last, next } = runsAround(schedule, facts.competition.timezone, now);
  const hoursLeft = Math.floor((next.toMillis() - now - MARGIN_MS) / HOUR_MS);
  // A schedule that is saved during its own minute starts at once.
  if (hoursLeft < 1 || last.plus({ minutes: 1 }).toMillis() <= Date.parse(scheduled_since ?? "")) return undefined;

  const scheduled_for = last.toFormat("yyyy-MM-dd");
  const made = facts.polls.all.filter((poll) => poll.scheduled_for === scheduled_for).length;
  if (made >= schedule.polls_per_day || !canPoll(facts, scheduled_for) || waitsForEmbargo(facts, now)) return undefined;
  return { channel_id: schedule.channel_id, hours: schedule.hours ?? hoursLeft, scheduled_for };
}

/** The polls themselves record the run, so it cannot be made twice. */
export function runSchedule(draft: Draft): void {
  const now = Date.parse(draft.now);
  for (let owed = pollOwed(draft.facts, now); owed; owed = pollOwed(draft.facts, now)) requestPoll(draft, owed);
}
