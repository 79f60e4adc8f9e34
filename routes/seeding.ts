import { z } from "zod";
import { createFlights, NewFlights } from "../src/competition/actions/flights.ts";
import { changeLines, LineChanges } from "../src/competition/actions/seeding.ts";
import type { Stage } from "../src/competition/facts/stage.ts";
import type { Scene } from "../src/competition/views/scene.ts";
import { ChangedStage, StageView, viewStage } from "../src/competition/views/stages.ts";
import { rehearse } from "./http/rehearsal.ts";
import type { App } from "./http/route.ts";
import { CascadeQuery, edit } from "./http/writes.ts";

const tags = ["Stages"];
const admin = { role: "admin" } as const;
const Flights = z.object({ stages: z.array(StageView) });

function viewFlights(scene: Scene, stages: readonly Stage[]): z.infer<typeof Flights> {
  return { stages: stages.map(({ id }) => viewStage(scene, id)) };
}

export function seedingRoutes(app: App): void {
  app.patch(
    "/stages/:stage/lines",
    {
      schema: {
        tags,
        summary: "Place entrants in a draw by hand",
        params: z.object({ stage: z.string().describe("Its id or slug.") }),
        querystring: CascadeQuery,
        body: LineChanges,
        response: { 200: ChangedStage },
      },
      config: admin,
    },
    (request) => edit(request, (draft) => changeLines(draft, request.params.stage, request.body).id, viewStage),
  );

  app.post(
    "/flights",
    {
      schema: {
        tags,
        summary: "Split the entries into flights, each a stage of its own",
        querystring: CascadeQuery,
        body: NewFlights,
        response: { 201: Flights },
      },
      config: admin,
    },
    (request) => edit(request, (draft) => createFlights(draft, request.body), viewFlights),
  );

  app.post(
    "/flights/preview",
    {
      schema: { tags, summary: "Show flights without making them", body: NewFlights, response: { 200: Flights } },
      config: admin,
    },
    (request) => rehearse(request, (draft) => createFlights(draft, request.body), viewFlights),
  );
}
