import { z } from "zod";
import {
  addEntries,
  changeEntry,
  deleteEntry,
  EntryPatch,
  MAX_ENTRIES,
  NewEntry,
} from "../src/competition/actions/entries.ts";
import { requireEntry } from "../src/competition/lookup.ts";
import { EntryView, viewEntry } from "../src/competition/views/entries.ts";
import { ListQuery, listed } from "./http/lists.ts";
import { type App, NO_CONTENT, PUBLIC_VIEW } from "./http/route.ts";
import { CascadeQuery, edit } from "./http/writes.ts";

const tags = ["Entries"];
const admin = { role: "admin" } as const;
const one = { tags, params: z.object({ code: z.string() }) };
const EntryList = z.object({ entries: z.array(EntryView) });
const NewEntries = z
  .union([NewEntry, z.array(NewEntry).max(MAX_ENTRIES)])
  .meta({ example: [NewEntry.meta()?.example] });

export function entryRoutes(app: App): void {
  app.get(
    "/entries",
    {
      schema: {
        tags,
        summary: "List the entries, in seed order",
        querystring: ListQuery,
        response: { 200: EntryList },
      },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }) => ({
      entries: listed(
        scene.facts.entries.all.map(({ id }) => viewEntry(scene, id)),
        query,
      ),
    }),
  );

  app.get(
    "/entries/:code",
    { schema: { ...one, summary: "Read one entry", response: { 200: EntryView } }, config: PUBLIC_VIEW },
    ({ scene, params }) => viewEntry(scene, requireEntry(scene.facts, params.code).id),
  );

  app.post(
    "/entries",
    {
      schema: {
        tags,
        summary: "Enter one team or several, all or nothing",
        querystring: CascadeQuery,
        body: NewEntries,
        response: { 201: z.union([EntryView, EntryList]) },
      },
      config: admin,
    },
    (request) =>
      edit(
        request,
        (draft) => addEntries(draft, [request.body].flat()),
        (scene, added) => {
          const entries = added.map(({ id }) => viewEntry(scene, id));
          return Array.isArray(request.body) || !entries[0] ? { entries } : entries[0];
        },
      ),
  );

  app.patch(
    "/entries/:code",
    {
      schema: {
        ...one,
        summary: "Change an entry, or record that it dropped out",
        querystring: CascadeQuery,
        body: EntryPatch,
        response: { 200: EntryView },
      },
      config: admin,
    },
    (request) =>
      edit(request, async (draft) => (await changeEntry(draft, request.params.code, request.body)).id, viewEntry),
  );

  app.delete(
    "/entries/:code",
    {
      schema: {
        ...one,
        summary: "Delete an entry that has not played",
        querystring: CascadeQuery,
        response: NO_CONTENT,
      },
      config: admin,
    },
    (request) => edit(request, (draft) => deleteEntry(draft, request.params.code)),
  );
}
