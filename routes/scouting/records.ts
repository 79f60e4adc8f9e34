import type { FastifyReply, FastifyRequest } from "fastify";
import { z } from "zod";
import type { Draft } from "../../src/competition/draft.ts";
import { requireEntry } from "../../src/competition/lookup.ts";
import { requireShownMatch } from "../../src/competition/views/matches.ts";
import type { Scene } from "../../src/competition/views/scene.ts";
import { recordSheet } from "../../src/render/scouting-tables.ts";
import { changeRecord, MAX_UPLOAD, NewRecord, RecordPatch, uploadRecords } from "../../src/scouting/record-input.ts";
import { type RecordScope, RecordView, recordsIn, requireRecord, viewRecord } from "../../src/scouting/record-views.ts";
import { deleteRecord } from "../../src/scouting/records.ts";
import { listed } from "../http/lists.ts";
import { type App, NO_CONTENT } from "../http/route.ts";
import { sceneFor } from "../http/scenes.ts";
import { edit } from "../http/writes.ts";
import { jsonOrCsv, SheetQuery, sendSheet } from "./sheets.ts";

const tags = ["Scouting"];
const scout = { role: "scout" } as const;
export const SCOUT_VIEW = { role: "scout", cache: "revision" } as const;

const RecordList = z.object({ records: z.array(RecordView) });
const NewRecords = z
  .union([NewRecord, z.array(NewRecord).max(MAX_UPLOAD)])
  .meta({ example: [NewRecord.meta()?.example] });
const one = { tags, params: z.object({ id: z.string() }) };

/** The schema of every list of records. */
export const RECORD_LIST = { tags, querystring: SheetQuery, response: jsonOrCsv(RecordList) };

export function sendRecords(
  reply: FastifyReply,
  query: z.infer<typeof SheetQuery>,
  all: readonly RecordView[],
): z.infer<typeof RecordList> | Promise<string> {
  const records = listed(all, query);
  return query.format === "csv" ? sendSheet(reply, "records", recordSheet(records)) : { records };
}

/** A scout can write only about what a scout can see. */
function seen(request: FastifyRequest, { facts }: Draft): Scene {
  return sceneFor(request, facts);
}

function listRoutes(app: App): void {
  async function viewAll(scene: Scene, scope?: RecordScope): Promise<RecordView[]> {
    return (await recordsIn(app.desk.store.read, scene, scope)).map((record) => viewRecord(scene, record));
  }

  app.get(
    "/records",
    { schema: { ...RECORD_LIST, summary: "List the scouts' records, oldest first" }, config: SCOUT_VIEW },
    async ({ scene, query }, reply) => sendRecords(reply, query, await viewAll(scene)),
  );

  app.get(
    "/teams/:code/records",
    {
      schema: { ...RECORD_LIST, summary: "List a team's records", params: z.object({ code: z.string() }) },
      config: SCOUT_VIEW,
    },
    async ({ scene, params, query }, reply) =>
      sendRecords(reply, query, await viewAll(scene, { entry_id: requireEntry(scene.facts, params.code).id })),
  );

  app.get(
    "/matches/:id/records",
    { schema: { ...RECORD_LIST, ...one, summary: "List a match's records" }, config: SCOUT_VIEW },
    async ({ scene, params, query }, reply) =>
      sendRecords(reply, query, await viewAll(scene, { match_id: requireShownMatch(scene, params.id).match.id })),
  );
}

export function recordRoutes(app: App): void {
  listRoutes(app);

  app.get(
    "/records/:id",
    { schema: { ...one, summary: "Read one record", response: { 200: RecordView } }, config: scout },
    async ({ scene, params }) => viewRecord(scene, await requireRecord(app.desk.store.read, scene, params.id)),
  );

  app.post(
    "/records",
    {
      schema: {
        tags,
        summary: "Add one record or several, all or nothing",
        body: NewRecords,
        response: { 201: z.union([RecordView, RecordList]) },
      },
      config: scout,
    },
    (request) =>
      edit(
        request,
        (draft) => uploadRecords(draft, seen(request, draft), [request.body].flat()),
        (scene, added) => {
          const records = added.map((record) => viewRecord(scene, record));
          return Array.isArray(request.body) || !records[0] ? { records } : records[0];
        },
      ),
  );

  app.patch(
    "/records/:id",
    { schema: { ...one, summary: "Change a record", body: RecordPatch, response: { 200: RecordView } }, config: scout },
    (request) =>
      edit(request, (draft) => changeRecord(draft, seen(request, draft), request.params.id, request.body), viewRecord),
  );

  app.delete(
    "/records/:id",
    { schema: { ...one, summary: "Delete a record", response: NO_CONTENT }, config: scout },
    (request) =>
      edit(request, async (draft) =>
        deleteRecord(draft, await requireRecord(draft.change.db, seen(request, draft), request.params.id)),
      ),
  );
}
