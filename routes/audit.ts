import { z } from "zod";
import { LoggedEvent, readEvents } from "../src/competition/event.ts";
import { PageQuery } from "./http/lists.ts";
import type { App } from "./http/route.ts";

const Query = PageQuery.extend({
  type: z.string().optional().describe("Only events of this type, such as result.recorded."),
  actor: z.string().optional().describe("Only changes made by this token or command."),
});
const Trail = z.object({ events: z.array(LoggedEvent) });
const schema = { tags: ["Audit"], querystring: Query, response: { 200: Trail } };

export function auditRoutes(app: App): void {
  async function trail(
    { limit, offset, type, actor }: z.infer<typeof Query>,
    competition_id?: string,
  ): Promise<z.infer<typeof Trail>> {
    const where = { competition_id, type, actor };
    return {
      events: await readEvents(app.desk.store.read, { where, orderBy: { id: "desc" }, skip: offset, take: limit }),
    };
  }

  app.get(
    "/audit",
    { schema: { ...schema, summary: "Read who changed what and when, newest first" }, config: { role: "admin" } },
    ({ query, snapshot }) => trail(query, snapshot.facts.competition.id),
  );

  app.get(
    "/directory/audit",
    {
      schema: { ...schema, summary: "Read the whole server's trail, with teams and tokens" },
      config: { role: "admin", scope: "server" },
    },
    ({ query }) => trail(query),
  );
}
