import { z } from "zod";
import { Validation, validate } from "../src/competition/validation/validate.ts";
import { IndexView, viewIndex } from "../src/competition/views/competition.ts";
import { type App, PUBLIC_VIEW } from "./http/route.ts";
import { sendBrowserToPages } from "./ui.ts";

const tags = ["Competitions"];

const State = z.object({
  state: z.string().describe("40 hex digits: the commit after an import, and new with every write."),
  revision: z.int(),
});

export function stateRoutes(app: App): void {
  app.get(
    "/",
    {
      schema: { tags, summary: "List SRComp's routes", response: { 200: IndexView } },
      config: { role: "anyone" },
      onRequest: sendBrowserToPages,
    },
    ({ mount }) => viewIndex(mount.prefix),
  );

  app.get(
    "/state",
    {
      schema: { tags, summary: "Read a value that changes with every write", response: { 200: State } },
      config: { role: "anyone", cache: "revision" },
    },
    ({ snapshot: { state, revision } }) => ({ state, revision }),
  );

  app.get(
    "/validation",
    {
      schema: { tags, summary: "List what an organiser should look at", response: { 200: Validation } },
      config: PUBLIC_VIEW,
    },
    ({ scene }) => validate(scene),
  );
}
