import { z } from "zod";
import { collection } from "../competition/actions/collection.ts";
import { type Display, HallAnnouncement } from "../competition/facts/hall.ts";
import type { Scene } from "../competition/views/scene.ts";
import { BadRequest } from "../refusal.ts";
import { storedMoment } from "../schedule/moment.ts";

const MAX_ANNOUNCEMENTS = 1000;
const { text, level, displays, until } = HallAnnouncement.shape;

export const announcements = collection({
  table: "announcements",
  noun: "announcement",
  Input: z
    .strictObject({ text, level: level.optional(), displays: displays.optional(), until: until.optional() })
    .meta({ example: { text: "Lunch is served in the foyer.", level: "info" } }),
  keyOf: ({ id }) => id,
  label: (_, row) => JSON.stringify(row.text),
  toFields: (_, input) => ({ level: "info" as const, displays: [], until: null, ...input }),
  toInput: (_, { id: _id, position: _position, ...input }) => input,
  follow({ facts }, { before }): void {
    if (before || facts.announcements.size <= MAX_ANNOUNCEMENTS) return;
    throw new BadRequest(`A competition keeps at most ${MAX_ANNOUNCEMENTS} announcements. Delete some old ones.`);
  },
});

export const AnnouncementView = HallAnnouncement.omit({ position: true }).meta({ id: "Announcement" });
type AnnouncementView = z.infer<typeof AnnouncementView>;

export function viewAnnouncement({ position: _, ...view }: HallAnnouncement): AnnouncementView {
  return view;
}

function endOf(row: HallAnnouncement): number {
  return row.until === null ? Infinity : storedMoment(row.until).ms;
}

/** The most urgent first, and then the newest. */
export function showingNow({ facts }: Scene, now: number, display: Display | undefined): AnnouncementView[] {
  const urgency = (row: HallAnnouncement): number => level.options.indexOf(row.level);
  return facts.announcements.all
    .filter((row) => endOf(row) > now && (!display || row.displays.length === 0 || row.displays.includes(display)))
    .sort((a, b) => urgency(b) - urgency(a) || b.position - a.position)
    .map(viewAnnouncement);
}

export function nextExpiry({ facts }: Scene, now: number): number {
  return Math.min(...facts.announcements.all.map(endOf).filter((end) => end > now));
}
