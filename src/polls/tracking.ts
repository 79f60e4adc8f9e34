import { isDeepStrictEqual } from "node:util";
import type { Draft } from "../competition/draft.ts";
import type { EventType } from "../competition/event-types.ts";
import type { Poll, PollProblem } from "../competition/facts/poll.ts";

/** What the worker learns from Discord. The poll may have been closed, or replaced by an import, since it asked. */
function revise(draft: Draft, id: string, type: EventType, revision: (poll: Poll) => [Partial<Poll>, string]): void {
  const before = draft.facts.polls.get(id);
  if (!before) return;
  const [fields, summary] = revision(before);
  const after = { ...before, ...fields };
  if (isDeepStrictEqual(before, after)) return;
  draft.put("polls", after);
  const { number, match_id, status, problem } = after;
  draft.announce(type, summary, { poll: number, match: match_id, status, problem });
}

type Posting = Pick<Poll, "channel_id" | "message_id" | "posted_at" | "expires_at" | "answers">;

export function notePosted(draft: Draft, id: string, posting: Posting): void {
  revise(draft, id, "poll.posted", ({ number, status }) => [
    status === "closed" ? { ...posting, ending: true } : { ...posting, status: "open", problem: null },
    `Posted poll ${number}.`,
  ]);
}

/** Without a problem, it is back on course. News of a poll that has closed, or been asked for again, is dropped. */
export function noteStatus(draft: Draft, seen: Poll, status: Poll["status"], problem: PollProblem | null): void {
  const isStale = (poll: Poll): boolean =>
    poll.requested_at !== seen.requested_at || (poll.status === "closed" && status !== "closed");
  revise(draft, seen.id, problem ? "poll.stalled" : "poll.resumed", (poll) => [
    isStale(poll) ? {} : { status, problem },
    problem ? `Poll ${poll.number}: ${problem.description}` : `Poll ${poll.number} is back on course.`,
  ]);
}

export function noteEnded(draft: Draft, id: string, expires_at: string | null): void {
  revise(draft, id, "poll.ended", ({ number, status, problem }) => [
    { ending: false, expires_at, problem: status === "closed" ? null : problem },
    `Poll ${number} is taking no votes in Discord.`,
  ]);
}

export function noteAnnounced(draft: Draft, id: string, champion: NonNullable<Poll["champion"]>): void {
  revise(draft, id, "poll.announced", (poll) => [
    {
      announcing: poll.announcing && !isDeepStrictEqual(poll.champion, champion),
      problem: poll.problem?.kind === "voters_missing" ? poll.problem : null,
    },
    `Told the channel that ${champion.name} is the champion.`,
  ]);
}

/** For a closed poll whose message cannot be ended, or whose channel cannot be told of the champion. */
export function noteGivenUp(draft: Draft, id: string, chore: "ending" | "announcing", problem: PollProblem): void {
  revise(draft, id, "poll.stalled", ({ number }) => [
    { [chore]: false, problem },
    `Poll ${number}: ${problem.description}`,
  ]);
}
