import { z } from "zod";
import { sceneOf } from "../src/competition/views/scene.ts";
import { PublishedDocument, publishedDocument } from "../src/interop/native/published.ts";
import {
  changeFollow,
  createFollow,
  deleteFollow,
  FollowPatch,
  FollowView,
  NewFollow,
  requireFollow,
  viewFollow,
} from "../src/worker/follow/follows.ts";
import { FollowJob } from "../src/worker/follow/job.ts";
import { fetchUpstream } from "../src/worker/follow/upstream.ts";
import { ListQuery, listed } from "./http/lists.ts";
import { type App, NO_CONTENT, PUBLIC_VIEW } from "./http/route.ts";
import { write } from "./http/writes.ts";

const tags = ["Other servers"];
const config = { role: "admin", scope: "server" } as const;
const one = { tags, params: z.object({ slug: z.string().describe("Of the copy here.") }) };

export function followRoutes(app: App): void {
  const { desk, courier } = app;
  const db = desk.store.read;
  const job = new FollowJob(desk, courier);
  app.worker.add(job);

  app.get(
    "/published",
    {
      schema: { tags, summary: "Read the public rows that a follower copies", response: { 200: PublishedDocument } },
      config: PUBLIC_VIEW,
    },
    ({ snapshot, now }) => publishedDocument(db, sceneOf(snapshot.facts, "public", "", now)),
  );

  app.get(
    "/follows",
    {
      schema: {
        tags,
        summary: "List the competitions that follow another server",
        querystring: ListQuery,
        response: { 200: z.object({ follows: z.array(FollowView) }) },
      },
      config,
    },
    async ({ query }) => ({
      follows: listed(
        (await db.follow.findMany()).map((row) => viewFollow(desk.directory, row)),
        query,
      ),
    }),
  );

  app.post(
    "/follows",
    {
      schema: {
        tags,
        summary: "Copy another server's competition, and keep it up to date",
        body: NewFollow,
        response: { 201: FollowView },
      },
      config,
    },
    async (request) => {
      const upstream = await fetchUpstream(courier, request.body.url);
      if (!upstream) throw new Error("A first fetch always brings a document.");
      return write(request, (change) => createFollow(change, request.body, upstream));
    },
  );

  app.post(
    "/follows/:slug/check",
    { schema: { ...one, summary: "Ask the other server now", response: { 200: FollowView } }, config },
    async ({ params }) => {
      const { competition_id } = await requireFollow(db, desk.directory, params.slug);
      await app.worker.pass(job, { only: (task) => task.competition_id === competition_id, eager: true });
      return viewFollow(desk.directory, await requireFollow(db, desk.directory, params.slug));
    },
  );

  app.patch(
    "/follows/:slug",
    {
      schema: { ...one, summary: "Change where or how often to ask", body: FollowPatch, response: { 200: FollowView } },
      config,
    },
    async (request) => {
      if (request.body.url !== undefined) await courier.check(request.body.url);
      return write(request, (change) => changeFollow(change, request.params.slug, request.body));
    },
  );

  app.delete(
    "/follows/:slug",
    { schema: { ...one, summary: "Stop following, and keep the copy", response: NO_CONTENT }, config },
    (request) => write(request, (change) => deleteFollow(change, request.params.slug)),
  );
}
