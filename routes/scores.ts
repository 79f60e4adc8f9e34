import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { Id } from "../src/competition/facts/fields.ts";
import { FormatFix, fixFormat } from "../src/points/fix-format.ts";
import { EMPTY_LOG, Log, readLog } from "../src/points/log.ts";
import { type Replayed, replayed, ScoreView, viewLiveScores, viewScore } from "../src/points/score-view.ts";
import { StatisticsView, TimelineEntry, viewStatistics, viewTimeline } from "../src/points/timeline-view.ts";
import { ListQuery, listed } from "./http/lists.ts";
import type { App } from "./http/route.ts";
import { edit } from "./http/writes.ts";

const tags = ["Point by point"];
const params = z.object({ id: z.string() });
/** Points are no part of a scene, so these answers last only until the next write. */
const config = { role: "anyone", cache: "revision" } as const;

const OwnLog = Log.optional().describe(
  "For scorers: the entries as stored, with the sides as 0 and 1, to score offline.",
);

async function shown({ scene, server }: FastifyRequest, id: string): Promise<Replayed> {
  return replayed(scene, id, scene.facts.point_logs.get(id) ? await readLog(server.desk.store.read, id) : EMPTY_LOG);
}

export function scoreRoutes(app: App): void {
  app.get(
    "/scores",
    {
      schema: {
        tags,
        summary: "List the scores of the matches under way",
        querystring: ListQuery,
        response: { 200: z.object({ scores: z.array(ScoreView) }) },
      },
      config,
    },
    async ({ scene, query }) => ({ scores: listed(await viewLiveScores(app.desk.store.read, scene), query) }),
  );

  app.get(
    "/matches/:id/score",
    {
      schema: {
        tags,
        summary: "Read a match's score",
        params,
        querystring: z.object({ reversed: z.stringbool().optional().describe("Puts the bottom slot first.") }),
        response: { 200: ScoreView },
      },
      config,
    },
    async (request) => viewScore(request.scene, await shown(request, request.params.id), request.query.reversed),
  );

  app.get(
    "/matches/:id/points",
    {
      schema: {
        tags,
        summary: "Read the timeline: the score and server at each point",
        params,
        querystring: ListQuery,
        response: { 200: z.object({ points: z.array(TimelineEntry), log: OwnLog }) },
      },
      config,
    },
    async (request) => {
      const { scene, query } = request;
      const match = await shown(request, request.params.id);
      return {
        points: listed(viewTimeline(scene, match), query),
        log: scene.audience === "public" ? undefined : match.log,
      };
    },
  );

  app.get(
    "/matches/:id/statistics",
    {
      schema: {
        tags,
        summary: "Read the statistics of a match, or of one set",
        params,
        querystring: z.object({ set: z.coerce.number().int().min(1).optional() }),
        response: { 200: StatisticsView },
      },
      config,
    },
    async (request) => viewStatistics(await shown(request, request.params.id), request.query.set),
  );

  app.put(
    "/match-format",
    {
      schema: {
        tags,
        summary: "Fix the format of matches that have not begun",
        body: FormatFix,
        response: { 200: z.object({ matches: z.array(Id) }) },
      },
      config: { role: "admin" },
    },
    (request) =>
      edit(
        request,
        (draft) => fixFormat(draft, request.body),
        (_, matches) => ({ matches }),
      ),
  );
}
