import { isDeepStrictEqual } from "node:util";
import { entriesIn } from "../draws/source.ts";
import { championEvent, titleOf } from "./champion-changes.ts";
import { decidesTitle, winnersOf } from "./derive/champion.ts";
import { unclosedPollsOf } from "./derive/polled.ts";
import { progressOf } from "./derive/progress.ts";
import type { Announcement } from "./event.ts";
import type { Facts } from "./facts/facts.ts";
import { closedEarly, type Poll } from "./facts/poll.ts";
import type { Stage } from "./facts/stage.ts";

interface Revision {
  poll: Poll;
  announcement?: Announcement;
}

/** Why a poll's votes can no longer decide its match; undefined while they can. */
export function whyOutdated(facts: Facts, poll: Poll): string | undefined {
  const seated = progressOf(facts).byId.get(poll.match_id);
  if (!seated) return "its match was removed";
  const asked = poll.answers.map(({ entry }) => entry).sort();
  if (seated.status === "waiting" || !isDeepStrictEqual(entriesIn(seated.seats).sort(), asked)) {
    return `the entrants of ${seated.name} changed`;
  }
  return seated.status === "ready" || seated.status === "live" ? undefined : `${seated.name} was settled without it`;
}

function superseded(facts: Facts, now: string): Revision[] {
  return [...unclosedPollsOf(facts).values()].flatMap((poll) => {
    const reason = whyOutdated(facts, poll);
    if (!reason) return [];
    const data = { poll: poll.number, match: poll.match_id, outcome: "superseded" };
    const announcement: Announcement = {
      type: "poll.closed",
      summary: `Closed poll ${poll.number}, because ${reason}.`,
      data,
    };
    return { poll: closedEarly(poll, "superseded", now), announcement };
  });
}

/** The one entrant left at the top of a finished stage that leads to no other. */
export function outrightWinnerOf(facts: Facts, stageId: string): string | undefined {
  const progress = progressOf(facts);
  const own = progress.stages.get(stageId);
  if (!own || facts.stages.all.some(({ intake }) => intake.kind === "stage" && intake.stage === stageId))
    return undefined;
  const [winner, second] = winnersOf(facts, progress, own);
  return second === undefined ? winner : undefined;
}

/** However the last match was decided, the channel that voted on the stage hears who won it. */
function crowned(original: Facts, facts: Facts, stage: Stage, now: string): Revision[] {
  const entry = outrightWinnerOf(facts, stage.id);
  if (entry === outrightWinnerOf(original, stage.id)) return [];
  const last = facts.polls.all.findLast(
    ({ match_id, message_id }) => message_id !== null && facts.matches.get(match_id)?.stage_id === stage.id,
  );
  if (!last) return [];
  const champion =
    entry === undefined
      ? null
      : { entry, name: facts.entries.require(entry).name, title: titleOf(facts, stage), declared_at: now };
  // A title is logged whatever decided it. A side event is logged only because it was voted on.
  const announcement = decidesTitle(stage) ? undefined : championEvent(facts, stage, entry);
  return [{ poll: { ...last, champion, announcing: champion !== null }, announcement }];
}

/** Keeps polls in step with their matches in the very write that changes those, whether or not a worker is running. */
export function settlePolls(
  original: Facts,
  initial: Facts,
  now: string,
): { facts: Facts; consequences: Announcement[] } {
  if (initial.polls.size === 0) return { facts: initial, consequences: [] };
  const revised = (facts: Facts, revisions: readonly Revision[]): Facts =>
    revisions.length > 0 ? { ...facts, polls: facts.polls.with(revisions.map(({ poll }) => poll)) } : facts;

  const closings = superseded(initial, now);
  const facts = revised(initial, closings);
  const crownings = facts.stages.all.flatMap((stage) => crowned(original, facts, stage, now));
  return {
    facts: revised(facts, crownings),
    consequences: [...closings, ...crownings].flatMap(({ announcement }) => announcement ?? []),
  };
}
