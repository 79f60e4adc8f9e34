import { z } from "zod";
import { TABLE_NAMES, TABLES, type TableName } from "../../competition/facts/facts.ts";
import { Count } from "../../competition/facts/fields.ts";
import { StoredCompetition } from "../../competition/facts/stored.ts";
import { Team } from "../../competition/facts/team.ts";
import { EXPORT_VERSION } from "../../store/upgrades.ts";
import { SECTIONS } from "./section.ts";

type TableLists = { [Name in TableName]: z.ZodDefault<z.ZodArray<(typeof TABLES)[Name]>> };

/** A list that is missing is empty, so a file from before that list existed still opens. */
const lists = Object.fromEntries(TABLE_NAMES.map((name) => [name, z.array(TABLES[name]).default([])])) as TableLists;

/** One competition, whole. Its log and tokens belong to the server, and travel in a backup. */
export const NativeDocument = z
  .strictObject({
    format: z.literal("matchdesk"),
    version: z.literal(EXPORT_VERSION),
    sequence: Count.optional().describe("The SEQUENCE of its calendars, which an import carries on from."),
    competition: StoredCompetition,
    teams: z.array(Team),
    ...lists,
    images: z.record(z.string(), z.base64()).default({}).describe("By SHA-256 digest."),
    sections: z
      .strictObject(Object.fromEntries(SECTIONS.map(({ name, schema }) => [name, schema.optional()])))
      .default({}),
  })
  .meta({ id: "Export" });
export type NativeDocument = z.infer<typeof NativeDocument>;
