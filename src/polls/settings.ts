import { z } from "zod";
import type { Draft } from "../competition/draft.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { derivedId } from "../competition/facts/fields.ts";
import { PollSchedule, type PollSettings, Question } from "../competition/facts/poll.ts";
import { listFields } from "../wording.ts";

export const USUAL_QUESTION = "Which is better?";

export const SettingsPatch = z
  .strictObject({
    question: Question.describe("What each poll asks."),
    public_voters: z.boolean().describe("Shows everybody who voted for what."),
    schedule: PollSchedule.extend({ hours: PollSchedule.shape.hours.default(null) })
      .nullable()
      .describe("Posts polls every day; null stops that."),
  })
  .partial()
  .meta({ example: { schedule: { channel_id: "1200000000000000001", polls_per_day: 2, time: "09:00" } } });

export function settingsOf({ poll_settings, competition }: Pick<Facts, "poll_settings" | "competition">): PollSettings {
  const usual = { question: USUAL_QUESTION, public_voters: false, schedule: null, scheduled_since: null };
  return poll_settings.all[0] ?? { id: derivedId(competition.id, "poll settings"), ...usual };
}

export function changeSettings(draft: Draft, patch: z.infer<typeof SettingsPatch>): void {
  const before = settingsOf(draft.facts);
  const after = { ...before, ...patch };
  if (after.schedule?.time !== before.schedule?.time) after.scheduled_since = after.schedule && draft.now;
  draft.put("poll_settings", after);
  const summary = `Changed the settings of polls: ${listFields(Object.keys(patch))}.`;
  draft.announce("poll_settings.changed", summary, { before, after });
}
