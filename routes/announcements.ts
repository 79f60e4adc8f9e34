import { z } from "zod";
import { Display } from "../src/competition/facts/hall.ts";
import { AnnouncementView, announcements, showingNow, viewAnnouncement } from "../src/live/announcements.ts";
import { collectionRoutes } from "./http/collection.ts";
import type { App } from "./http/route.ts";

const tag = "Live";

export function announcementRoutes(app: App): void {
  app.get(
    "/announcements/current",
    {
      schema: {
        tags: [tag],
        summary: "List the announcements that are showing, most urgent first",
        querystring: z.object({ display: Display.optional() }),
        response: { 200: z.object({ announcements: z.array(AnnouncementView) }) },
      },
      config: { role: "anyone" },
    },
    ({ scene, query }) => ({ announcements: showingNow(scene, app.desk.clock.scheduleTime(), query.display) }),
  );

  collectionRoutes(app, {
    collection: announcements,
    tag,
    role: "scorer",
    key: "id",
    View: AnnouncementView,
    view: (_, row) => viewAnnouncement(row),
  });
}
