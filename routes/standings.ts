import { z } from "zod";
import { AwardInput, awards, giveAward } from "../src/competition/actions/awards.ts";
import { deleteRow } from "../src/competition/actions/collection.ts";
import { externalPoints } from "../src/competition/actions/external-points.ts";
import { Id, Name } from "../src/competition/facts/fields.ts";
import { AwardsView, viewAwards } from "../src/competition/views/awards.ts";
import { StandingView, viewStandings } from "../src/competition/views/standings.ts";
import { collectionRoutes } from "./http/collection.ts";
import { ListQuery, listed } from "./http/lists.ts";
import { type App, NO_CONTENT, PUBLIC_VIEW } from "./http/route.ts";
import { edit } from "./http/writes.ts";
import { DivisionQuery, StageQuery } from "./stage-query.ts";

const tag = "Standings";
const tags = [tag];
const admin = { role: "admin" } as const;
const params = z.object({ name: Name });
const Awards = z.object({ awards: AwardsView });

export function standingsRoutes(app: App): void {
  app.get(
    "/standings",
    {
      schema: {
        tags,
        summary: "Read a stage's standings",
        querystring: StageQuery.extend(ListQuery.shape),
        response: { 200: z.object({ standings: z.array(StandingView) }) },
      },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }) => ({ standings: listed(viewStandings(scene, query.stage, query.division), query) }),
  );

  collectionRoutes(app, {
    collection: externalPoints,
    tag,
    role: "scorer",
    key: "id",
    View: z.object({ id: Id, ...externalPoints.Input.shape }).meta({ id: "ExternalPoints" }),
    view: ({ facts }, row) => ({ id: row.id, ...externalPoints.toInput(facts, row) }),
  });

  app.get(
    "/awards",
    {
      schema: { tags, summary: "Read the awards", querystring: DivisionQuery, response: { 200: Awards } },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }) => ({ awards: viewAwards(scene, query.division) }),
  );

  app.get(
    "/awards/given",
    {
      schema: {
        tags,
        summary: "List the awards that were given, without the computed ones",
        response: { 200: z.object({ awards: z.array(z.object(awards.Input.shape)) }) },
      },
      config: PUBLIC_VIEW,
    },
    ({ scene: { facts } }) => ({ awards: facts.awards.all.map((award) => awards.toInput(facts, award)) }),
  );

  app.put(
    "/awards/:name",
    {
      schema: {
        tags,
        summary: "Give an award, or override a computed one",
        params,
        body: AwardInput,
        response: { 200: Awards },
      },
      config: admin,
    },
    (request) =>
      edit(
        request,
        (draft) => giveAward(draft, request.params.name, request.body),
        (scene) => ({ awards: viewAwards(scene) }),
      ),
  );

  app.delete(
    "/awards/:name",
    { schema: { tags, summary: "Take back an award that was given", params, response: NO_CONTENT }, config: admin },
    (request) => edit(request, (draft) => deleteRow(draft, awards, request.params.name)),
  );
}
