import { z } from "zod";
import { hashOf } from "../../src/access/secrets.ts";
import type { Scene } from "../../src/competition/views/scene.ts";
import { compareText } from "../../src/order.ts";
import {
  addPredictions,
  changePrediction,
  deletePrediction,
  NewPrediction,
  PredictionPatch,
  replaceKey,
} from "../../src/pools/actions/predictions.ts";
import type { Visit } from "../../src/pools/actions/visit.ts";
import { MAX_PREDICTIONS, noSuchPrediction, type Prediction } from "../../src/pools/rows.ts";
import { PredictionSummary, PredictionView, viewPrediction, viewSummary } from "../../src/pools/views/prediction.ts";
import { type PoolTable, tableOf } from "../../src/pools/views/table.ts";
import { Forbidden } from "../../src/refusal.ts";
import { charsetIn, SheetBody, takeSheets } from "../http/bodies.ts";
import { ListQuery, listed } from "../http/lists.ts";
import { type App, NO_CONTENT } from "../http/route.ts";
import { EditKeyHeader, editKeyOf, editPool, POOL_VIEW, PoolParams, tableFor, tags } from "./access.ts";

const path = "/pools/:pool/predictions";
const anyone = { role: "anyone" } as const;
const all = { tags, params: PoolParams };
const one = { tags, params: PoolParams.extend({ id: z.string() }), headers: EditKeyHeader };

const EditKey = z.object({ edit_key: z.string().describe("Shown only now. Send it as X-Edit-Key.") });
const Added = PredictionSummary.extend(EditKey.shape);
const Additions = z
  .union([NewPrediction, z.array(NewPrediction).max(MAX_PREDICTIONS), SheetBody])
  .meta({ example: NewPrediction.meta()?.example });

function tableAfter(scene: Scene, { pool, draft }: Visit, predictions: Prediction[]): PoolTable {
  return tableOf(scene, pool, predictions, Date.parse(draft.now));
}

function viewOne(
  table: PoolTable,
  id: string,
  isOwn: (prediction: Prediction) => boolean,
): z.infer<typeof PredictionView> {
  const player = table.players.find(({ prediction }) => prediction.id === id);
  if (!player) throw noSuchPrediction(id);
  return viewPrediction(table, player, isOwn(player.prediction));
}

async function readAdditions(
  body: z.infer<typeof Additions>,
  contentType: string | undefined,
): Promise<{ inputs: NewPrediction[]; notices?: string[] }> {
  if (Buffer.isBuffer(body)) {
    const { readPredictionSheet } = await import("../../src/interop/spreadsheet/predictions.ts");
    return readPredictionSheet(body, charsetIn(contentType));
  }
  return { inputs: Array.isArray(body) ? body.map((input, index) => ({ ...input, where: `[${index}]` })) : [body] };
}

function additionRoute(app: App): void {
  takeSheets(app);
  app.post(
    path,
    {
      schema: {
        ...all,
        summary: "Make a prediction",
        description: "An admin may also send a list, or text/csv with the columns name, bracket and tiebreak.",
        body: Additions,
        response: {
          201: z.union([Added, z.object({ predictions: z.array(Added), notices: z.array(z.string()).optional() })]),
        },
      },
      config: anyone,
    },
    async (request) => {
      const isBatch = Buffer.isBuffer(request.body) || Array.isArray(request.body);
      if (isBatch && request.caller.role !== "admin")
        throw new Forbidden({
          message: "Only an admin can add several predictions at once.",
          forPrograms: "Send one as {name, bracket}.",
        });
      const { inputs, notices } = await readAdditions(request.body, request.headers["content-type"]);
      return editPool(
        request,
        (visit) => addPredictions(visit, inputs),
        (added, scene, visit) => {
          const table = tableAfter(
            scene,
            visit,
            added.map(({ prediction }) => prediction),
          );
          const predictions = table.players.map((player, index) => ({
            ...viewSummary(table, player, true),
            edit_key: added[index]?.editKey ?? "",
          }));
          return isBatch || !predictions[0] ? { predictions, notices } : predictions[0];
        },
      );
    },
  );
}

export function predictionRoutes(app: App): void {
  app.get(
    path,
    {
      schema: {
        ...all,
        summary: "List a pool's predictions, by name",
        querystring: ListQuery,
        response: { 200: z.object({ predictions: z.array(PredictionSummary) }) },
      },
      config: POOL_VIEW,
    },
    async (request) => {
      const table = await tableFor(request);
      const predictions = table.players.map((player) => viewSummary(table, player));
      return {
        predictions: listed(
          predictions.sort((a, b) => compareText(a.name, b.name)),
          request.query,
        ),
      };
    },
  );

  app.register(async (scope: App) => additionRoute(scope));

  app.get(
    `${path}/:id`,
    {
      schema: { ...one, summary: "Read one prediction, pick by pick", response: { 200: PredictionView } },
      config: anyone,
    },
    async (request, reply) => {
      const key = editKeyOf(request);
      reply.header("cache-control", "private, no-cache");
      const isOwn = ({ key_hash }: Prediction): boolean => key !== undefined && key_hash === hashOf(key);
      return viewOne(await tableFor(request), request.params.id, isOwn);
    },
  );

  app.route({
    method: ["PATCH", "PUT"],
    url: `${path}/:id`,
    schema: {
      ...one,
      summary: "Change a prediction",
      description: "PUT and PATCH are the same: what is left out stays.",
      body: PredictionPatch,
      response: { 200: PredictionView },
    },
    config: anyone,
    handler: (request) =>
      editPool(
        request,
        (visit) => changePrediction(visit, request.params.id, request.body),
        (changed, scene, visit) => viewOne(tableAfter(scene, visit, [changed]), changed.id, () => true),
      ),
  });

  app.delete(
    `${path}/:id`,
    { schema: { ...one, summary: "Withdraw a prediction, with its messages", response: NO_CONTENT }, config: anyone },
    (request) => editPool(request, (visit) => deletePrediction(visit, request.params.id)),
  );

  app.post(
    `${path}/:id/key`,
    {
      schema: { tags, params: one.params, summary: "Replace a lost edit key", response: { 201: EditKey } },
      config: { role: "admin" },
    },
    (request) =>
      editPool(
        request,
        (visit) => replaceKey(visit, request.params.id),
        (edit_key) => ({ edit_key }),
      ),
  );
}
