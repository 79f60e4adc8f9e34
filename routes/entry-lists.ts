import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { addEntries, withoutDuplicates } from "../src/competition/actions/entries.ts";
import { type EntryInput, NewEntry } from "../src/competition/actions/entry-input.ts";
import { describeUpdate, findUpdates, updateEntries } from "../src/competition/actions/entry-updates.ts";
import { makePrivate, PrivateAttributes } from "../src/competition/actions/make-private.ts";
import type { Draft } from "../src/competition/draft.ts";
import { MAX_ENTRIES } from "../src/competition/facts/entry.ts";
import { EntryView, viewEntry } from "../src/competition/views/entries.ts";
import type { EnteredList } from "../src/interop/spreadsheet/entries.ts";
import { EnteringChoices, ReadingChoices } from "../src/interop/spreadsheet/entry-list/choices.ts";
import { ListPreview } from "../src/interop/spreadsheet/entry-list/preview-view.ts";
import type { EntryList } from "../src/interop/spreadsheet/entry-list/read-list.ts";
import type { Remark } from "../src/interop/spreadsheet/entry-list/reading.ts";
import { isZip } from "../src/interop/spreadsheet/text.ts";
import { shuffle } from "../src/random.ts";
import { BadRequest } from "../src/refusal.ts";
import { readJson } from "../src/text.ts";
import { charsetIn, FileBody, SheetBody, takeBytes, takeSheets } from "./http/bodies.ts";
import { rehearse } from "./http/rehearsal.ts";
import type { App } from "./http/route.ts";
import { CascadeQuery, edit } from "./http/writes.ts";
import { DivisionQuery } from "./stage-query.ts";

const WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

const tags = ["Entries"];
const admin = { role: "admin" } as const;
const ListQuery = z.object({ ...EnteringChoices.shape, ...DivisionQuery.shape, ...ReadingChoices.shape });
type ListQuery = z.infer<typeof ListQuery>;
const NewEntries = z
  .union([NewEntry, z.array(NewEntry).max(MAX_ENTRIES), SheetBody])
  .meta({ example: [NewEntry.meta()?.example] });
const Headings = z.array(z.string());
const Entered = z.object({
  entries: z.array(EntryView).describe("Those that are new."),
  updated: z.array(EntryView).optional().describe("Those that were entered already, and have changed."),
  columns: z.object({ public: Headings, private: Headings, skipped: Headings.optional() }).optional(),
  notices: z.array(z.string()).optional(),
});

type Enter = (draft: Draft) => Promise<Omit<EnteredList, "columns"> & Partial<EnteredList>>;

function fromJson(given: EntryInput[], query: ListQuery): Enter {
  const { division, duplicates, shuffle: isShuffled, match_known, ...ofSheets } = query;
  const [stray] = Object.keys(ofSheets).filter((key) => key !== "cascade");
  if (stray) throw new BadRequest(`${stray}: it applies only to a sheet, and the body is JSON.`);
  return async (draft) => {
    const usual = { division, ...(match_known && { match_known }) };
    const inputs = (isShuffled ? shuffle(given, Math.random) : given).map((input) => ({ ...usual, ...input }));
    if (duplicates !== "update") {
      const kept = duplicates && withoutDuplicates(draft.facts, inputs);
      return { added: await addEntries(draft, kept?.fresh ?? inputs), updated: [], notices: kept?.notices };
    }
    const { updates, fresh } = findUpdates(draft.facts, inputs);
    const updated = await updateEntries(draft, updates);
    return { added: await addEntries(draft, fresh), updated, notices: updated.map(describeUpdate) };
  };
}

/** The file is read before the write begins, so that no other write waits for that. */
async function readList(
  request: FastifyRequest,
  bytes: Buffer,
  query: ListQuery,
  problems?: Remark[],
): Promise<EntryList> {
  const { contextOf, readEntryFile } = await import("../src/interop/spreadsheet/entries.ts");
  return readEntryFile(bytes, query.pasted ? "The list" : "The file", {
    ...query,
    ...contextOf(request.snapshot.facts, query.division),
    encoding: charsetIn(request.headers["content-type"]),
    ...(problems && { report: (problem) => problems.push(problem) }),
  });
}

async function fromSheet(request: FastifyRequest, bytes: Buffer, query: ListQuery): Promise<Enter> {
  const list = await readList(request, bytes, query);
  const { enterSheet } = await import("../src/interop/spreadsheet/entries.ts");
  return (draft) => enterSheet(draft, list, query);
}

function enterRoute(app: App): void {
  app.post(
    "/entries",
    {
      schema: {
        tags,
        summary: "Enter one team or several, all or nothing",
        description: "As text/csv or an .xlsx workbook: a list of names, `name,emoji` lines, or a sheet with a header.",
        consumes: ["application/json", "text/csv", WORKBOOK],
        querystring: ListQuery.extend(CascadeQuery.shape),
        body: NewEntries,
        response: { 201: z.union([EntryView, Entered]) },
      },
      config: admin,
    },
    async (request) => {
      const { body, query } = request;
      const isSheet = Buffer.isBuffer(body);
      const enter = isSheet ? await fromSheet(request, body, query) : fromJson([body].flat(), query);
      return edit(request, enter, (scene, { added, updated, columns, notices }) => {
        const entries = added.map(({ id }) => viewEntry(scene, id));
        if (!isSheet && !Array.isArray(body) && entries[0]) return entries[0];
        return {
          entries,
          updated:
            updated[0] || query.duplicates === "update" ? updated.map(({ id }) => viewEntry(scene, id)) : undefined,
          columns: columns && { ...columns, skipped: columns.skipped[0] ? columns.skipped : undefined },
          notices,
        };
      });
    },
  );
}

function previewRoute(app: App): void {
  app.post(
    "/entries/preview",
    {
      schema: {
        tags,
        summary: "Show what a sheet would enter, without entering it",
        consumes: ["text/csv", WORKBOOK],
        querystring: ListQuery,
        body: FileBody.meta({ ...FileBody.meta(), example: "Name,Club\r\nAna Silva,North\r\n" }),
        response: { 200: ListPreview },
      },
      config: admin,
    },
    async (request) => {
      const { body, query } = request;
      const problems: Remark[] = [];
      const list = await readList(request, body, query, problems);
      const { previewList } = await import("../src/interop/spreadsheet/entry-list/preview.ts");
      return rehearse(
        request,
        (draft) => previewList(draft, list, query, problems),
        (_, preview) => preview,
      );
    },
  );
}

export function entryListRoutes(app: App): void {
  app.register(async (scope: App) => {
    // A workbook shows what it is, whatever type it is sent as.
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser<Buffer>("*", { parseAs: "buffer" }, async (_: FastifyRequest, bytes: Buffer) =>
      isZip(bytes) ? bytes : readJson(bytes, "The body"),
    );
    takeSheets(scope);
    enterRoute(scope);
  });

  app.register(async (scope: App) => {
    takeBytes(scope, "*");
    previewRoute(scope);
  });

  app.post(
    "/entries/make-private",
    {
      schema: {
        tags,
        summary: "Make attributes private, for all entries",
        querystring: CascadeQuery,
        body: PrivateAttributes,
        response: {
          200: z.object({ changed: z.int().describe("How many entries had any."), notices: z.array(z.string()) }),
        },
      },
      config: admin,
    },
    (request) =>
      edit(
        request,
        (draft) => makePrivate(draft, request.body),
        (_, outcome) => outcome,
      ),
  );
}
