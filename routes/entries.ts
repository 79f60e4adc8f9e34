import { z } from "zod";
import { setArrival } from "../src/competition/actions/check-in.ts";
import { changeEntry, deleteEntry } from "../src/competition/actions/entries.ts";
import { EntryPatch } from "../src/competition/actions/entry-input.ts";
import { EntryOrder, Promotion, promoteAlternates, reorderEntries } from "../src/competition/actions/entry-order.ts";
import { EntryStatus } from "../src/competition/facts/entry.ts";
import { divisionFor, requireEntry } from "../src/competition/lookup.ts";
import { EntryView, viewEntry } from "../src/competition/views/entries.ts";
import { entryListRoutes } from "./entry-lists.ts";
import { ListQuery, listed } from "./http/lists.ts";
import { type App, NO_CONTENT, PUBLIC_VIEW } from "./http/route.ts";
import { CascadeQuery, edit } from "./http/writes.ts";
import { DivisionQuery } from "./stage-query.ts";

const tags = ["Entries"];
const admin = { role: "admin" } as const;
const one = { tags, params: z.object({ code: z.string() }) };
const EntryList = z.object({ entries: z.array(EntryView) });
const ChangedEntry = z.object({ ...EntryView.shape, notices: z.array(z.string()).optional() });
const EntryQuery = ListQuery.extend({ ...DivisionQuery.shape, status: EntryStatus.optional() });

export function entryRoutes(app: App): void {
  app.get(
    "/entries",
    {
      schema: {
        tags,
        summary: "List the entries, in seed order",
        querystring: EntryQuery,
        response: { 200: EntryList },
      },
      config: PUBLIC_VIEW,
    },
    ({ scene, query }) => {
      const division = query.division && divisionFor(scene.facts, query.division);
      const entries = scene.facts.entries.all.filter(
        (entry) => entry.division === (division || entry.division) && entry.status === (query.status ?? entry.status),
      );
      return {
        entries: listed(
          entries.map(({ id }) => viewEntry(scene, id)),
          query,
        ),
      };
    },
  );

  app.get(
    "/entries/:code",
    { schema: { ...one, summary: "Read one entry", response: { 200: EntryView } }, config: PUBLIC_VIEW },
    ({ scene, params }) => viewEntry(scene, requireEntry(scene.facts, params.code).id),
  );

  entryListRoutes(app);

  app.put(
    "/entries/order",
    {
      schema: { tags, summary: "Reorder entries", querystring: CascadeQuery, body: EntryOrder, response: NO_CONTENT },
      config: admin,
    },
    (request) => edit(request, (draft) => reorderEntries(draft, request.body)),
  );

  app.post(
    "/entries/promotions",
    {
      schema: {
        tags,
        summary: "Promote alternates",
        querystring: CascadeQuery,
        body: Promotion,
        response: { 200: EntryList },
      },
      config: admin,
    },
    (request) =>
      edit(
        request,
        (draft) => promoteAlternates(draft, request.body),
        (scene, promoted) => ({ entries: promoted.map(({ id }) => viewEntry(scene, id)) }),
      ),
  );

  app.post(
    "/entries/:code/check-in",
    { schema: { ...one, summary: "Check an entry in on arrival", response: { 200: EntryView } }, config: admin },
    (request) => edit(request, (draft) => setArrival(draft, request.params.code, "in").id, viewEntry),
  );

  app.delete(
    "/entries/:code/check-in",
    { schema: { ...one, summary: "Take back an entry's check-in", response: NO_CONTENT }, config: admin },
    (request) => edit(request, (draft) => setArrival(draft, request.params.code, "out")),
  );

  app.patch(
    "/entries/:code",
    {
      schema: {
        ...one,
        summary: "Change, move or withdraw an entry",
        querystring: CascadeQuery,
        body: EntryPatch,
        response: { 200: ChangedEntry },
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
        summary: "Delete an entry that has not played, or dissolve a pair",
        querystring: CascadeQuery,
        response: NO_CONTENT,
      },
      config: admin,
    },
    (request) => edit(request, (draft) => deleteEntry(draft, request.params.code)),
  );
}
