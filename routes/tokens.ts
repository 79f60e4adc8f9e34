import { z } from "zod";
import { IssuedToken, issueToken, listTokens, NewToken, revokeToken, TokenView } from "../src/access/tokens.ts";
import { ListQuery, listed } from "./http/lists.ts";
import { type App, NO_CONTENT } from "./http/route.ts";
import { write } from "./http/writes.ts";

const tags = ["Access"];
const config = { role: "admin", scope: "server" } as const;

export function tokenRoutes(app: App): void {
  app.get(
    "/tokens",
    {
      schema: {
        tags,
        summary: "List the tokens",
        querystring: ListQuery,
        response: { 200: z.object({ tokens: z.array(TokenView) }) },
      },
      config,
    },
    async ({ query }) => ({ tokens: listed(await listTokens(app.desk), query) }),
  );

  app.post(
    "/tokens",
    {
      schema: { tags, summary: "Make a token for an official", body: NewToken, response: { 201: IssuedToken } },
      config,
    },
    (request) => write(request, (change) => issueToken(change, request.body)),
  );

  app.delete(
    "/tokens/:id",
    {
      schema: {
        tags,
        summary: "Revoke a token, and end its sessions",
        params: z.object({ id: z.string() }),
        response: NO_CONTENT,
      },
      config,
    },
    (request) => write(request, (change) => revokeToken(change, request.params.id)),
  );
}
