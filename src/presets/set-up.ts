import { z } from "zod";
import { addRow } from "../competition/actions/collection.ts";
import { isVacant, makeDefault } from "../competition/actions/competitions.ts";
import { arenas, corners } from "../competition/actions/venue.ts";
import type { Draft } from "../competition/draft.ts";
import { changeRules } from "../courts/rules.ts";
import { Day, wallTime } from "../schedule/wall-time.ts";
import { PRESETS, presetOf } from "./presets.ts";

const DAY_MS = 86_400_000;
const COURT_HOURS = { opens: "09:00", closes: "21:00" };

export const PresetChoice = z
  .enum(PRESETS.map(({ slug }) => slug))
  .describe("The kind of event, from GET /presets. It sets up an arena or courts where there are none.");

/** Two days, from the `start_date` attribute or else today. */
function addCourts(draft: Draft, count: number): void {
  const { attributes, timezone } = draft.facts.competition;
  const first_day = Day.safeParse(attributes.start_date).data ?? wallTime(timezone, draft.change.scheduleTime).date;
  const last_day = new Date(Date.parse(first_day) + DAY_MS).toISOString().slice(0, 10);
  const rules = draft.facts.court_rules.all[0];
  if (!rules?.first_day && !rules?.last_day && draft.facts.bookings.size === 0) {
    changeRules(draft, { first_day, last_day });
  }
  const days = rules?.first_day ? new Set([rules.first_day, rules.last_day ?? rules.first_day]) : [first_day, last_day];
  const hours = [...days].map((date) => ({ date, ...COURT_HOURS }));
  for (let number = 1; number <= count; number++) addRow(draft, arenas, { name: `Court ${number}`, hours });
}

/** Gives a competition the venue that its preset needs. One that has a venue, or matches that it would move, is left alone. */
export function setUpPreset(draft: Draft): void {
  const { facts } = draft;
  const preset = presetOf(facts);
  if (!preset || facts.arenas.size + facts.corners.size + facts.matches.size > 0) return;
  if (preset.courts) addCourts(draft, preset.courts);
  if (preset.corners) {
    addRow(draft, arenas, { name: "main", display_name: "Main arena" });
    for (const colour of preset.corners) addRow(draft, corners, { colour });
  }
}

/** The first real competition takes over from the empty one that a new server starts with. */
export async function succeedEmptyDefault(draft: Draft): Promise<void> {
  const { change } = draft;
  const listing = change.directory.find(undefined);
  const { id, name } = draft.facts.competition;
  if (!listing || listing.id === id || listing.preset || !isVacant((await change.open(listing.id)).facts)) return;
  makeDefault(draft);
  change.notices.push(`${name} is now the default competition, because ${listing.name} is empty.`);
}
