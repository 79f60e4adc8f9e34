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
import { PresetChoice, setUpPreset, succeedEmptyDefault } from "../src/presets/set-up.ts";
import { ListQuery, listed } from "./http/lists.ts";
import { type App, NO_CONTENT } from "./http/route.ts";
import { edit, write } from "./http/writes.ts";

const tags = ["Competitions"];
const path = "/competitions/:slug";
const one = { tags, params: z.object({ slug: z.string() }) };
const Creation = NewCompetition.extend({ preset: PresetChoice.optional() }).meta({ ...NewCompetition.meta() });
const Patch = CompetitionPatch.extend({ preset: PresetChoice.nullish() }).meta({ ...CompetitionPatch.meta() });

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
      schema: { tags, summary: "Create a competition", body: Creation, response: { 201: CompetitionView } },
      config: { role: "admin", scope: "server" },
    },
    (request) =>
      write(request, async (change) => {
        const draft = createCompetition(change, request.body);
        if (request.body.preset) {
          setUpPreset(draft);
          await succeedEmptyDefault(draft);
        }
        return viewSaved(draft);
      }),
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
        body: Patch,
        response: { 200: CompetitionView },
      },
      config: { role: "admin" },
    },
    (request) =>
      edit(
        request,
        (draft) => {
          changeCompetition(draft, request.body);
          if (request.body.preset) setUpPreset(draft);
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
