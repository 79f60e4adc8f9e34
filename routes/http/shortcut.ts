import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { ANONYMOUS } from "../../src/access/roles.ts";
import { isBehindClient } from "./admission.ts";
import { SESSION_COOKIE } from "./credentials.ts";
import type { App } from "./route.ts";

/**
 * Most requests end here: an anonymous read of something that has not changed. For a small answer, routing it would
 * cost more than all the rest that this server adds to Node's own work.
 */
export function serveKeptBeforeRouting({ server, answers, desk }: App): void {
  function serveKept(request: IncomingMessage, response: ServerResponse): boolean {
    const { headers, url = "/" } = request;
    const isAnonymous = headers.authorization === undefined && !headers.cookie?.includes(SESSION_COOKIE);
    // Fastify ends the connections of a server that is closing.
    if (!isAnonymous || !server.listening || isBehindClient(desk, url, headers)) return false;
    try {
      return answers.serve(ANONYMOUS, url, request, response);
    } catch {
      // Fastify meets the same fault, and logs it and answers it where here it would end the process.
      return false;
    }
  }

  // Fastify's `serverFactory` would give up its timeouts and its handling of `localhost`.
  const [route] = server.listeners("request") as [RequestListener];
  server.off("request", route).on("request", (request, response) => {
    if (!serveKept(request, response)) route(request, response);
  });
}
