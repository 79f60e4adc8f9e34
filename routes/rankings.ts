import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { audienceOf } from "../src/access/roles.ts";
import type { Clock } from "../src/competition/clock.ts";
import type { Draft } from "../src/competition/draft.ts";
import { USUAL_RATING_PATH } from "../src/competition/facts/division.ts";
import { PointsAward } from "../src/rankings/awards.ts";
import { Copied, CopyRequest, copyToEntries } from "../src/rankings/copy-to-entries.ts";
import { Selection } from "../src/rankings/list.ts";
import { requirePolicy } from "../src/rankings/policies.ts";
import { RatingRules } from "../src/rankings/policy.ts";
import type { Season } from "../src/rankings/season.ts";
import { lapseOf, Seasons } from "../src/rankings/seasons.ts";
import {
  Breakdown,
  RankingList,
  RatingList,
  ratingsIn,
  viewBreakdown,
  viewList,
  viewPoints,
  viewRatings,
} from "../src/rankings/views.ts";
import { ListQuery, listed } from "./http/lists.ts";
import { batchOf } from "./http/open-batches.ts";
import { type App, PUBLIC_VIEW } from "./http/route.ts";
import { edit } from "./http/writes.ts";
import { anyone, onePolicy, tags } from "./rankings-policies.ts";

function isBefore(clock: Clock, time: number): () => boolean {
  return () => clock.now() < time;
}

export function rankingRoutes(app: App): void {
  const { desk } = app;
  const db = desk.store.read;
  const [published, whole] = [new Seasons("public"), new Seasons("organiser")];

  /** An official of one competition is one of the public at the others. */
  async function seasonFor(request: FastifyRequest, slug: string): Promise<Season> {
    const { caller, now } = request;
    const seasons = audienceOf(caller) === "public" || caller.competition_id ? published : whole;
    const season = await seasons.of(desk, await requirePolicy(db, desk.directory, slug), now);
    request.stillHolds = isBefore(desk.clock, lapseOf(season, now));
    return season;
  }

  app.get(
    "/rankings/:policy/list",
    {
      schema: {
        ...onePolicy,
        summary: "Read a ranking list as of a date",
        querystring: ListQuery.extend(Selection.shape),
        response: { 200: RankingList },
      },
      config: anyone,
    },
    async (request) => {
      const list = viewList(await seasonFor(request, request.params.policy), request.query);
      return { ...list, rankings: listed(list.rankings, request.query) };
    },
  );

  app.get(
    "/rankings/:policy/list/:team",
    {
      schema: {
        tags,
        summary: "Break one team's total down into counting, dropped and expired results",
        params: onePolicy.params.extend({ team: z.string().describe("Its id in the directory.") }),
        querystring: Selection,
        response: { 200: Breakdown },
      },
      config: anyone,
    },
    async (request) =>
      viewBreakdown(await seasonFor(request, request.params.policy), request.params.team, request.query),
  );

  app.get(
    "/rankings/:policy/points",
    {
      schema: {
        ...onePolicy,
        summary: "List the points that competitions have paid",
        querystring: ListQuery.extend({ competition: z.string().optional().describe("Its slug; by default, all.") }),
        response: { 200: z.object({ awards: z.array(PointsAward) }) },
      },
      config: anyone,
    },
    async (request) => {
      const awards = viewPoints(await seasonFor(request, request.params.policy), request.query.competition);
      return { awards: listed(awards, request.query) };
    },
  );

  app.get(
    "/rankings/:policy/ratings",
    {
      schema: {
        ...onePolicy,
        summary: "List ratings across a policy's competitions",
        querystring: ListQuery.extend({ as_of: Selection.shape.as_of }),
        response: { 200: RatingList },
      },
      config: anyone,
    },
    async (request) => {
      const season = await seasonFor(request, request.params.policy);
      const { scale, ratings } = viewRatings(season.ratings(request.query.as_of ?? season.today));
      return { scale, ratings: listed(ratings, request.query) };
    },
  );

  app.get(
    "/ratings",
    {
      schema: {
        tags,
        summary: "List ratings as this competition's results have moved them",
        querystring: ListQuery.extend(RatingRules.partial().shape),
        response: { 200: RatingList },
      },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }) => {
      const { scale, ratings } = viewRatings(ratingsIn(scene, query.scale ?? "elo", query.path ?? USUAL_RATING_PATH));
      return { scale, ratings: listed(ratings, query) };
    },
  );

  app.post(
    "/entries/rankings",
    {
      schema: {
        tags,
        summary: "Copy ranks, points and ratings to the entries, to seed by",
        description: "Attributes are public, so only published results are counted.",
        body: CopyRequest,
        response: { 200: Copied },
      },
      config: { role: "admin" },
    },
    async (request) => {
      const { body, now } = request;
      // Digesting a whole season takes long, so it is done before the write takes the lock.
      if (!batchOf(request)) await published.of(desk, await requirePolicy(db, desk.directory, body.policy), now);
      async function copy(draft: Draft): Promise<z.infer<typeof Copied>> {
        const { change } = draft;
        const policy = await requirePolicy(change.db, change.directory, body.policy);
        return copyToEntries(draft, await published.of(change, policy, now), body);
      }
      return edit(request, copy, (_, copied) => copied);
    },
  );
}
