import { z } from "zod";
import { NativeDocument } from "../src/interop/native/document.ts";
import { exportCompetition } from "../src/interop/native/export.ts";
import type { App } from "./http/route.ts";

const Query = z.object({ format: z.enum(["matchdesk"]).optional() });

export function exportRoutes(app: App): void {
  app.get(
    "/export",
    {
      schema: {
        tags: ["Competitions"],
        summary: "Export the whole competition",
        querystring: Query,
        response: { 200: NativeDocument },
      },
      config: { role: "admin" },
    },
    ({ snapshot }, reply) => {
      const { id, slug } = snapshot.facts.competition;
      reply.header("content-disposition", `attachment; filename="${slug}.json"`);
      return exportCompetition(app.desk.store, id);
    },
  );
}
