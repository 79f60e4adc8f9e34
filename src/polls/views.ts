import { z } from "zod";
import { Id } from "../competition/facts/fields.ts";
import { Poll, type PollAnswer, PollSettings } from "../competition/facts/poll.ts";
import type { Scene } from "../competition/views/scene.ts";
import type { Database } from "../store/store.ts";
import { nextRunOf } from "./schedule.ts";
import { settingsOf } from "./settings.ts";
import { readVoters, VoterView } from "./voters.ts";

const AnswerView = z.object({
  code: z.string(),
  name: z.string(),
  text: z.string().describe("As Discord shows it, which may be shorter than the name."),
  emoji: z.string().nullable(),
  votes: z.int().nullable().describe("Null until Discord has finalised its count."),
  votes_so_far: z.int().optional().describe("In one running poll: Discord's approximate count when last read."),
  voters: z.array(VoterView).optional().describe("In one counted poll, for organisers unless voters are public."),
});

export const PollView = Poll.pick({
  id: true,
  number: true,
  status: true,
  outcome: true,
  problem: true,
  channel_id: true,
  message_id: true,
  question: true,
  hours: true,
  ending: true,
  created_at: true,
  posted_at: true,
  expires_at: true,
  closed_at: true,
})
  .extend({
    match_id: Id.nullable().describe("Null once the match has been deleted."),
    match_name: z.string().nullable(),
    stage: Id.nullable(),
    url: z.string().nullable().describe("Its message in Discord."),
    answers: z.array(AnswerView),
    winner: z.string().nullable().describe("A code."),
    champion: z.string().optional().describe("On the last poll of a stage that has been won: a code."),
  })
  .meta({ id: "Poll" });
export type PollView = z.infer<typeof PollView>;

function viewAnswer({ facts }: Scene, answer: PollAnswer): z.infer<typeof AnswerView> {
  const { code, name } = facts.entries.get(answer.entry) ?? answer;
  return { code, name, text: answer.text, emoji: answer.emoji, votes: answer.votes };
}

function urlOf({ channel_id, message_id, problem }: Poll): string | null {
  if (channel_id === null || message_id === null || problem?.kind === "message_deleted") return null;
  return `https://discord.com/channels/@me/${channel_id}/${message_id}`;
}

export function viewPoll(scene: Scene, poll: Poll): PollView {
  const seated = scene.progress.byId.get(poll.match_id);
  const answers = poll.answers.map((answer) => viewAnswer(scene, answer));
  return {
    id: poll.id,
    number: poll.number,
    status: poll.status,
    outcome: poll.outcome,
    problem: poll.problem,
    channel_id: poll.channel_id,
    message_id: poll.message_id,
    url: urlOf(poll),
    question: poll.question,
    hours: poll.hours,
    ending: poll.ending,
    created_at: poll.created_at,
    posted_at: poll.posted_at,
    expires_at: poll.expires_at,
    closed_at: poll.closed_at,
    match_id: seated?.match.id ?? null,
    match_name: seated?.name ?? null,
    stage: seated?.match.stage_id ?? null,
    answers,
    winner: answers[poll.answers.findIndex(({ entry }) => entry === poll.winner)]?.code ?? null,
    champion: scene.facts.entries.get(poll.champion?.entry ?? "")?.code,
  };
}

/** With its voters, for those who may see them. */
export async function viewWholePoll(
  scene: Scene,
  poll: Poll,
  { db, soFar }: { db: Database; soFar: readonly number[] | undefined },
): Promise<PollView> {
  const view = viewPoll(scene, poll);
  const isCounted = poll.answers.every(({ votes }) => votes !== null);
  const showsVoters = isCounted && (scene.audience !== "public" || settingsOf(scene.facts).public_voters);
  const voters = showsVoters ? await readVoters(db, scene.facts.competition.id, poll) : [];
  const answers = view.answers.map((answer, at) => ({ ...answer, votes_so_far: soFar?.[at], voters: voters[at] }));
  return { ...view, answers };
}

export const SettingsView = PollSettings.pick({ question: true, public_voters: true, schedule: true })
  .extend({
    next_run: z.string().nullable(),
    unavailable: z.string().nullable().describe("Why this server cannot post polls, if it cannot."),
  })
  .meta({ id: "PollSettings" });

export function viewSettings({ facts }: Scene, now: number, unavailable?: string): z.infer<typeof SettingsView> {
  const { question, public_voters, schedule } = settingsOf(facts);
  return { question, public_voters, schedule, next_run: nextRunOf(facts, now), unavailable: unavailable ?? null };
}
