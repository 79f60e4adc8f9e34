import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, extname, join } from "node:path";
import type { FastifyReply, FastifyRequest } from "fastify";
import { NotFound } from "../src/refusal.ts";
import { FixedAnswer } from "./http/answer.ts";
import { COMMON_HEADERS } from "./http/answers.ts";
import type { App } from "./http/route.ts";

const options = { schema: { hide: true }, config: { role: "anyone", scope: "any" } } as const;

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};
const ASSET_NAME = /^[\w-]+\.\w+$/;
/** Signage systems may frame the pages: the session's cookie is SameSite, so another site's frame is anonymous. */
const CONTENT_POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'";

async function readBuilt(path: string, caching: string): Promise<FixedAnswer> {
  const root = dirname(createRequire(import.meta.url).resolve("matchdesk/package.json"));
  return new FixedAnswer(await readFile(join(root, "dist/web", path)), {
    ...COMMON_HEADERS,
    "content-type": MEDIA_TYPES[extname(path)] ?? "application/octet-stream",
    "cache-control": caching,
    "content-security-policy": CONTENT_POLICY,
    vary: "Accept-Encoding",
  });
}

/** For the index. SRComp's clients, which ask under /comp-api or for JSON, never see this. */
export async function sendBrowserToPages({ headers, mount }: FastifyRequest, reply: FastifyReply): Promise<unknown> {
  if (mount.prefix === "/comp-api" || !headers.accept?.includes("text/html")) return undefined;
  return reply.redirect(`/ui${mount.prefix}`, 302);
}

/** Each file is read, hashed and compressed when it is first asked for. */
export function uiRoutes(app: App): void {
  const kept = new Map<string, FixedAnswer>();

  async function send(reply: FastifyReply, path: string, caching: string, missing: string): Promise<void> {
    const answer = kept.get(path) ?? (await readBuilt(path, caching).catch(() => undefined));
    if (!answer) throw new NotFound(missing);
    kept.set(path, answer);
    const { status, headers, body } = answer.variantFor(reply.request.headers);
    reply.hijack();
    reply.raw.writeHead(status, headers).end(reply.request.method === "GET" ? body : undefined);
  }

  app.get<{ Params: { name: string } }>("/ui/assets/:name", options, ({ params: { name } }, reply) => {
    const missing = "The pages have no such file. Reload them: the server may have been upgraded.";
    if (!ASSET_NAME.test(name)) throw new NotFound(missing);
    return send(reply, `assets/${name}`, "public, max-age=31536000, immutable", missing);
  });

  // The pages do their own routing, so every other address gets the same document.
  for (const path of ["/ui", "/ui/*"]) {
    app.get(path, options, (_, reply) =>
      send(reply, "index.html", "no-cache", "The pages have not been built. Run npm run build."),
    );
  }
}
