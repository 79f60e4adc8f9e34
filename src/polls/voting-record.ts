import { z } from "zod";
import type { Draft } from "../competition/draft.ts";
import { Id } from "../competition/facts/fields.ts";
import { DiscordId, MAX_ANSWERS } from "../competition/facts/poll.ts";
import { BadRequest } from "../refusal.ts";
import type { Database } from "../store/store.ts";
import { compareIds, Voter } from "./voters.ts";

/** Who voted for what in all of a competition's polls, as it travels in a file. */
export const VotingRecord = z.object({
  voters: z.array(Voter),
  votes: z.array(z.object({ poll: Id, answers: z.array(z.array(DiscordId)).max(MAX_ANSWERS) })),
});
export type VotingRecord = z.infer<typeof VotingRecord>;

export async function dumpVotingRecord(db: Database, competition_id: string): Promise<VotingRecord> {
  const voters = await db.voter.findMany({ where: { competition_id }, omit: { competition_id: true } });
  const polls = await db.poll.findMany({ where: { competition_id }, select: { id: true }, orderBy: { number: "asc" } });
  const byPoll = new Map(polls.map(({ id }) => [id, [] as string[][]]));
  for (const { poll_id, answer, voter_id } of await db.vote.findMany({ where: { poll: { competition_id } } })) {
    const answers = byPoll.get(poll_id) ?? [];
    while (answers.length <= answer) answers.push([]);
    answers[answer]?.push(voter_id);
  }
  return {
    voters: voters.sort((a, b) => compareIds(a.id, b.id)),
    votes: [...byPoll]
      .filter(([, answers]) => answers.length > 0)
      .map(([poll, answers]) => ({ poll, answers: answers.map((ids) => ids.sort(compareIds)) })),
  };
}

export async function restoreVotingRecord({ change: { db }, facts }: Draft, record: VotingRecord): Promise<void> {
  const competition_id = facts.competition.id;
  const stray = record.votes.find(({ poll }) => !facts.polls.get(poll));
  if (stray) throw new BadRequest(`sections.voting.votes: the file holds no poll ${stray.poll}.`);

  await db.voter.deleteMany({ where: { competition_id } });
  await db.vote.deleteMany({ where: { poll: { competition_id } } });
  const voters = new Map(record.voters.map((voter) => [voter.id, { ...voter, competition_id }]));
  await db.voter.createMany({ data: [...voters.values()] });
  for (const [poll_id, answers] of new Map(record.votes.map((each) => [each.poll, each.answers]))) {
    const data = answers.flatMap((ids, answer) => [...new Set(ids)].map((voter_id) => ({ poll_id, answer, voter_id })));
    await db.vote.createMany({ data });
  }
}
