import type { z } from "zod";
import { Booking, CourtRules } from "./booking.ts";
import type { Competition } from "./competition.ts";
import { Division } from "./division.ts";
import { Award, Entry, ExternalPoints } from "./entry.ts";
import { HallAnnouncement } from "./hall.ts";
import { Result } from "./match.ts";
import { Period } from "./period.ts";
import { PointLog } from "./point-log.ts";
import { Poll, PollSettings } from "./poll.ts";
import { Publication } from "./publication.ts";
import { ScoreSheet, Submission } from "./score-sheet.ts";
import { StoredCorner, StoredDelay, StoredMatch, StoredShepherd, StoredStage } from "./stored.ts";
import { type Row, Table } from "./table.ts";
import { Arena, Location } from "./venue.ts";

/** The tables of a competition that are held in memory, parents first. Storage and export both work from this list. */
export const TABLES = {
  divisions: Division,
  entries: Entry,
  arenas: Arena,
  corners: StoredCorner,
  shepherds: StoredShepherd,
  locations: Location,
  periods: Period,
  delays: StoredDelay,
  stages: StoredStage,
  matches: StoredMatch,
  results: Result,
  point_logs: PointLog,
  bookings: Booking,
  court_rules: CourtRules,
  external_points: ExternalPoints,
  awards: Award,
  polls: Poll,
  poll_settings: PollSettings,
  announcements: HallAnnouncement,
  score_sheets: ScoreSheet,
  submissions: Submission,
  publication: Publication,
} as const;

export type TableName = keyof typeof TABLES;
export type Rows = { [Name in TableName]: z.infer<(typeof TABLES)[Name]> };
export type Tables = { readonly [Name in TableName]: Table<Rows[Name]> };
export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

/** How this server presents a competition. A foreign import neither brings these nor discards them. */
export const LOCAL_TABLES: readonly (keyof Facts)[] = ["publication", "announcements"];

/** Everything stored about one competition at one revision. All else is derived from it. */
export type Facts = Tables & { readonly competition: Competition };

export function factsOf(competition: Competition, rows: { [Name in TableName]?: readonly Rows[Name][] } = {}): Facts {
  const tables = Object.fromEntries(TABLE_NAMES.map((name) => [name, Table.of<Row>(rows[name])]));
  return { ...(tables as Tables), competition };
}

/**
 * Remembers a value derived from some of the facts until one of those changes.
 * The computation sees only the parts it names, so it cannot depend on anything unlisted.
 */
export function derived<Part extends keyof Facts, Value>(
  parts: readonly [Part, ...Part[]],
  compute: (facts: Pick<Facts, Part>) => Value,
): (facts: Pick<Facts, Part>) => Value {
  const remembered = new WeakMap<object, { inputs: object[]; value: Value }>();
  return (facts) => {
    const known = remembered.get(facts[parts[0]]);
    if (known && parts.every((part, index) => facts[part] === known.inputs[index])) return known.value;
    const value = compute(facts);
    remembered.set(facts[parts[0]], { inputs: parts.map((part) => facts[part]), value });
    return value;
  };
}
