import { serialize } from "cookie";
import type { FastifyReply } from "fastify";
import { z } from "zod";
import { SESSION_SECONDS } from "../src/access/keyring.ts";
import { type Caller, ROLES } from "../src/access/roles.ts";
import { Unauthorized } from "../src/refusal.ts";
import { credentialOf, holderOfToken, SESSION_COOKIE, sessionSecretOf } from "./http/credentials.ts";
import { type App, NO_CONTENT } from "./http/route.ts";

const tags = ["Access"];
const config = { role: "anyone", scope: "any" } as const;

const SignIn = z
  .strictObject({ token: z.string().trim().max(1000).optional().describe("Or send it in Authorization: Bearer.") })
  .optional()
  .meta({ example: { token: "md_…" } });

const SessionView = z
  .object({ name: z.string(), role: z.enum(ROLES), competition: z.string().nullable() })
  .meta({ id: "Session" });

function setCookie(reply: FastifyReply, secret: string, maxAge: number): void {
  // A venue's network is often plain HTTP, where a Secure cookie would never come back.
  const secure = reply.request.headers.origin?.startsWith("https:");
  reply.header(
    "set-cookie",
    serialize(SESSION_COOKIE, secret, { path: "/", httpOnly: true, sameSite: "strict", secure, maxAge }),
  );
}

export function sessionRoutes(app: App): void {
  function viewSession({ name, role, competition_id }: Caller): z.infer<typeof SessionView> {
    return { name, role, competition: app.desk.directory.byId(competition_id ?? "")?.slug ?? null };
  }

  app.get(
    "/session",
    { schema: { tags, summary: "Read who you are", response: { 200: SessionView } }, config },
    ({ caller }) => viewSession(caller),
  );

  app.post(
    "/session",
    {
      schema: { tags, summary: "Swap a token for a cookie", body: SignIn, response: { 200: SessionView } },
      config: { ...config, signIn: true },
    },
    async (request, reply) => {
      const credential = credentialOf(request);
      const token = request.body?.token ?? (credential?.kind === "bearer" ? credential.secret : undefined);
      if (token === undefined)
        throw new Unauthorized({
          forPrograms: "Send a token, in the body or in Authorization: Bearer.",
          forPeople: "Type or paste your token.",
        });
      const caller = await holderOfToken(request, token);
      setCookie(reply, await app.keyring.openSession(token), SESSION_SECONDS);
      return viewSession(caller);
    },
  );

  app.delete(
    "/session",
    { schema: { tags, summary: "Sign out", response: NO_CONTENT }, config },
    async (request, reply) => {
      const secret = sessionSecretOf(request);
      if (secret) await app.keyring.closeSession(secret);
      setCookie(reply, "", 0);
    },
  );
}
