import { z } from "zod";
import { addRow, deleteRow } from "../src/competition/actions/collection.ts";
import { changeTiming, TimingPatch } from "../src/competition/actions/competitions.ts";
import { delays } from "../src/competition/actions/delays.ts";
import { periods } from "../src/competition/actions/periods.ts";
import { ConfigView, viewConfig } from "../src/competition/views/config.ts";
import { DelayView, viewDelay } from "../src/competition/views/delays.ts";
import { PeriodView, viewPeriod, viewPeriods } from "../src/competition/views/periods.ts";
import { EffectView } from "../src/competition/views/schedule-effect.ts";
import { TimetableView, viewTimetable } from "../src/competition/views/timetable.ts";
import { collectionRoutes } from "./http/collection.ts";
import { editSchedule, previewSchedule } from "./http/effect.ts";
import { type App, PUBLIC_VIEW } from "./http/route.ts";
import { CascadeQuery } from "./http/writes.ts";

const tag = "Schedule";
const response = { 200: ConfigView };
const previewed = { 200: z.object({ effect: EffectView }) };

function previewRoutes(app: App): void {
  const [tags, params] = [[tag], z.object({ id: z.string() })];
  app.post(
    "/delays/preview",
    {
      schema: {
        tags,
        summary: "See what a delay would move, storing nothing",
        body: delays.Input,
        response: previewed,
      },
      config: { role: "scorer" },
    },
    (request) => previewSchedule(request, (draft) => addRow(draft, delays, request.body)),
  );
  app.post(
    "/delays/:id/deletion/preview",
    {
      schema: { tags, summary: "See what deleting a delay would move", params, response: previewed },
      config: { role: "scorer" },
    },
    (request) => previewSchedule(request, (draft) => deleteRow(draft, delays, request.params.id)),
  );
  app.post(
    "/periods/:id/deletion/preview",
    {
      schema: { tags, summary: "See what deleting a period would move", params, response: previewed },
      config: { role: "admin" },
    },
    (request) => previewSchedule(request, (draft) => deleteRow(draft, periods, request.params.id)),
  );
}

export function scheduleRoutes(app: App): void {
  app.get(
    "/config",
    { schema: { tags: [tag], summary: "Read the slot lengths and staging times", response }, config: PUBLIC_VIEW },
    ({ scene }) => viewConfig(scene),
  );

  app.patch(
    "/config",
    {
      schema: {
        tags: [tag],
        summary: "Change the slot lengths or staging times",
        querystring: CascadeQuery,
        body: TimingPatch,
        response: { 200: ConfigView.extend({ effect: EffectView }) },
      },
      config: { role: "admin" },
    },
    (request) => editSchedule(request, (draft) => changeTiming(draft, request.body), viewConfig),
  );

  collectionRoutes(app, {
    collection: periods,
    tag,
    role: "admin",
    key: "id",
    View: PeriodView,
    view: viewPeriod,
    viewAll: viewPeriods,
    movesMatches: true,
  });

  collectionRoutes(app, {
    collection: delays,
    tag,
    role: "scorer",
    key: "id",
    View: DelayView,
    view: viewDelay,
    movesMatches: true,
  });

  app.get(
    "/timetable",
    {
      schema: {
        tags: [tag],
        summary: "See whether the periods fit the stages, and which would",
        response: { 200: TimetableView },
      },
      config: { role: "admin" },
    },
    ({ scene }) => viewTimetable(scene, app.desk.clock.scheduleTime()),
  );

  previewRoutes(app);
}
