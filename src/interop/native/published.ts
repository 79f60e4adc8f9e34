import { z } from "zod";
import { readTeams } from "../../competition/actions/teams.ts";
import type { TableName } from "../../competition/facts/facts.ts";
import type { Scene } from "../../competition/views/scene.ts";
import { compareText } from "../../order.ts";
import type { Database } from "../../store/store.ts";
import { COMPATIBLE_VERSION, EXPORT_VERSION } from "../../store/upgrades.ts";
import { NativeDocument } from "./document.ts";

/** The tables that a follower gets. One that is not listed here stays on its own server. */
const PUBLISHED = {
  divisions: true,
  entries: true,
  arenas: true,
  corners: true,
  shepherds: true,
  locations: true,
  periods: true,
  delays: true,
  stages: true,
  matches: true,
  results: true,
  bookings: true,
  court_rules: true,
  external_points: true,
  awards: true,
} as const satisfies Partial<Record<TableName, true>>;

const PUBLISHED_TABLES = Object.keys(PUBLISHED) as (keyof typeof PUBLISHED)[];

/** Not strict, so that a follower passes over the tables and columns that a newer server has added. */
export const PublishedDocument = NativeDocument.pick({
  format: true,
  competition: true,
  teams: true,
  ...PUBLISHED,
})
  .extend({ version: z.literal([COMPATIBLE_VERSION, EXPORT_VERSION]) })
  .strip()
  .meta({ id: "Published" });
export type PublishedDocument = ReturnType<typeof PublishedDocument.parse>;

/** The rows of an export that a scene shows, without images. */
export async function publishedDocument(
  db: Database,
  { facts, progress: { withheld }, hidesEntryOrder }: Scene,
): Promise<PublishedDocument> {
  const teams = await readTeams(db, { id: { in: [...new Set(facts.entries.all.map(({ team_id }) => team_id))] } });
  const { created_at } = facts.competition;
  if (hidesEntryOrder) for (const team of teams) Object.assign(team, { created_at, updated_at: created_at });
  const document = {
    format: "matchdesk",
    version: COMPATIBLE_VERSION,
    competition: facts.competition,
    teams: teams.sort((a, b) => compareText(a.id, b.id)),
    ...Object.fromEntries(PUBLISHED_TABLES.map((name) => [name, facts[name].all])),
    results: facts.results.all.map((result) => ({ ...result, sheet: null })),
  } as PublishedDocument;
  // A court is dealt no matches, so it can always go along.
  const arenas = document.arenas.filter(({ hours }) => hours.length > 0 || !withheld?.places);
  const isSent = (court: string): boolean => arenas.some(({ id }) => id === court);
  return {
    ...document,
    bookings: document.bookings.map((row) => ({ ...row, courts: row.courts.filter(isSent), checked_in: [] })),
    // While anything is held back each match has its own time, and a follower must not make up the places of the rest.
    ...(withheld && { periods: [], delays: [] }),
    arenas,
  };
}
