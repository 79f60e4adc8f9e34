import { z } from "zod";
import { ExportChoice, exportAs } from "../src/interop/export-formats.ts";
import { NativeDocument } from "../src/interop/native/document.ts";
import { TodsRecord } from "../src/interop/tods/record.ts";
import type { App } from "./http/route.ts";

const XML = "application/xml";

const Answer = {
  description: "The file.",
  content: { "application/json": { schema: z.union([NativeDocument, TodsRecord]) }, [XML]: { schema: z.string() } },
};

export function exportRoutes(app: App): void {
  app.get(
    "/export",
    {
      schema: {
        tags: ["Competitions"],
        summary: "Export the whole competition, or a team tie",
        querystring: ExportChoice,
        response: { 200: Answer },
      },
      config: { role: "admin" },
    },
    async ({ snapshot, query }, reply) => {
      const { file, content } = await exportAs(app.desk.store, snapshot.facts, query);
      reply.header("content-disposition", `attachment; filename="${file}"`);
      if (typeof content === "string") reply.type(`${XML}; charset=utf-8`);
      return content;
    },
  );
}
