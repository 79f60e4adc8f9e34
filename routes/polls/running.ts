import { setTimeout } from "node:timers/promises";
import type { FastifyRequest } from "fastify";
import { z } from "zod";
import type { Draft } from "../../src/competition/draft.ts";
import { isRunning, type Poll } from "../../src/competition/facts/poll.ts";
import { MatchView, viewMatch } from "../../src/competition/views/matches.ts";
import type { Scene } from "../../src/competition/views/scene.ts";
import { cancelPoll, Decision, decidePoll, endPoll } from "../../src/polls/closing.ts";
import { requirePoll } from "../../src/polls/lookup.ts";
import { takeNextMatch } from "../../src/polls/next-match.ts";
import { NewPoll, requestPoll } from "../../src/polls/request.ts";
import { PollView, viewPoll } from "../../src/polls/views.ts";
import { Conflict } from "../../src/refusal.ts";
import { DISCORD_JOB, posting, taskKeyOf, whyNoDiscord } from "../../src/worker/discord/tasks.ts";
import { UncheckedPoll, uncheckedPolls } from "../../src/worker/discord/unchecked.ts";
import type { Task } from "../../src/worker/job.ts";
import type { PassOptions } from "../../src/worker/worker.ts";
import type { App } from "../http/route.ts";
import { sceneFor } from "../http/scenes.ts";
import { CascadeQuery, edit } from "../http/writes.ts";
import { PollList, PollParams } from "./polls.ts";

const tags = ["Polls"];
const admin = { role: "admin" } as const;
const one = { tags, params: PollParams, response: { 200: PollView } };

const Posted = PollView.extend({ notices: z.array(z.string()).optional() });
type Posted = z.infer<typeof Posted>;
const Checked = PollList.extend({
  unchecked: z.array(UncheckedPoll).describe("The polls that Discord could not be asked about."),
});

/** How long an answer waits for Discord. The work goes on afterwards. */
const PATIENCE_MS = { poll: 5000, pass: 30_000 };

function checkDiscord({ server }: FastifyRequest): void {
  const reason = whyNoDiscord(server.worker);
  if (reason) throw new Conflict(reason);
}

/** Gives the worker its chance, and then the competition as it stands. */
async function afterPass(request: FastifyRequest, options: PassOptions, patience: number): Promise<Scene> {
  const { worker, desk } = request.server;
  const job = worker.job(DISCORD_JOB);
  if (job) await Promise.race([worker.pass(job, options), setTimeout(patience, undefined, { ref: false })]);
  const { id, slug } = request.snapshot.facts.competition;
  const { facts } = await desk.read(desk.directory.byId(id)?.slug ?? slug);
  return sceneFor(request, facts);
}

function tasksOf(poll: Pick<Poll, "id">): (task: Task) => boolean {
  return ({ key }) => key === taskKeyOf(poll);
}

async function act(request: FastifyRequest, action: (draft: Draft) => Poll, steps = tasksOf): Promise<Posted> {
  const poll = await edit(
    request,
    action,
    (_, { id, number }): Pick<Posted, "id" | "number" | "notices"> => ({ id, number }),
  );
  const scene = await afterPass(request, { only: steps(poll), eager: true }, PATIENCE_MS.poll);
  return { ...viewPoll(scene, requirePoll(scene.facts, poll.number)), notices: poll.notices };
}

export function pollRunningRoutes(app: App): void {
  app.post(
    "/polls",
    {
      schema: {
        tags,
        summary: "Post a poll in a Discord channel",
        description: "201 once it is posted, 202 while the worker is still at it, 409 if no match is ready.",
        body: NewPoll,
        response: { 201: Posted, 202: Posted },
      },
      config: admin,
    },
    async (request, reply) => {
      checkDiscord(request);
      const poll = await act(request, (draft) => requestPoll(draft, request.body), posting);
      if (poll.status === "failed") {
        throw new Conflict(`Poll ${poll.number} was not posted. ${poll.problem?.description}`, { poll });
      }
      reply.code(poll.message_id === null ? 202 : 201);
      return poll;
    },
  );

  app.post(
    "/polls/process",
    {
      schema: {
        tags,
        summary: "Check on every poll now, skipping back-off but not rate limits",
        response: { 200: Checked },
      },
      config: admin,
    },
    async (request) => {
      const job = app.worker.job(DISCORD_JOB);
      if (!job) checkDiscord(request);
      const only = (task: Task): boolean => task.competition_id === request.snapshot.facts.competition.id;
      const scene = await afterPass(request, { only, eager: true }, PATIENCE_MS.pass);
      const unchecked = job ? await uncheckedPolls(app.desk, job, scene.facts) : [];
      return { polls: scene.facts.polls.all.map((poll) => viewPoll(scene, poll)), unchecked };
    },
  );

  app.post(
    "/polls/next-match",
    {
      schema: {
        tags,
        summary: "Take the match that would be polled next, to decide it by hand",
        description: "If none is ready, it pairs the next two of a rolling stage, as a poll would. It needs no bot.",
        response: { 200: MatchView },
      },
      config: admin,
    },
    (request) => edit(request, (draft) => takeNextMatch(draft, {}), viewMatch),
  );

  app.post(
    "/polls/:number/end",
    { schema: { ...one, summary: "End a poll early, to be decided by its votes so far" }, config: admin },
    async (request) => {
      checkDiscord(request);
      const poll = await act(request, (draft) => endPoll(draft, request.params.number));
      if (isRunning(poll) && !poll.ending && Date.parse(poll.expires_at ?? "") > app.desk.clock.now()) {
        const remedy =
          "Check the bot's permissions in its channel, wait for the poll to end by itself, or decide it by hand.";
        throw new Conflict(`Poll ${poll.number} is still open, because Discord would not end it. ${remedy}`, {
          poll,
        });
      }
      return poll;
    },
  );

  app.post(
    "/polls/:number/cancel",
    { schema: { ...one, summary: "Cancel a poll, leaving its match to be polled again" }, config: admin },
    (request) => act(request, (draft) => cancelPoll(draft, request.params.number)),
  );

  app.post(
    "/polls/:number/decide",
    {
      schema: { ...one, summary: "Decide a poll by hand", querystring: CascadeQuery, body: Decision },
      config: { role: "scorer" },
    },
    (request) => act(request, (draft) => decidePoll(draft, request.params.number, request.body)),
  );
}
