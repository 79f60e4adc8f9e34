import { z } from "zod";
import { LoggedEvent, readEvents } from "../src/competition/event.ts";
import { isUndoable, undoEvent } from "../src/undo/undo.ts";
import { PageQuery } from "./http/lists.ts";
import type { App } from "./http/route.ts";
import { edit } from "./http/writes.ts";

const Query = PageQuery.extend({
  type: z.string().optional().describe("Only events of this type, such as result.recorded."),
  actor: z.string().optional().describe("Only changes made by this token or command."),
});
const Trail = z.object({ events: z.array(LoggedEvent) });
const OwnTrail = z.object({
  events: z.array(
    z.object({
      ...LoggedEvent.shape,
      undoable: z.boolean().describe("It changed a result or a delay, which still stands as it left it."),
    }),
  ),
});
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
    {
      schema: { ...schema, summary: "Read who changed what and when, newest first", response: { 200: OwnTrail } },
      config: { role: "admin" },
    },
    async ({ query, snapshot: { facts } }) => {
      const { events } = await trail(query, facts.competition.id);
      return { events: events.map((event) => ({ ...event, undoable: isUndoable(facts, event) })) };
    },
  );

  app.post(
    "/audit/:id/undo",
    {
      schema: {
        tags: schema.tags,
        summary: "Undo a change to a result or a delay",
        description: "Answers with the events that the undo logged.",
        params: z.object({
          id: z.coerce
            .number()
            .int()
            .min(1)
            .max(2 ** 31 - 1),
        }),
        response: { 200: Trail },
      },
      config: { role: "admin" },
    },
    (request) =>
      edit(
        request,
        async (draft) => {
          await undoEvent(draft, request.params.id);
          return draft.change;
        },
        (_, { events }) => ({ events }),
      ),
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
