import { z } from "zod";
import {
  CompetitionPatch,
  changeCompetition,
  createCompetition,
  deleteCompetition,
  NewCompetition,
} from "../src/competition/actions/competitions.ts";
import type { Draft } from "../src/competition/draft.ts";
import { CompetitionView, ListingView, viewCompetition, viewListing } from "../src/competition/views/competition.ts";
import { ListQuery, listed } from "./http/lists.ts";
import { type App, NO_CONTENT } from "./http/route.ts";
import { edit, write } from "./http/writes.ts";

const tags = ["Competitions"];
const path = "/competitions/:slug";
const one = { tags, params: z.object({ slug: z.string() }) };

async function viewSaved({ change, facts }: Draft): Promise<z.infer<typeof CompetitionView>> {
  await change.flush();
  return viewCompetition(change.directory, facts.competition);
}

export function competitionRoutes(app: App): void {
  const { desk } = app;

  app.get(
    "/competitions",
    {
      schema: {
        tags,
        summary: "List the competitions",
        querystring: ListQuery,
        response: { 200: z.object({ competitions: z.array(ListingView) }) },
      },
      config: { role: "anyone", scope: "server" },
    },
    ({ query }) => ({
      competitions: listed(
        desk.directory.all.map((listing) => viewListing(desk.directory, listing)),
        query,
      ),
    }),
  );

  app.post(
    "/competitions",
    {
      schema: { tags, summary: "Create a competition", body: NewCompetition, response: { 201: CompetitionView } },
      config: { role: "admin", scope: "server" },
    },
    (request) => write(request, (change) => viewSaved(createCompetition(change, request.body))),
  );

  app.get(
    path,
    {
      schema: { ...one, summary: "Read a competition", response: { 200: CompetitionView } },
      config: { role: "anyone" },
    },
    ({ scene }) => viewCompetition(desk.directory, scene.facts.competition),
  );

  app.patch(
    path,
    {
      schema: {
        ...one,
        summary: "Change a competition, or make it the default",
        body: CompetitionPatch,
        response: { 200: CompetitionView },
      },
      config: { role: "admin" },
    },
    (request) =>
      edit(
        request,
        (draft) => {
          changeCompetition(draft, request.body);
          return draft;
        },
        (_, draft) => viewSaved(draft),
      ),
  );

  app.delete(
    path,
    {
      schema: { ...one, summary: "Delete a competition, after a backup", response: NO_CONTENT },
      config: { role: "admin" },
    },
    (request) => edit(request, deleteCompetition),
  );
}
