import { createReadStream } from "node:fs";
import { mkdtemp, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { finished } from "node:stream";
import { FileBody } from "./http/bodies.ts";
import type { App } from "./http/route.ts";

const SQLITE = "application/vnd.sqlite3";

export function backupRoutes(app: App): void {
  app.get(
    "/backup",
    {
      schema: {
        tags: ["Competitions"],
        summary: "Download the whole database, for matchdesk restore",
        produces: [SQLITE],
        response: { 200: FileBody },
      },
      config: { role: "admin", scope: "server" },
    },
    async ({ now }, reply) => {
      const folder = await mkdtemp(join(tmpdir(), "matchdesk-backup-"));
      const name = `matchdesk-${new Date(now).toISOString().replace(/[-:]|\.\d+/g, "")}.db`;
      const copying = app.desk.store.backup({ label: "download", path: join(folder, name) });
      // The copy holds personal details, so it goes however the request ends, but not while it is being written.
      const discard = (): Promise<void> =>
        rm(folder, { recursive: true, force: true, maxRetries: 5 }).catch((error) => reply.log.warn(error));
      finished(reply.raw, () => copying.then(discard, discard));
      const path = await copying;
      return reply
        .type(SQLITE)
        .header("content-disposition", `attachment; filename="${name}"`)
        .header("content-length", (await stat(path)).size)
        .header("cache-control", "no-store")
        .send(createReadStream(path) as never);
    },
  );
}
