import { z } from "zod";
import { VERSION } from "../src/version.ts";
import type { App } from "./http/route.ts";

const Health = z.object({ status: z.literal("ok"), version: z.string(), database: z.enum(["sqlite", "postgresql"]) });

export function healthRoutes(app: App): void {
  app.get(
    "/health",
    {
      schema: { tags: ["Server"], summary: "Check that the server and its database answer", response: { 200: Health } },
      config: { role: "anyone", scope: "any" },
    },
    async (_, reply) => {
      await app.desk.sync();
      reply.header("cache-control", "no-store");
      return { status: "ok" as const, version: VERSION, database: app.desk.store.provider };
    },
  );
}
