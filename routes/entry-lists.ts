import { z } from "zod";
import { addEntries, withoutDuplicates } from "../src/competition/actions/entries.ts";
import { type EntryInput, NewEntry } from "../src/competition/actions/entry-input.ts";
import type { Draft } from "../src/competition/draft.ts";
import { type Entry, MAX_ENTRIES } from "../src/competition/facts/entry.ts";
import { EntryView, viewEntry } from "../src/competition/views/entries.ts";
import { shuffle } from "../src/random.ts";
import { charsetIn, SheetBody, takeSheets } from "./http/bodies.ts";
import type { App } from "./http/route.ts";
import { CascadeQuery, edit } from "./http/writes.ts";
import { DivisionQuery } from "./stage-query.ts";

const tags = ["Entries"];
const admin = { role: "admin" } as const;
const EntryList = z.object({ entries: z.array(EntryView) });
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

export function entryListRoutes(app: App): void {
  app.register(async (scope: App) => {
    takeSheets(scope);
    enterRoute(scope);
  });
}
