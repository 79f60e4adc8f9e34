import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { once } from "../../src/access/receipts.ts";
import type { Change } from "../../src/competition/change.ts";
import type { Draft } from "../../src/competition/draft.ts";
import { Cascade } from "../../src/competition/settle.ts";
import type { Scene } from "../../src/competition/views/scene.ts";
import { parseOrRefuse } from "../../src/parse.ts";
import { Refusal } from "../../src/refusal.ts";
import { namesEtag } from "./answer.ts";
import { toJson } from "./answers.ts";
import { credentialOf } from "./credentials.ts";
import { pathOf } from "./mount.ts";
import { withNotices } from "./notices.ts";
import { joinBatch } from "./open-batches.ts";
import { sceneFor } from "./scenes.ts";

const CREDENTIAL_HEADERS = ["authorization", "cookie", "x-edit-key"];

/** For the schema of any write that could re-seat a played match. */
export const CascadeQuery = z.object({ cascade: Cascade.optional() });

/**
 * An ETag comes from a GET of the same path or of its parent (a match, for its result), with or without the token.
 * It runs inside the write's turn, so nothing can change between this check and the write.
 */
async function checkIfMatch({ headers, originalUrl, server }: FastifyRequest): Promise<void> {
  const wanted = headers["if-match"];
  if (wanted === undefined) return;
  const shown = Object.fromEntries(Object.entries(headers).filter(([name]) => CREDENTIAL_HEADERS.includes(name)));
  const own = pathOf(originalUrl);
  for (const url of wanted.trim() === "*" ? [own] : [own, own.replace(/\/[^/]*$/, "") || "/"]) {
    for (const credentials of [shown, {}]) {
      const { etag } = (await server.inject({ url, headers: credentials })).headers;
      if (typeof etag === "string" && namesEtag(wanted, etag)) return;
    }
  }
  throw new Refusal(
    412,
    "PreconditionFailed",
    "It has changed since you read it. Read it again, then repeat the write.",
  );
}

function fingerprintOf({ method, originalUrl, body }: FastifyRequest): string {
  return `${method} ${originalUrl} ${Buffer.isBuffer(body) ? body.toString("base64") : toJson(body)}`;
}

/** Runs a request's action on the server as a whole, honouring If-Match and Idempotency-Key. */
export function write<Answer>(
  request: FastifyRequest,
  action: (change: Change) => Answer | Promise<Answer>,
): Promise<Answer> {
  const key = request.headers["idempotency-key"];
  async function run(change: Change): Promise<Answer> {
    await checkIfMatch(request);
    const answer = await action(change);
    return withNotices(request, answer, change.notices.splice(0));
  }
  const step = joinBatch(request, run);
  if (step) return step;
  return request.server.desk.write(request.caller, (change) => {
    if (key === undefined) return run(change);
    const secret = toJson([credentialOf(request)?.secret, request.headers["x-edit-key"], key]);
    return once(change, { secret, request: fingerprintOf(request) }, () => run(change));
  });
}

/** The same for the request's competition. `present` builds the answer from the state that the action leaves. */
export function edit<Result, Answer = undefined>(
  request: FastifyRequest,
  action: (draft: Draft) => Result | Promise<Result>,
  present?: (scene: Scene, result: Result) => Answer | Promise<Answer>,
): Promise<Answer> {
  return write(request, async (change) => {
    const draft = await change.open(request.snapshot.facts.competition.id);
    draft.cascade = parseOrRefuse(CascadeQuery, request.query, "The query").cascade;
    const result = await action(draft);
    await change.flush();
    return present?.(sceneFor(request, draft.facts), result) as Answer;
  });
}
