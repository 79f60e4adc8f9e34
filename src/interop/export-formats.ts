import { z } from "zod";
import type { Facts } from "../competition/facts/facts.ts";
import { sceneOf } from "../competition/views/scene.ts";
import { BadRequest } from "../refusal.ts";
import type { Store } from "../store/store.ts";
import type { NativeDocument } from "./native/document.ts";
import { exportCompetition } from "./native/export.ts";
import type { TodsRecord } from "./tods/record.ts";

export const ExportChoice = z.object({
  format: z.enum(["matchdesk", "tods", "statcrew"]).optional().describe("By default matchdesk, which loses nothing."),
  match: z.string().optional().describe("For statcrew: the id of a team tie. It may be left out if there is only one."),
});
export type ExportChoice = z.infer<typeof ExportChoice>;

interface Exported {
  file: string;
  /** XML as text, or a document to write as JSON. */
  content: string | NativeDocument | TodsRecord;
}

export async function exportAs(store: Store, facts: Facts, { format, match }: ExportChoice): Promise<Exported> {
  const { id, slug } = facts.competition;
  if (format === "statcrew") {
    const { exportStatCrew } = await import("./statcrew.ts");
    const { name, xml } = exportStatCrew(sceneOf(facts, "organiser"), match);
    return { file: `${name}.xml`, content: xml };
  }
  if (match !== undefined) throw new BadRequest("match: only the statcrew format exports one match. Leave it out.");
  if (format !== "tods") return { file: `${slug}.json`, content: await exportCompetition(store, id) };
  const { exportTods } = await import("./tods/export.ts");
  return { file: `${slug}.tods.json`, content: exportTods(sceneOf(facts, "organiser")) };
}
