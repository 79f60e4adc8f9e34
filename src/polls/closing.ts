import { ResultInput, recordResult } from "../competition/actions/results.ts";
import { progressOf } from "../competition/derive/progress.ts";
import { tieInMatch } from "../competition/derive/ties.ts";
import { Draft } from "../competition/draft.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { closedEarly, isRunning, type Poll } from "../competition/facts/poll.ts";
import { codeOf } from "../competition/lookup.ts";
import { whyOutdated } from "../competition/settle-polls.ts";
import { winnerOf } from "../draws/outcome.ts";
import { Conflict } from "../refusal.ts";
import { requireUnclosedPoll } from "./lookup.ts";
import { requestPoll } from "./request.ts";

/** A channel that nobody votes in is not sent the same poll for ever. */
const MAX_RERUNS = 3;

export const Decision = ResultInput.pick({ winner: true, scores: true, order: true }).meta({
  example: { winner: "LEM" },
});

function close(draft: Draft, poll: Poll, summary: string): Poll {
  draft.put("polls", poll);
  const winner = poll.winner && codeOf(draft.facts, poll.winner);
  draft.announce("poll.closed", summary, { poll: poll.number, match: poll.match_id, outcome: poll.outcome, winner });
  return poll;
}

function winnerIn(facts: Facts, { match_id }: Poll): string | null {
  return winnerOf(progressOf(facts).byId.get(match_id)?.finish) ?? null;
}

/** Whether these votes would leave a knockout stuck, or give a duel or a title to one who did not win the vote. */
function needsRerun(draft: Draft, poll: Poll, result: ResultInput): boolean {
  const trial = new Draft(draft.change, draft);
  recordResult(trial, poll.match_id, result);
  const { byId, stages } = progressOf(trial.facts);
  const seated = byId.get(poll.match_id);
  const own = stages.get(seated?.match.stage_id ?? "");
  if (!seated || seated.type === "league" || own?.stage.format === "rolling") return false;
  const isDecisive = poll.answers.length === 2 || seated.type === "tiebreaker" || own?.matches.at(-1) === seated;
  return tieInMatch(seated) !== undefined || (isDecisive && winnerIn(trial.facts, poll) === null);
}

function rerun(draft: Draft, { match_id, channel_id, hours, question }: Poll): void {
  const ties = draft.facts.polls.all.filter((poll) => poll.match_id === match_id && poll.outcome === "tied");
  if (channel_id !== null && ties.length <= MAX_RERUNS) requestPoll(draft, { match_id, channel_id, hours, question });
}

/** Decides a poll's match by Discord's finalised counts, one for each answer. */
export function countPoll(draft: Draft, id: string, counts: readonly number[]): void {
  const before = draft.facts.polls.get(id);
  if (!before || before.status === "closed") return;
  const answers = before.answers.map((answer, index) => ({ ...answer, votes: counts[index] ?? 0 }));
  const poll: Poll = { ...before, answers, status: "closed", problem: null, ending: false, closed_at: draft.now };
  // Only an import can have left such a poll open.
  const reason = whyOutdated(draft.facts, poll);
  if (reason) {
    close(draft, { ...poll, outcome: "superseded" }, `Closed poll ${poll.number}, because ${reason}.`);
    return;
  }

  const scores = Object.fromEntries(answers.map(({ entry, votes }) => [codeOf(draft.facts, entry), votes]));
  const tally = answers.map(({ entry, votes }) => `${codeOf(draft.facts, entry)} ${votes}`).join(", ");
  if (needsRerun(draft, poll, { scores })) {
    close(
      draft,
      { ...poll, outcome: "tied" },
      `Poll ${poll.number} tied, so its match must be polled again: ${tally}.`,
    );
    rerun(draft, poll);
    return;
  }
  recordResult(draft, poll.match_id, { scores });
  const winner = winnerIn(draft.facts, poll);
  close(draft, { ...poll, winner, outcome: winner ? "won" : "tied" }, `Counted poll ${poll.number}: ${tally}.`);
}

export function decidePoll(draft: Draft, number: number, decision: ResultInput): Poll {
  const poll = requireUnclosedPoll(draft.facts, number);
  recordResult(draft, poll.match_id, decision);
  const closed = { ...closedEarly(poll, "by_hand", draft.now), winner: winnerIn(draft.facts, poll) };
  return close(draft, closed, `Decided poll ${number} by hand.`);
}

/** Its votes count for nothing, and its match is ready again. */
export function cancelPoll(draft: Draft, number: number): Poll {
  const poll = requireUnclosedPoll(draft.facts, number);
  return close(draft, closedEarly(poll, "cancelled", draft.now), `Cancelled poll ${number}.`);
}

/** The votes so far decide it, once Discord has finalised them. */
export function endPoll(draft: Draft, number: number): Poll {
  const poll = requireUnclosedPoll(draft.facts, number);
  if (!isRunning(poll)) throw new Conflict(`Poll ${number} is not open in Discord. Cancel it, or decide it by hand.`);
  if (poll.ending) return poll;
  draft.put("polls", { ...poll, ending: true });
  draft.announce("poll.ending", `Asked to end poll ${number} early.`, { poll: number, match: poll.match_id });
  return poll;
}
