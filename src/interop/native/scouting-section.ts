import { z } from "zod";
import { Id } from "../../competition/facts/fields.ts";
import { BadRequest } from "../../refusal.ts";
import { mergeRecords, readRecords, ScoutRecord } from "../../scouting/records.ts";
import { addRobots, Robot, readRobots } from "../../scouting/robots.ts";
import { inBatches } from "../../scouting/rows.ts";
import type { Section } from "./section.ts";

const Contents = z.object({
  // Keyed by id, because a copy of a competition renews every `id` field, and robots, like teams, must keep theirs.
  robots: z.record(Id, Robot.omit({ id: true })),
  records: z.array(ScoutRecord),
});

/** Restoring merges: a record that a scout has added or corrected since the export is kept. */
export const SCOUTING_SECTION: Section<typeof Contents> = {
  name: "scouting",
  schema: Contents,

  async dump(db, competition_id): Promise<z.infer<typeof Contents>> {
    const robots = await readRobots(db, { team: { entries: { some: { competition_id } } } });
    const records = await readRecords(db, { competition_id, entry: { competition_id } });
    return { robots: Object.fromEntries(robots.map(({ id, ...robot }) => [id, robot])), records };
  },

  async restore(draft, contents): Promise<void> {
    const { change, facts } = draft;
    const teams = new Set(facts.entries.all.map(({ team_id }) => team_id));
    const robots = Object.entries(contents.robots).map(([id, robot]) => ({ id, ...robot }));
    const stray =
      robots.find(({ team_id }) => !teams.has(team_id)) ??
      facts.entries.all.find(({ robot_id, team_id }) => robot_id && contents.robots[robot_id]?.team_id !== team_id) ??
      contents.records.find(({ match_id, entry_id }) => !facts.matches.get(match_id) || !facts.entries.get(entry_id));
    if (stray) throw new BadRequest(`sections.scouting: ${stray.id} refers to something that the file does not hold.`);
    if (new Set(contents.records.map(({ id }) => id)).size < contents.records.length) {
      throw new BadRequest("sections.scouting.records: an id is used twice.");
    }

    const stored = await inBatches(Object.keys(contents.robots), (ids) => readRobots(change.db, { id: { in: ids } }));
    const known = new Set(stored.map(({ id }) => id));
    await addRobots(
      change,
      robots.filter(({ id }) => !known.has(id)),
    );
    await mergeRecords(draft, contents.records);
  },
};
