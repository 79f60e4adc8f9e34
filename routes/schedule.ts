import { z } from "zod";
import { changeTiming, TimingPatch } from "../src/competition/actions/competitions.ts";
import { delays } from "../src/competition/actions/delays.ts";
import { periods } from "../src/competition/actions/periods.ts";
import { Delay } from "../src/competition/facts/period.ts";
import { ConfigView, viewConfig } from "../src/competition/views/config.ts";
import { PeriodView, viewPeriod, viewPeriods } from "../src/competition/views/periods.ts";
import { collectionRoutes } from "./http/collection.ts";
import { type App, PUBLIC_VIEW } from "./http/route.ts";
import { CascadeQuery, edit } from "./http/writes.ts";

const tag = "Schedule";
const response = { 200: ConfigView };
const DelayView = z.object(Delay.omit({ position: true, bookings: true }).shape).meta({ id: "Delay" });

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
        response,
      },
      config: { role: "admin" },
    },
    (request) => edit(request, (draft) => changeTiming(draft, request.body), viewConfig),
  );

  collectionRoutes(app, {
    collection: periods,
    tag,
    role: "admin",
    key: "id",
    View: PeriodView,
    view: viewPeriod,
    viewAll: viewPeriods,
  });

  collectionRoutes(app, {
    collection: delays,
    tag,
    role: "scorer",
    key: "id",
    View: DelayView,
    view: (_, { position: _position, bookings: _bookings, ...delay }) => delay,
  });
}
