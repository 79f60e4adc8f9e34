import { z } from "zod";
import { Text, Timestamp } from "../competition/facts/fields.ts";
import { DiscordId, type Poll } from "../competition/facts/poll.ts";
import { compareText } from "../order.ts";
import type { Database } from "../store/store.ts";

const CDN = "https://cdn.discordapp.com";
/** Well inside both databases' limits on the values in one statement. */
const IDS_PER_STATEMENT = 500;

export const Voter = z.object({
  id: DiscordId,
  name: Text,
  /** The hash that names the picture. */
  avatar: z
    .string()
    .regex(/^\w{1,64}$/)
    .nullable(),
  retrieved_at: Timestamp,
});
export type Voter = z.infer<typeof Voter>;

export const VoterView = z
  .object({ id: DiscordId, name: z.string().nullable(), avatar_url: z.string() })
  .meta({ id: "Voter" });
export type VoterView = z.infer<typeof VoterView>;

/** Oldest account first. */
export function compareIds(a: string, b: string): number {
  return a.length - b.length || compareText(a, b);
}

function batchesOf(ids: readonly string[]): string[][] {
  const count = Math.ceil(ids.length / IDS_PER_STATEMENT);
  return Array.from({ length: count }, (_, at) => ids.slice(at * IDS_PER_STATEMENT, (at + 1) * IDS_PER_STATEMENT));
}

/** One page of an answer's voters. Storing it again changes nothing but their names and pictures. */
export async function storeVoters(
  db: Database,
  { competition_id, poll_id, answer }: { competition_id: string; poll_id: string; answer: number },
  page: readonly Voter[],
): Promise<void> {
  const voters = [...new Map(page.map((voter) => [voter.id, voter])).values()];
  const ids = voters.map(({ id }) => id);
  await db.voter.deleteMany({ where: { competition_id, id: { in: ids } } });
  await db.voter.createMany({ data: voters.map((voter) => ({ ...voter, competition_id })) });
  await db.vote.deleteMany({ where: { poll_id, answer, voter_id: { in: ids } } });
  await db.vote.createMany({ data: ids.map((voter_id) => ({ poll_id, answer, voter_id })) });
}

function viewVoter(id: string, known: Pick<Voter, "name" | "avatar"> | undefined): VoterView {
  const path = known?.avatar ? `avatars/${id}/${known.avatar}` : `embed/avatars/${(BigInt(id) >> 22n) % 6n}`;
  return { id, name: known?.name ?? null, avatar_url: `${CDN}/${path}.png` };
}

/** One list for each answer. */
export async function readVoters(db: Database, competition_id: string, poll: Poll): Promise<VoterView[][]> {
  const votes = await db.vote.findMany({ where: { poll_id: poll.id } });
  votes.sort((a, b) => compareIds(a.voter_id, b.voter_id));
  const known = new Map<string, Voter>();
  for (const ids of batchesOf(votes.map(({ voter_id }) => voter_id))) {
    for (const voter of await db.voter.findMany({ where: { competition_id, id: { in: ids } } })) {
      known.set(voter.id, voter);
    }
  }
  return poll.answers.map((_, index) =>
    votes.filter(({ answer }) => answer === index).map(({ voter_id }) => viewVoter(voter_id, known.get(voter_id))),
  );
}
