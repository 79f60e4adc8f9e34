import { randomUUID } from "node:crypto";
import type { FastifyRequest } from "fastify";
import type { Change } from "../../src/competition/change.ts";
import { Refusal } from "../../src/refusal.ts";

const HEADER = "x-matchdesk-batch";

interface OpenBatch {
  change: Change;
  /** What a step threw that is meant for the desk, and that no HTTP answer could carry back to it. */
  interruption?: unknown;
}

const open = new Map<string, OpenBatch>();

/** Lends a transaction to the requests that carry the headers given to `work`. The value never leaves the process. */
export async function sharing<Result>(
  change: Change,
  work: (headers: Record<string, string>) => Promise<Result>,
): Promise<Result> {
  const id = randomUUID();
  const batch: OpenBatch = { change };
  open.set(id, batch);
  try {
    return await work({ [HEADER]: id });
  } catch (error) {
    throw batch.interruption ?? error;
  } finally {
    open.delete(id);
  }
}

function openFor({ headers }: FastifyRequest): OpenBatch | undefined {
  const id = headers[HEADER];
  return typeof id === "string" ? open.get(id) : undefined;
}

/** The write that a request is a step of, if it is one. */
export function batchOf(request: FastifyRequest): Change | undefined {
  return openFor(request)?.change;
}

/** Runs a request's action in its batch, if it has one. Long planning starts the whole batch again. */
export function joinBatch<Answer>(
  request: FastifyRequest,
  action: (change: Change) => Promise<Answer>,
): Promise<Answer> | undefined {
  const batch = openFor(request);
  if (!batch) return undefined;
  return action(batch.change).catch((error: unknown) => {
    if (error instanceof Refusal) throw error;
    batch.interruption = error;
    throw new Refusal(424, "FailedDependency", "The batch was interrupted.");
  });
}
