import { z } from "zod";
import { unclosedPollsOf } from "../competition/derive/polled.ts";
import type { Draft } from "../competition/draft.ts";
import type { Entry } from "../competition/facts/entry.ts";
import { Name, newId } from "../competition/facts/fields.ts";
import { closedEarly, DiscordId, Hours, type Poll, type PollAnswer, Question } from "../competition/facts/poll.ts";
import { sceneOf } from "../competition/views/scene.ts";
import { entriesIn } from "../draws/source.ts";
import { BadRequest } from "../refusal.ts";
import { awaitsAnotherTry } from "./lookup.ts";
import { requirePollable, takeNextMatch } from "./next-match.ts";
import { settingsOf } from "./settings.ts";
import { answerTexts } from "./wording.ts";

export const NewPoll = z
  .strictObject({
    channel_id: DiscordId,
    hours: Hours.default(24),
    match_id: z.string().optional().describe("By default, the first match that is ready, or the next rolling pair."),
    stage: Name.optional().describe("The id or slug of the only stage to take that match from."),
    question: Question.optional().describe("By default, the one in the settings."),
  })
  .meta({ example: { channel_id: "1200000000000000001", hours: 23 } });
export type NewPoll = z.infer<typeof NewPoll>;

export function answersFor(entries: readonly Entry[]): PollAnswer[] {
  const texts = answerTexts(entries.map(({ name }) => name));
  return entries.map(({ id, code, name, emoji }, index) => {
    return { entry: id, code, name, text: texts[index] ?? code, emoji, answer_id: null, votes: null };
  });
}

export function newPoll(
  given: Pick<Poll, "id" | "number" | "match_id" | "question" | "hours" | "answers" | "created_at"> & Partial<Poll>,
): Poll {
  return {
    position: given.number,
    status: "posting",
    outcome: null,
    winner: null,
    problem: null,
    channel_id: null,
    message_id: null,
    marker: given.id.slice(0, 8),
    scheduled_for: null,
    ending: false,
    champion: null,
    announcing: false,
    requested_at: given.created_at,
    posted_at: null,
    expires_at: null,
    closed_at: null,
    ...given,
  };
}

/** Commits the intent to post a poll. The worker does the posting. */
export function requestPoll(draft: Draft, input: NewPoll & { scheduled_for?: string }): Poll {
  const { channel_id, hours, match_id, scheduled_for = null, question = settingsOf(draft.facts).question } = input;
  if (match_id !== undefined && input.stage !== undefined)
    throw new BadRequest({
      forPrograms: "Give match_id or stage, not both.",
      forPeople: "Choose a match or a stage, not both.",
    });
  const { match, seats, name } =
    match_id === undefined ? takeNextMatch(draft, input) : requirePollable(draft.facts, match_id);
  const { facts, now } = draft;
  const answers = answersFor(entriesIn(seats).map((id) => facts.entries.require(id)));

  const failed = unclosedPollsOf(facts).get(match.id);
  const kept = failed && awaitsAnotherTry(failed) ? failed : undefined;
  if (failed && !kept) {
    draft.put("polls", closedEarly(failed, "superseded", now));
    const data = { poll: failed.number, match: match.id, outcome: "superseded" };
    draft.announce("poll.closed", `Closed poll ${failed.number}, because ${name} is being polled again.`, data);
  }
  const { id, number, created_at } = kept ?? {
    id: newId(),
    number: (facts.polls.all.at(-1)?.number ?? 0) + 1,
    created_at: now,
  };
  const terms = { channel_id, hours, question, answers, scheduled_for, requested_at: now };
  const poll = newPoll({ id, number, created_at, match_id: match.id, ...(kept && { marker: kept.marker }), ...terms });
  draft.put("polls", poll);
  const summary = `Asked for poll ${number}: ${answers.map(({ code }) => code).join(" or ")}.`;
  draft.announce("poll.requested", summary, { poll: number, match: match.id, channel_id, hours });
  if (!sceneOf(draft.facts, "public", "", Date.parse(now)).progress.byId.has(match.id)) {
    draft.change.notices.push(`${name} is not published, but poll ${number} shows the channel who is in it.`);
  }
  return poll;
}
