import { z } from "zod";
import { deleteMessage, NewMessage, postMessage } from "../../src/pools/actions/messages.ts";
import { noSuchPool, requirePool } from "../../src/pools/rows.ts";
import { MessageView, viewMessage } from "../../src/pools/views/pool.ts";
import { isShown } from "../../src/pools/views/table.ts";
import { PageQuery } from "../http/lists.ts";
import { type App, NO_CONTENT } from "../http/route.ts";
import { EditKeyHeader, editPool, POOL_VIEW, PoolParams, tags } from "./access.ts";

const path = "/pools/:pool/messages";
const anyone = { role: "anyone" } as const;
const signed = { tags, params: PoolParams, headers: EditKeyHeader };

export function poolBoardRoutes(app: App): void {
  app.get(
    path,
    {
      schema: {
        tags,
        params: PoolParams,
        summary: "Read a pool's board, newest first",
        querystring: PageQuery,
        response: { 200: z.object({ messages: z.array(MessageView) }) },
      },
      config: POOL_VIEW,
    },
    async (request) => {
      const [{ scene, params }, db] = [request, app.desk.store.read];
      const pool = await requirePool(db, scene.facts.competition.id, params.pool);
      if (!isShown(scene, pool)) throw noSuchPool(pool.slug);
      const messages = await db.poolMessage.findMany({
        where: { pool_id: pool.id },
        include: { prediction: { select: { name: true } } },
        orderBy: { position: "desc" },
        skip: request.query.offset,
        take: request.query.limit,
      });
      return { messages: messages.map(viewMessage) };
    },
  );

  app.post(
    path,
    {
      schema: { ...signed, summary: "Post to a pool's board", body: NewMessage, response: { 201: MessageView } },
      config: anyone,
    },
    (request) => editPool(request, (visit) => postMessage(visit, request.body.text), viewMessage),
  );

  app.delete(
    `${path}/:id`,
    {
      schema: {
        ...signed,
        params: PoolParams.extend({ id: z.string() }),
        summary: "Delete a message",
        response: NO_CONTENT,
      },
      config: anyone,
    },
    (request) => editPool(request, (visit) => deleteMessage(visit, request.params.id)),
  );
}
