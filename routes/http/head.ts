import type { IncomingMessage } from "node:http";

const heads = new WeakSet<IncomingMessage>();

/**
 * Sends HEAD down GET's route, since compiling a second set of routes would slow every start. Node has made the
 * response by now, and leaves its body out.
 */
export function routeHeadAsGet(request: IncomingMessage): void {
  if (request.method !== "HEAD") return;
  request.method = "GET";
  heads.add(request);
}

export function wasHead(request: IncomingMessage): boolean {
  return heads.has(request);
}
