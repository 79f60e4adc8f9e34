import { z } from "zod";
import { importCompetition } from "../src/competition/actions/import.ts";
import { Slug } from "../src/competition/facts/fields.ts";
import { readNative } from "../src/interop/native/import.ts";
import { MAX_EXPORT_BYTES } from "./http/bodies.ts";
import type { App } from "./http/route.ts";

const Query = z.object({
  competition: Slug.optional().describe("The one to make or replace. By default, the one that the export is of."),
  force: z.stringbool().optional().describe("Back up, then replace it even though that discards something."),
});

const Import = z
  .object({
    competition: z.string(),
    name: z.string(),
    outcome: z.enum(["created", "updated", "unchanged"]),
    default: z.boolean().describe("It is now the default competition."),
    entries: z.int(),
    results: z.int(),
    backup: z.string().nullable().describe("The file that holds the database as it was, if anything was discarded."),
  })
  .meta({ id: "Import" });

export function importRoutes(app: App): void {
  app.post(
    "/imports",
    {
      schema: {
        tags: ["Competitions"],
        summary: "Import an export, as matchdesk import does",
        querystring: Query,
        body: z.looseObject({}).meta({ description: "An export.", example: { format: "matchdesk" } }),
        response: { 200: Import },
      },
      config: { role: "admin", scope: "server" },
      bodyLimit: MAX_EXPORT_BYTES,
    },
    async ({ caller, query, body }) => {
      const options = { slug: query.competition, force: query.force };
      const { facts, outcome, isDefault, backup } = await importCompetition(
        app.desk,
        caller,
        readNative(body),
        options,
      );
      const { slug, name } = facts.competition;
      const size = { entries: facts.entries.size, results: facts.results.size };
      return { competition: slug, name, outcome, default: isDefault, ...size, backup: backup ?? null };
    },
  );
}
