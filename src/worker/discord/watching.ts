import type { PollProblem } from "../../competition/facts/poll.ts";
import { countPoll } from "../../polls/closing.ts";
import { noteEnded, noteStatus } from "../../polls/tracking.ts";
import { compareIds, storeVoters, Voter } from "../../polls/voters.ts";
import type { Next } from "../job.ts";
import { PAGE_SIZE } from "./client.ts";
import type { Errand } from "./errand.ts";
import { DiscordFault, UNFINALISED } from "./faults.ts";
import { answerIdsIn, countsIn, expiryOf, type User } from "./message.ts";

/** An open poll is read this often, to keep its running count and to notice if it is deleted. */
const CHECK_MS = 5 * 60_000;
const SOONEST_RECHECK_MS = 2000;
const LATEST_RECHECK_MS = 15 * 60_000;
/** Voters are only a record, so a list that keeps failing does not hold up the result for good. */
const MAX_VOTER_FAILURES = 10;

function voterOf({ id, username, global_name, avatar }: User, now: number): Voter {
  return {
    id,
    name: (global_name ?? username ?? id).replaceAll("\0", "").slice(0, 100).toWellFormed(),
    avatar: Voter.shape.avatar.safeParse(avatar).data ?? null,
    retrieved_at: new Date(now).toISOString(),
  };
}

/** Each page commits with its cursor, so neither a rate limit nor a crash sends it back to the start. */
async function storeEveryVoter(errand: Errand, messageId: string, ids: number[], counts: number[]): Promise<void> {
  const { discord, channel, competition_id, poll } = errand;
  let cursor = errand.memo.cursor ?? { answer: 0 };
  for (const [answer, answerId] of ids.entries()) {
    if (counts[answer] === 0 && cursor.answer === answer) cursor = { answer: answer + 1 };
    while (cursor.answer === answer) {
      const users = await discord.voters(channel, messageId, answerId, cursor.after);
      // Discord promises no order within a page.
      const after =
        users
          .map(({ id }) => id)
          .sort(compareIds)
          .at(-1) ?? "";
      const hasMore = users.length >= PAGE_SIZE && compareIds(after, cursor.after ?? "") > 0;
      cursor = hasMore ? { answer, after } : { answer: answer + 1 };
      const voters = users.map((user) => voterOf(user, errand.now()));
      await errand.note({ cursor, voter_failures: 0 }, (db) =>
        storeVoters(db, { competition_id, poll_id: poll.id, answer }, voters),
      );
    }
  }
}

async function giveUpOnVoters(errand: Errand, error: unknown): Promise<PollProblem> {
  if (!(error instanceof DiscordFault) || error.kind === "bad_token") throw error;
  const voter_failures = (errand.memo.voter_failures ?? 0) + 1;
  if (error.kind === "unreachable" && voter_failures < MAX_VOTER_FAILURES) {
    await errand.note({ voter_failures });
    throw error;
  }
  const description = `Discord did not list all its voters (${error.message}). The count is final, and stands.`;
  return { kind: "voters_missing", description };
}

function nextCheck(expiry: number, now: number): Next {
  const wait = now < expiry ? Math.min(expiry - now, CHECK_MS) : Math.min((now - expiry) / 4, LATEST_RECHECK_MS);
  return { kind: "at", time: now + Math.max(wait, SOONEST_RECHECK_MS) };
}

/** Reads a running poll, and decides its match once Discord has finalised the count; never on any other. */
export async function watch(errand: Errand): Promise<Next> {
  const { discord, channel, poll, lease } = errand;
  if (poll.message_id === null) throw new DiscordFault("message_deleted", "no message");
  const message = await discord.read(channel, poll.message_id);
  const ids = answerIdsIn(message, poll.answers);
  const counts = countsIn(message, ids);

  if (counts && message.poll?.results?.is_finalized) {
    const problem = await storeEveryVoter(errand, message.id, ids, counts).catch((e) => giveUpOnVoters(errand, e));
    await lease.edit((draft) => {
      countPoll(draft, poll.id, counts);
      if (problem) noteStatus(draft, poll, "closed", problem);
    });
    return { kind: "done" };
  }

  if (counts && String(counts) !== String(errand.memo.so_far)) await errand.note({ so_far: counts });
  const expiry = expiryOf(message) ?? poll.expires_at ?? poll.created_at;
  const endedEarly = Date.parse(expiry) < errand.now() && errand.now() < Date.parse(poll.expires_at ?? "");
  if (endedEarly) await lease.edit((draft) => noteEnded(draft, poll.id, expiry));
  const status = errand.runningStatus(expiry);
  await errand.show(status, status === "overdue" ? UNFINALISED : null);
  return nextCheck(Date.parse(expiry), errand.now());
}
