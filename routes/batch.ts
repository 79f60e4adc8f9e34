import type { FastifyRequest } from "fastify";
import { z } from "zod";
import type { Change } from "../src/competition/change.ts";
import { Loss, lossesOf } from "../src/losses/losses.ts";
import { BadRequest, Refusal } from "../src/refusal.ts";
import { ErrorView } from "./http/errors.ts";
import { mountOf } from "./http/mount.ts";
import { sharing } from "./http/open-batches.ts";
import { rollingBack } from "./http/rehearsal.ts";
import type { App } from "./http/route.ts";
import { write } from "./http/writes.ts";

const MAX_STEPS = 1000;

/** Only writes that do nothing but change the database can be undone together: no poll, sign-in or outgoing request. */
const OF_A_COMPETITION = [
  ...["announcements", "arenas", "awards", "config", "corners", "court-rules", "delays"],
  ...["divisions", "entries", "external-points", "flights", "knockout", "locations", "match-format"],
  ...["matches", "order-of-play", "periods", "publication", "records", "score-sheets", "shepherds"],
  ...["stages", "tiebreaker", "audit"],
];
const OF_THE_SERVER = ["competitions", "directory", "tokens"];
/** Other writes to a pool read what has been committed, which a batch has not. */
const ALSO = /^DELETE \/pools\/[^/]+$/;

const Step = z.strictObject({
  method: z.enum(["POST", "PUT", "PATCH", "DELETE"]),
  path: z
    .string()
    .max(2000)
    .regex(/^\/[!-~]*$/, "must start with / and be percent-encoded")
    .describe("With any query. A competition's route is under the batch's own mount unless it names another."),
  body: z.unknown().optional(),
  if_match: z
    .string()
    .max(200)
    .regex(/^[ -~]*$/)
    .optional()
    .describe("An ETag from before the batch."),
});
type Step = z.infer<typeof Step>;

const Batch = z.strictObject({ steps: z.array(Step).min(1).max(MAX_STEPS) }).meta({
  example: {
    steps: [
      { method: "POST", path: "/entries", body: [{ name: "Ashford" }, { name: "Bayside" }] },
      { method: "POST", path: "/stages", body: { format: "single-elimination" } },
    ],
  },
});

const Outcome = z.object({ status: z.int(), body: z.unknown().optional() });

function addressOf(request: FastifyRequest, { method, path }: Step, index: number): string {
  const { prefix, url } = mountOf(path);
  const [, resource = ""] = url.split(/[/?]/);
  // The injector resolves dot segments, which would otherwise lead from a listed resource to any other.
  const isPlain = !/(^|[/\\])(\.|%2e){1,2}([/\\?#]|$)/i.test(path);
  if (isPlain && OF_THE_SERVER.includes(resource)) return path;
  if (isPlain && (OF_A_COMPETITION.includes(resource) || ALSO.test(`${method} ${url}`)))
    return prefix === "" ? request.mount.prefix + path : path;
  const allowed = [...OF_A_COMPETITION, ...OF_THE_SERVER].join(", ");
  throw new BadRequest(`steps[${index}].path: ${path} cannot be in a batch. These can: ${allowed}.`, { step: index });
}

function serialised({ body }: Step, index: number): string | undefined {
  try {
    return JSON.stringify(body);
  } catch {
    throw new BadRequest(`steps[${index}].body: is nested too deeply.`, { step: index });
  }
}

function failure({ method, path }: Step, index: number, body: unknown): Refusal {
  const { code, name, description, details, reason, message, fields = [], remedies = [] } = ErrorView.parse(body).error;
  const forPrograms = `steps[${index}] (${method} ${path}) failed, so nothing was changed. ${description}`;
  return new Refusal(
    code,
    name,
    { forPrograms, forPeople: message, reason, fields, remedies: remedies.map(({ action }) => action) },
    { ...details, step: index },
  );
}

/** Each step goes through its own route, with the caller's credentials, inside the one transaction. */
function batchWork(
  request: FastifyRequest,
  steps: readonly Step[],
): (change: Change) => Promise<{ results: z.infer<typeof Outcome>[] }> {
  const { authorization, cookie } = request.headers;
  const credentials = { ...(authorization && { authorization }), ...(cookie && { cookie }) };
  const planned = steps.map((step, index) => ({
    step,
    url: addressOf(request, step, index),
    payload: serialised(step, index),
  }));

  return (change) =>
    sharing(change, async (joining) => {
      const results: z.infer<typeof Outcome>[] = [];
      for (const [index, { step, url, payload }] of planned.entries()) {
        const headers = { ...credentials, ...joining, ...(step.if_match && { "if-match": step.if_match }) };
        const response = await request.server.inject({ method: step.method, url, payload, headers });
        const body = response.body === "" ? undefined : response.json();
        if (response.statusCode >= 400) throw failure(step, index, body);
        await change.flush();
        results.push({ status: response.statusCode, body });
      }
      return { results };
    });
}

export function batchRoutes(app: App): void {
  app.post(
    "/batch",
    {
      schema: {
        tags: ["Competitions"],
        summary: "Apply several writes, all or nothing",
        body: Batch,
        response: { 200: z.object({ results: z.array(Outcome) }) },
      },
      config: { role: "scout" },
    },
    (request) => write(request, batchWork(request, request.body.steps)),
  );

  app.post(
    "/batch/preview",
    {
      schema: {
        tags: ["Competitions"],
        summary: "Find what one write or several would discard, storing nothing",
        body: Batch,
        response: { 200: z.object({ losses: z.array(Loss) }) },
      },
      config: { role: "scorer" },
    },
    (request) => {
      const work = batchWork(request, request.body.steps);
      const { id } = request.snapshot.facts.competition;
      return rollingBack(request, async (change) => ({ losses: await lossesOf(change, id, () => work(change)) }));
    },
  );
}
