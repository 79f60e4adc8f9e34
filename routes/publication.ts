import {
  changePublication,
  PublicationInput,
  PublicationPatch,
  setPublication,
} from "../src/competition/actions/publication.ts";
import { PublicationView, viewPublication } from "../src/competition/views/publication.ts";
import type { App } from "./http/route.ts";
import { edit } from "./http/writes.ts";

const path = "/publication";
const shared = { tags: ["Publishing"], response: { 200: PublicationView } };
const admin = { role: "admin" } as const;

export function publicationRoutes(app: App): void {
  app.get(
    path,
    {
      schema: { ...shared, summary: "Read what is published, and what the public sees now" },
      config: { role: "scorer" },
    },
    ({ scene, now }) => viewPublication(scene, now),
  );

  app.put(
    path,
    { schema: { ...shared, summary: "Replace the rules of publishing", body: PublicationInput }, config: admin },
    (request) =>
      edit(
        request,
        (draft) => setPublication(draft, request.body),
        (scene) => viewPublication(scene, request.now),
      ),
  );

  app.patch(
    path,
    {
      schema: { ...shared, summary: "Publish or withdraw one thing; null removes a rule", body: PublicationPatch },
      config: admin,
    },
    (request) =>
      edit(
        request,
        (draft) => changePublication(draft, request.body),
        (scene) => viewPublication(scene, request.now),
      ),
  );
}
