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
import { credentialOf, holderKeyOf } from "./credentials.ts";
import { pathOf } from "./mount.ts";
import { withNotices } from "./notices.ts";
import { joinBatch } from "./open-batches.ts";
import { sceneFor } from "./scenes.ts";

const CREDENTIAL_HEADERS = ["authorization", "cookie", "x-edit-key"];

/** For the schema of any write that could re-seat a played match. */
export const CascadeQuery = z.object({ cascade: Cascade.optional() });

/** The write's own path, its parent (a match, for its result), and any others that its route names. */
function pathsShowing({ originalUrl, routeOptions, params, mount }: FastifyRequest): string[] {
  const own = pathOf(originalUrl);
  const values = z.record(z.string(), z.coerce.string()).parse({ ...(params as object) });
  const named = (routeOptions.config.shownAt ?? []).map(
    (route) => mount.prefix + route.replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(values[name] ?? "")),
  );
  return [...new Set([own, own.replace(/\/[^/]*$/, "") || "/", ...named])];
}

/**
 * An ETag comes from a GET of a path that shows what is being changed, with or without the token.
 * It runs inside the write's turn, so nothing can change between this check and the write.
 */
async function checkIfMatch(request: FastifyRequest): Promise<void> {
  const { headers, originalUrl, server } = request;
  const wanted = headers["if-match"];
  if (wanted === undefined) return;
  const shown = Object.fromEntries(Object.entries(headers).filter(([name]) => CREDENTIAL_HEADERS.includes(name)));
  for (const url of wanted.trim() === "*" ? [pathOf(originalUrl)] : pathsShowing(request)) {
    for (const credentials of [shown, {}]) {
      const { etag } = (await server.inject({ url, headers: credentials })).headers;
      if (typeof etag === "string" && namesEtag(wanted, etag)) return;
    }
  }
  throw new Refusal(412, "PreconditionFailed", {
    forPrograms: "It has changed since you read it. Read it again, then repeat the write.",
    forPeople: "Somebody else has changed this meanwhile. Check it, then try again.",
  });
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
    const secretOf = (holder: string | undefined): string => toJson([holder, request.headers["x-edit-key"], key]);
    const credential = credentialOf(request);
    const [secret, former] = [secretOf(credential && holderKeyOf(credential)), secretOf(credential?.secret)];
    return once(change, { secret, former, request: fingerprintOf(request) }, () => run(change));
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
