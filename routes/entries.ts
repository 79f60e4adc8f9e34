import { z } from "zod";
import { addEntries, changeEntry, deleteEntry, withoutDuplicates } from "../src/competition/actions/entries.ts";
import { type EntryInput, EntryPatch, NewEntry } from "../src/competition/actions/entry-input.ts";
import { EntryOrder, Promotion, promoteAlternates, reorderEntries } from "../src/competition/actions/entry-order.ts";
import type { Draft } from "../src/competition/draft.ts";
import { type Entry, EntryStatus, MAX_ENTRIES } from "../src/competition/facts/entry.ts";
import { divisionFor, requireEntry } from "../src/competition/lookup.ts";
import { EntryView, viewEntry } from "../src/competition/views/entries.ts";
import { shuffle } from "../src/random.ts";
import { charsetIn, SheetBody, takeSheets } from "./http/bodies.ts";
import { ListQuery, listed } from "./http/lists.ts";
import { type App, NO_CONTENT, PUBLIC_VIEW } from "./http/route.ts";
import { CascadeQuery, edit } from "./http/writes.ts";
import { DivisionQuery } from "./stage-query.ts";

const tags = ["Entries"];
const admin = { role: "admin" } as const;
const one = { tags, params: z.object({ code: z.string() }) };
const EntryList = z.object({ entries: z.array(EntryView) });
const EntryQuery = ListQuery.extend({ ...DivisionQuery.shape, status: EntryStatus.optional() });
const EnterQuery = CascadeQuery.extend({
  ...DivisionQuery.shape,
  duplicates: z.literal("skip").optional().describe("Passes over those already entered, with a notice for each."),
  shuffle: z.stringbool().optional().describe("Enters them in a random order."),
});
const NewEntries = z
  .union([NewEntry, z.array(NewEntry).max(MAX_ENTRIES), SheetBody])
  .meta({ example: [NewEntry.meta()?.example] });

type Enter = (draft: Draft) => Promise<{ added: Entry[]; notices: string[] | undefined }>;

function fromJson(
  given: EntryInput[],
  { division, duplicates, shuffle: isShuffled }: z.infer<typeof EnterQuery>,
): Enter {
  return async (draft) => {
    const inputs = (isShuffled ? shuffle(given, Math.random) : given).map((input) => ({ division, ...input }));
    const kept = duplicates && withoutDuplicates(draft.facts, inputs);
    return { added: await addEntries(draft, kept?.fresh ?? inputs), notices: kept?.notices };
  };
}

/** The file is read before the write begins, so that no other write waits for that. */
async function fromSheet(bytes: Buffer, query: z.infer<typeof EnterQuery>, contentType = ""): Promise<Enter> {
  const { enterSheet, readEntrySheet } = await import("../src/interop/spreadsheet/entries.ts");
  const sheet = readEntrySheet(bytes, "The file", charsetIn(contentType));
  return (draft) => enterSheet(draft, sheet, query);
}

function enterRoute(app: App): void {
  app.post(
    "/entries",
    {
      schema: {
        tags,
        summary: "Enter one team or several, all or nothing",
        description: "As text/csv: a list of names, `name,emoji` lines, or a sheet with a header.",
        consumes: ["application/json", "text/csv"],
        querystring: EnterQuery,
        body: NewEntries,
        response: { 201: z.union([EntryView, EntryList.extend({ notices: z.array(z.string()).optional() })]) },
      },
      config: admin,
    },
    async (request) => {
      const { body, query, headers } = request;
      const isSheet = Buffer.isBuffer(body);
      const enter = isSheet ? await fromSheet(body, query, headers["content-type"]) : fromJson([body].flat(), query);
      return edit(request, enter, (scene, { added, notices }) => {
        const entries = added.map(({ id }) => viewEntry(scene, id));
        return isSheet || Array.isArray(body) || !entries[0] ? { entries, notices } : entries[0];
      });
    },
  );
}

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

  app.register(async (scope: App) => {
    takeSheets(scope);
    enterRoute(scope);
  });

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

  app.patch(
    "/entries/:code",
    {
      schema: {
        ...one,
        summary: "Change, move or withdraw an entry",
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
        summary: "Delete an entry that has not played, or dissolve a pair",
        querystring: CascadeQuery,
        response: NO_CONTENT,
      },
      config: admin,
    },
    (request) => edit(request, (draft) => deleteEntry(draft, request.params.code)),
  );
}
