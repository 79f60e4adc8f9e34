import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import type { Scene } from "../competition/views/scene.ts";
import { viewSlots } from "../competition/views/slots.ts";
import { entriesIn, type Seat } from "../draws/source.ts";

/** The matches that people turn up for: no byes, and a series' games but not the series. */
export function playedMatches({ progress: { matches } }: Scene): SeatedMatch[] {
  const series = new Set(matches.map(({ match }) => match.parent_id));
  return matches.filter(({ match, status }) => status !== "skipped" && !series.has(match.id));
}

export function matchesByEntry(scene: Scene): Map<string, SeatedMatch[]> {
  const byEntry = new Map(scene.facts.entries.all.map(({ id }): [string, SeatedMatch[]] => [id, []]));
  for (const seated of playedMatches(scene)) {
    for (const entry of entriesIn(seated.seats)) byEntry.get(entry)?.push(seated);
  }
  return byEntry;
}

export function arenaName({ facts }: Scene, { arena }: SeatedMatch): string {
  return facts.arenas.all.find(({ name }) => name === arena)?.display_name || (arena ?? "");
}

export function nameOfSeat({ facts }: Scene, seat: Seat): string {
  if (seat.kind === "entry") return facts.entries.require(seat.entry).name;
  return seat.kind === "undecided" ? "To be decided" : "";
}

/** The others in a match, with what is known of those who are still to be decided. */
export function opponentsOf(scene: Scene, seated: SeatedMatch, entry: string): string[] {
  const slots = viewSlots(scene, seated);
  return seated.seats.flatMap((seat, slot) =>
    seat.kind === "entry" && seat.entry === entry ? [] : (slots?.[slot]?.label ?? (nameOfSeat(scene, seat) || [])),
  );
}
