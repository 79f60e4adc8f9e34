import { randomUUID } from "node:crypto";
import type { FastifyRequest } from "fastify";
import type { Change } from "../../src/competition/change.ts";

const HEADER = "x-matchdesk-batch";
const open = new Map<string, Change>();

/** Lends a transaction to the requests that carry the headers given to `work`. The value never leaves the process. */
export async function sharing<Result>(
  change: Change,
  work: (headers: Record<string, string>) => Promise<Result>,
): Promise<Result> {
  const id = randomUUID();
  open.set(id, change);
  try {
    return await work({ [HEADER]: id });
  } finally {
    open.delete(id);
  }
}

/** The write that a request is a step of, if it is one. */
export function batchOf({ headers }: FastifyRequest): Change | undefined {
  const id = headers[HEADER];
  return typeof id === "string" ? open.get(id) : undefined;
}
