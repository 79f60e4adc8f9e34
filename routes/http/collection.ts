import type { FastifyRequest } from "fastify";
import { z } from "zod";
import type { Role } from "../../src/access/roles.ts";
import {
  addRow,
  type Collection,
  changeRow,
  deleteRow,
  requireRow,
  rowsOf,
} from "../../src/competition/actions/collection.ts";
import type { Draft } from "../../src/competition/draft.ts";
import { inWords } from "../../src/competition/event-types.ts";
import type { Rows, TableName } from "../../src/competition/facts/facts.ts";
import type { Scene } from "../../src/competition/views/scene.ts";
import { EffectView } from "../../src/competition/views/schedule-effect.ts";
import { deleteFromSchedule, editSchedule } from "./effect.ts";
import { ListQuery, listed } from "./lists.ts";
import { type App, NO_CONTENT, PUBLIC_VIEW } from "./route.ts";
import { CascadeQuery, edit } from "./writes.ts";

const MAX_AT_ONCE = 1000;

type Save = <Result>(
  request: FastifyRequest,
  action: (draft: Draft) => Result,
  present: (scene: Scene, result: Result) => Record<string, unknown>,
) => Promise<Record<string, unknown>>;

interface Served<Name extends TableName, Input extends z.ZodObject, View extends z.ZodObject> {
  collection: Collection<Name, Input>;
  tag: string;
  /** Who may change it. Anyone may read it. */
  role: Role;
  /** What the path calls a row's key. */
  key: "name" | "number" | "id" | "slug";
  View: View;
  view(scene: Scene, row: Rows[Name]): z.infer<View>;
  /** SRComp gives some lists as objects, by key. */
  keyed?: true;
  /** Its rows decide when matches are played, so the answer to a write says what moved. */
  movesMatches?: true;
  /** For a list that shows more than its rows. */
  viewAll?(scene: Scene): z.infer<View>[];
}

/** The five routes of a simple list: read all, read one, add, change and delete. */
export function collectionRoutes<Name extends TableName, Input extends z.ZodObject, View extends z.ZodObject>(
  app: App,
  served: Served<Name, Input, View>,
): void {
  const { collection, role, view, keyed } = served;
  const { table } = collection;
  const words = inWords(collection.noun);
  const noun = words.endsWith("s") ? `item of ${words}` : words;
  const [Input, View]: [z.ZodObject, z.ZodObject] = [collection.Input, served.View];
  const path = `/${table.replaceAll("_", "-")}`;
  const itemPath = `${path}/:${served.key}`;
  const List: z.ZodObject = z.object({ [table]: keyed ? z.record(z.string(), View) : z.array(View) });
  const save: Save = served.movesMatches ? editSchedule : edit;
  const remove = served.movesMatches ? deleteFromSchedule : edit;
  const written = (shown: z.ZodObject): z.ZodObject =>
    served.movesMatches ? shown.extend({ effect: EffectView }) : shown;
  const example = Input.meta()?.example;
  const tags = [served.tag];
  const item = { tags, params: z.object({ [served.key]: z.string() }) };

  function keyIn(params: Record<string, string>): string {
    const key = params[served.key] ?? "";
    return served.key === "number" ? key.replace(/^0+(?=\d)/, "") : key;
  }

  function viewList(scene: Scene, rows: readonly Rows[Name][]): unknown {
    if (!keyed) return rows.map((row) => view(scene, row));
    return Object.fromEntries(rows.map((row) => [collection.keyOf(row), view(scene, row)]));
  }

  app.get(
    path,
    {
      schema: {
        tags,
        summary: `List the ${table.replaceAll("_", " ")}`,
        querystring: keyed ? z.object({}) : ListQuery,
        response: { 200: List },
      },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }) => {
      const rows = rowsOf(scene.facts, collection);
      return {
        [table]: keyed
          ? viewList(scene, rows)
          : listed(served.viewAll?.(scene) ?? rows.map((row) => view(scene, row)), query),
      };
    },
  );

  app.get(
    itemPath,
    { schema: { ...item, summary: `Read one ${noun}`, response: { 200: View } }, config: PUBLIC_VIEW },
    ({ scene, params }) => view(scene, requireRow(scene.facts, collection, keyIn(params))),
  );

  const body = z.union([Input, z.array(Input).max(MAX_AT_ONCE)]).meta({ example });
  app.post(
    path,
    {
      schema: {
        tags,
        summary: `Add one ${noun}, or several`,
        querystring: CascadeQuery,
        body,
        response: { 201: z.union([written(View), written(List)]) },
      },
      config: { role },
    },
    (request) =>
      save(
        request,
        (draft) => [request.body].flat().map((input) => addRow(draft, collection, input as z.infer<Input>)),
        (scene, rows) =>
          Array.isArray(request.body) || !rows[0] ? { [table]: viewList(scene, rows) } : view(scene, rows[0]),
      ),
  );

  const patch = Input.partial().meta({ example });
  app.patch(
    itemPath,
    {
      schema: {
        ...item,
        summary: `Change one ${noun}`,
        querystring: CascadeQuery,
        body: patch,
        response: { 200: written(View) },
      },
      config: { role },
    },
    (request) =>
      save(
        request,
        (draft) => changeRow(draft, collection, keyIn(request.params), request.body as z.infer<Input>),
        view,
      ),
  );

  app.delete(
    itemPath,
    {
      schema: { ...item, summary: `Delete one ${noun}`, querystring: CascadeQuery, response: NO_CONTENT },
      config: { role },
    },
    (request) => remove(request, (draft) => deleteRow(draft, collection, keyIn(request.params))),
  );
}
