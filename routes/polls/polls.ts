import { z } from "zod";
import { Poll } from "../../src/competition/facts/poll.ts";
import { requireEntry } from "../../src/competition/lookup.ts";
import { requirePoll } from "../../src/polls/lookup.ts";
import { changeSettings, SettingsPatch } from "../../src/polls/settings.ts";
import { PollView, SettingsView, viewPoll, viewSettings, viewWholePoll } from "../../src/polls/views.ts";
import { readVotesSoFar, whyNoDiscord } from "../../src/worker/discord/tasks.ts";
import { ListQuery, listed } from "../http/lists.ts";
import { type App, PUBLIC_VIEW } from "../http/route.ts";
import { edit } from "../http/writes.ts";

const tags = ["Polls"];
const PollQuery = ListQuery.extend({
  status: Poll.shape.status.optional(),
  match: z.string().optional().describe("A match's id."),
});

export const PollList = z.object({ polls: z.array(PollView) });
export const PollParams = z.object({ number: z.coerce.number().int().min(1).max(1_000_000_000) });

export function pollRoutes(app: App): void {
  app.get(
    "/polls",
    {
      schema: { tags, summary: "List the polls, oldest first", querystring: PollQuery, response: { 200: PollList } },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }) => {
      const polls = scene.facts.polls.all.filter(
        ({ status, match_id }) => status === (query.status ?? status) && match_id === (query.match ?? match_id),
      );
      return {
        polls: listed(
          polls.map((poll) => viewPoll(scene, poll)),
          query,
        ),
      };
    },
  );

  app.get(
    "/polls/:number",
    {
      schema: { tags, summary: "Read a poll, with its voters", params: PollParams, response: { 200: PollView } },
      config: { role: "anyone" },
    },
    async ({ scene, params }) => {
      const poll = requirePoll(scene.facts, params.number);
      const db = app.desk.store.read;
      return viewWholePoll(scene, poll, { db, soFar: await readVotesSoFar(db, poll) });
    },
  );

  app.get(
    "/entries/:code/polls",
    {
      schema: {
        tags,
        summary: "List an entry's polls",
        params: z.object({ code: z.string() }),
        querystring: ListQuery,
        response: { 200: PollList },
      },
      config: PUBLIC_VIEW,
    },
    ({ scene, params, query }) => {
      const { id } = requireEntry(scene.facts, params.code);
      const polls = scene.facts.polls.all.filter(({ answers }) => answers.some(({ entry }) => entry === id));
      return {
        polls: listed(
          polls.map((poll) => viewPoll(scene, poll)),
          query,
        ),
      };
    },
  );

  app.get(
    "/polls/settings",
    {
      schema: { tags, summary: "Read the question, schedule and privacy of polls", response: { 200: SettingsView } },
      config: { role: "anyone" },
    },
    ({ scene }) => viewSettings(scene, app.desk.clock.now(), whyNoDiscord(app.worker)),
  );

  app.patch(
    "/polls/settings",
    {
      schema: { tags, summary: "Change the settings of polls", body: SettingsPatch, response: { 200: SettingsView } },
      config: { role: "admin" },
    },
    (request) =>
      edit(
        request,
        (draft) => changeSettings(draft, request.body),
        (scene) => viewSettings(scene, app.desk.clock.now(), whyNoDiscord(app.worker)),
      ),
  );
}
