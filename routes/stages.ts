import { z } from "zod";
import { changeStage, createStage, deleteStage, NewStage, StagePatch } from "../src/competition/actions/stages.ts";
import { stagesIn } from "../src/competition/lookup.ts";
import { ChangedStage, StagePreview, StageView, viewPreview, viewStage } from "../src/competition/views/stages.ts";
import { ListQuery, listed } from "./http/lists.ts";
import { rehearse } from "./http/rehearsal.ts";
import { type App, NO_CONTENT, PUBLIC_VIEW } from "./http/route.ts";
import { CascadeQuery, edit } from "./http/writes.ts";
import { DivisionQuery } from "./stage-query.ts";

const tags = ["Stages"];
const admin = { role: "admin" } as const;
const one = { tags, params: z.object({ stage: z.string().describe("Its id or slug.") }) };

export function stageRoutes(app: App): void {
  app.get(
    "/stages",
    {
      schema: {
        tags,
        summary: "List the stages",
        querystring: ListQuery.extend(DivisionQuery.shape),
        response: { 200: z.object({ stages: z.array(StageView) }) },
      },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }) => ({
      stages: listed(
        (query.division === undefined ? scene.facts.stages.all : stagesIn(scene.facts, query.division)).map(({ id }) =>
          viewStage(scene, id),
        ),
        query,
      ),
    }),
  );

  app.get(
    "/stages/:stage",
    { schema: { ...one, summary: "Read one stage", response: { 200: StageView } }, config: PUBLIC_VIEW },
    ({ scene, params }) => viewStage(scene, params.stage),
  );

  app.post(
    "/stages",
    { schema: { tags, summary: "Make a stage", body: NewStage, response: { 201: ChangedStage } }, config: admin },
    (request) => edit(request, (draft) => createStage(draft, request.body).id, viewStage),
  );

  app.post(
    "/stages/preview",
    {
      schema: { tags, summary: "Show a stage without making it", body: NewStage, response: { 200: StagePreview } },
      config: admin,
    },
    (request) => rehearse(request, (draft) => createStage(draft, request.body).id, viewPreview),
  );

  app.patch(
    "/stages/:stage",
    {
      schema: {
        ...one,
        summary: "Change a stage",
        querystring: CascadeQuery,
        description: "An option that is null goes back to its default.",
        body: StagePatch,
        response: { 200: ChangedStage },
      },
      config: admin,
    },
    (request) => edit(request, (draft) => changeStage(draft, request.params.stage, request.body).id, viewStage),
  );

  app.delete(
    "/stages/:stage",
    {
      schema: { ...one, summary: "Delete a stage and its matches", querystring: CascadeQuery, response: NO_CONTENT },
      config: admin,
    },
    (request) => edit(request, (draft) => deleteStage(draft, request.params.stage)),
  );
}
