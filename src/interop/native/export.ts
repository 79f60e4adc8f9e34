import { readTeams } from "../../competition/actions/teams.ts";
import { TABLE_NAMES } from "../../competition/facts/facts.ts";
import { sequenceOf } from "../../competition/snapshot.ts";
import { loadSnapshot } from "../../competition/storage.ts";
import { compareText } from "../../order.ts";
import { NotFound } from "../../refusal.ts";
import type { Store } from "../../store/store.ts";
import { EXPORT_VERSION } from "../../store/upgrades.ts";
import type { NativeDocument } from "./document.ts";
import { SECTIONS } from "./section.ts";

/** Read from the database in one snapshot, so that every part is of the same moment. */
export function exportCompetition(store: Store, competition_id: string): Promise<NativeDocument> {
  return store.snapshot(async (db) => {
    const snapshot = await loadSnapshot(db, competition_id);
    if (!snapshot) throw new NotFound("The competition has been deleted.");
    const { facts } = snapshot;
    const teams = await readTeams(db, { id: { in: [...new Set(facts.entries.all.map(({ team_id }) => team_id))] } });
    const images = await db.image.findMany({ where: { competition_id } });
    const sections: Record<string, unknown> = {};
    for (const section of SECTIONS) sections[section.name] = await section.dump(db, competition_id);
    return {
      format: "matchdesk",
      version: EXPORT_VERSION,
      sequence: sequenceOf(snapshot),
      competition: facts.competition,
      teams: teams.sort((a, b) => compareText(a.id, b.id)),
      ...Object.fromEntries(TABLE_NAMES.map((name) => [name, facts[name].all])),
      images: Object.fromEntries(images.map(({ digest, data }) => [digest, Buffer.from(data).toString("base64")])),
      sections,
    } as NativeDocument;
  });
}
