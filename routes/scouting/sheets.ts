import type { FastifyReply } from "fastify";
import { z } from "zod";
import { CSV_TYPE, toCsv } from "../../src/render/csv.ts";
import type { Sheet } from "../../src/render/scouting-tables.ts";
import { ListQuery } from "../http/lists.ts";

export const SheetQuery = ListQuery.extend({
  format: z.enum(["json", "csv"]).optional().describe("csv gives the list as a spreadsheet."),
});

/** The answers of a list that takes `SheetQuery`. */
export function jsonOrCsv(schema: z.ZodType): { 200: object } {
  const content = { "application/json": { schema }, "text/csv": { schema: z.string() } };
  return { 200: { description: "The list.", content } };
}

export async function sendSheet(reply: FastifyReply, name: string, sheet: Sheet): Promise<string> {
  const csv = await toCsv(sheet);
  reply.type(CSV_TYPE).header("content-disposition", `attachment; filename="${name}.csv"`);
  return csv;
}
