import { z } from "zod";
import { deleteImage, MAX_IMAGE_BYTES, readImage, setImage } from "../src/competition/actions/images.ts";
import { isCompetitor } from "../src/competition/facts/entry.ts";
import { requireEntry } from "../src/competition/lookup.ts";
import { TeamView, viewTeam } from "../src/competition/views/teams.ts";
import { FileBody, takeBytes } from "./http/bodies.ts";
import { ListQuery, listed } from "./http/lists.ts";
import { type App, NO_CONTENT, PUBLIC_VIEW } from "./http/route.ts";
import { edit } from "./http/writes.ts";

const tags = ["Entries"];
const admin = { role: "admin" } as const;
const one = { tags, params: z.object({ code: z.string() }) };
const Teams = z.object({ teams: z.record(z.string(), TeamView) });

function imageRoutes(app: App): void {
  const path = "/teams/:code/image";
  takeBytes(app, "*");

  app.get(
    path,
    {
      schema: { ...one, summary: "Read a team's image", produces: ["image/*"], response: { 200: FileBody } },
      config: PUBLIC_VIEW,
    },
    async ({ scene, params }, reply) => {
      const { data, media_type, updated_at } = await readImage(app.desk.store.read, scene.facts, params.code);
      reply
        .type(media_type)
        .header("last-modified", new Date(updated_at).toUTCString())
        .header("cache-control", "no-cache");
      return data;
    },
  );

  app.put(
    path,
    {
      schema: {
        ...one,
        summary: "Set a team's image: PNG, JPEG, GIF or WebP",
        consumes: ["image/*"],
        body: FileBody,
        response: NO_CONTENT,
      },
      config: admin,
      bodyLimit: MAX_IMAGE_BYTES,
    },
    (request) => edit(request, (draft) => setImage(draft, request.params.code, request.body)),
  );

  app.delete(
    path,
    { schema: { ...one, summary: "Delete a team's image", response: NO_CONTENT }, config: admin },
    (request) => edit(request, (draft) => deleteImage(draft, request.params.code)),
  );
}

export function teamRoutes(app: App): void {
  app.get(
    "/teams",
    {
      schema: { tags, summary: "List the entries in SRComp's shape", querystring: ListQuery, response: { 200: Teams } },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }) => {
      const entries = listed(scene.facts.entries.all.filter(isCompetitor), query);
      return { teams: Object.fromEntries(entries.map((entry) => [entry.code, viewTeam(scene, entry)])) };
    },
  );

  app.get(
    "/teams/:code",
    {
      schema: { ...one, summary: "Read one entry in SRComp's shape", response: { 200: TeamView } },
      config: PUBLIC_VIEW,
    },
    ({ scene, params }) => viewTeam(scene, requireEntry(scene.facts, params.code)),
  );

  app.register(async (scope: App) => imageRoutes(scope));
}
