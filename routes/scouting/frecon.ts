import type { FastifyReply, FastifyRequest, FastifySchema } from "fastify";
import { z } from "zod";
import { parseOrRefuse } from "../../src/parse.ts";
import { BadRequest, Refusal } from "../../src/refusal.ts";
import { dump } from "../../src/scouting/frecon/dump.ts";
import { findMatching, readFilters } from "../../src/scouting/frecon/filters.ts";
import { type Form, type Item, present } from "../../src/scouting/frecon/item.ts";
import { related, requireItem } from "../../src/scouting/frecon/links.ts";
import { COLLECTIONS, type Collection, collectionNamed, MODELS } from "../../src/scouting/frecon/models.ts";
import { Reader } from "../../src/scouting/frecon/reader.ts";
import { Invalid } from "../../src/scouting/frecon/values.ts";
import { Writer } from "../../src/scouting/frecon/writer.ts";
import { MAX_UPLOAD } from "../../src/scouting/record-input.ts";
import { JSON_TYPE, toJson } from "../http/answers.ts";
import { type App, NO_CONTENT } from "../http/route.ts";
import { write } from "../http/writes.ts";
import { FreconError, freconError, PREFIX } from "./errors.ts";
import { BulkAnswer, FILTERING, FormQuery, schemasOf } from "./schemas.ts";

type Request = FastifyRequest<{ Params: { id: string; competition_id?: string } }>;
type Schema = FastifySchema & { summary: string; response: object };

const params = z.object({ id: z.string().describe("An id, or for a team also its number.") });
const SCHEMAS = Object.fromEntries(COLLECTIONS.map((collection) => [collection, schemasOf(collection)])) as Record<
  Collection,
  ReturnType<typeof schemasOf>
>;

function formOf({ query, server }: Request): Form {
  return parseOrRefuse(FormQuery, query, "The query")._form ?? server.settings.scoutingForm;
}

function readerOf({ server, caller }: Request): Reader {
  return Reader.live(server.desk, caller);
}

function bodyOf({ body }: Request): unknown {
  if (body === undefined) throw new BadRequest("The body is empty. Send JSON.");
  return body;
}

function writing<Answer>(request: Request, action: (writer: Writer) => Promise<Answer>): Promise<Answer> {
  return write(request, (change) => action(new Writer(change, request.caller)));
}

async function list(request: Request, reader: Reader, collection: Collection, among?: Item[]): Promise<unknown[]> {
  const [form, filters] = [formOf(request), readFilters(request.url.replace(/^[^?]*\??/, ""))];
  return (await findMatching(reader, collection, filters, among)).map((item) => present(collection, item, form));
}

async function create(collection: Collection, request: Request, reply: FastifyReply): Promise<unknown> {
  const [body, form] = [bodyOf(request), formOf(request)];
  if (!Array.isArray(body)) {
    return present(collection, await writing(request, (writer) => writer.create(collection, body)), form);
  }
  if (body.length > MAX_UPLOAD) throw new Invalid([`Send at most ${MAX_UPLOAD} objects at a time`]);
  const pairs = await writing(request, async (writer) =>
    (await writer.createEach(collection, body)).map((outcome, index) =>
      outcome instanceof Refusal
        ? [outcome.code, toJson(freconError(outcome, null, body[index]))]
        : [201, toJson(present(collection, outcome, form))],
    ),
  );
  if (pairs.some(([status]) => status !== 201)) reply.code(422);
  return pairs;
}

/** The schemas only describe: the models check what comes in, so that faults are worded as FReCon words them. */
function route(
  app: App,
  line: `${"GET" | "POST" | "PUT" | "DELETE"} /${string}`,
  schema: Schema,
  handler: (request: Request, reply: FastifyReply) => Promise<unknown>,
): void {
  const [method = "GET", path] = line.split(" ");
  const response: object = { ...schema.response, "4xx": FreconError };
  app.route({
    method,
    url: `${PREFIX}${path}`,
    schema: {
      tags: ["FReCon"],
      querystring: FormQuery,
      ...schema,
      response,
    },
    validatorCompiler: () => () => true,
    config: { role: app.settings.openScouting ? "anyone" : "scout", scope: "any", basic: true },
    handler: (request, reply) => handler(request as Request, reply),
  });
}

function modelRoutes(app: App, collection: Collection): void {
  const { singular } = MODELS[collection];
  const { View, Creation, Patch } = SCHEMAS[collection];
  const listing = { summary: `List the ${collection}`, ...FILTERING, response: { 200: z.array(View) } };
  route(app, `GET /${collection}`, listing, (request) => list(request, readerOf(request), collection));

  const response = { 201: z.union([View, BulkAnswer]), 422: z.union([FreconError, BulkAnswer]) };
  const creating = { summary: `Create a ${singular}, or several, each on its own`, body: Creation, response };
  route(app, `POST /${collection}`, creating, (request, reply) => create(collection, request, reply));

  const reading = { summary: `Read a ${singular}`, params, response: { 200: View } };
  route(app, `GET /${collection}/:id`, reading, async (request) =>
    present(collection, await requireItem(readerOf(request), collection, request.params.id), formOf(request)),
  );

  const merging = { summary: `Merge keys into a ${singular}`, params, body: Patch, response: { 200: View } };
  route(app, `PUT /${collection}/:id`, merging, async (request) => {
    const [body, form] = [bodyOf(request), formOf(request)];
    return present(
      collection,
      await writing(request, (writer) => writer.update(collection, request.params.id, body)),
      form,
    );
  });

  const deleting = { summary: `Delete a ${singular} and all that depends on it`, params, response: NO_CONTENT };
  route(app, `DELETE /${collection}/:id`, deleting, (request) =>
    writing(request, (writer) => writer.delete(collection, request.params.id)),
  );
}

function relationRoutes(app: App, collection: Collection, name: string, paths: string): void {
  const last = paths.replace(/^.*[.|]/, "");
  const target = collectionNamed(last) ?? collection;
  const { View } = SCHEMAS[target];
  const subject = `a ${MODELS[collection].singular}'s ${name.replace("_", " ")}`;
  const isList = collectionNamed(name) !== target || name === target;

  async function handler(request: Request): Promise<unknown> {
    const reader = readerOf(request);
    const { id, competition_id } = request.params;
    const items = await related(reader, collection, await requireItem(reader, collection, id), paths);
    if (!isList) return items[0] ? present(target, items[0], formOf(request)) : null;
    const only = competition_id === undefined ? undefined : await requireItem(reader, "competitions", competition_id);
    return list(
      request,
      reader,
      target,
      only ? items.filter(({ fields }) => fields.competition_id === only.id) : items,
    );
  }

  const schema = isList
    ? { summary: `List ${subject}`, params, ...FILTERING, response: { 200: z.array(View) } }
    : { summary: `Read ${subject}`, params, response: { 200: View.nullable() } };
  route(app, `GET /${collection}/:id/${name}`, schema, handler);
  if (collection !== "teams" || (target !== "records" && target !== "matches")) return;
  const narrowed = {
    summary: `List ${subject} in one competition`,
    params: params.extend({ competition_id: z.string() }),
  };
  route(app, `GET /${collection}/:id/${name}/:competition_id`, { ...schema, ...narrowed }, handler);
}

export function freconRoutes(app: App): void {
  for (const collection of COLLECTIONS) {
    modelRoutes(app, collection);
    for (const [name, paths] of Object.entries(MODELS[collection].relations))
      relationRoutes(app, collection, name, paths);
  }

  const Dump = z.object(Object.fromEntries(COLLECTIONS.map((name) => [name, z.array(SCHEMAS[name].View)])));
  route(
    app,
    "GET /dump",
    { summary: "Read every collection, parents first", response: { 200: Dump } },
    async (request, reply) => {
      // Written out here, because clients copy the lists in this order and other answers have their keys sorted.
      const lists = await dump(app.desk, request.caller, formOf(request));
      reply.type(JSON_TYPE);
      return `{${lists.map(([name, items]) => `"${name}":${toJson(items)}`).join()}}`;
    },
  );
}
