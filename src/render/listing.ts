import { sideFinder } from "../competition/derive/people.ts";
import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import type { Entry } from "../competition/facts/entry.ts";
import type { Stage } from "../competition/facts/stage.ts";
import { formatOf } from "../competition/formats.ts";
import { share } from "../competition/sides.ts";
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

/** Somebody's matches, alone or in a pair or squad, each with the entrant that they play for. */
export function sidesPlayedBy(scene: Scene, entry: Entry): Map<SeatedMatch, Entry> {
  const sideIn = sideFinder(scene.facts, entry);
  const sides = new Map<SeatedMatch, Entry>();
  for (const seated of playedMatches(scene)) {
    const side = sideIn(seated);
    if (side) sides.set(seated, side);
  }
  return sides;
}

export function arenaName({ facts }: Scene, { arena }: SeatedMatch): string {
  return facts.arenas.all.find(({ name }) => name === arena)?.display_name || (arena ?? "");
}

/** With its division where several have draws, since each may be called "Knockout". */
export function stageTitle({ facts }: Scene, { name, division }: Stage): string {
  const own = facts.divisions.all.find(({ slug }) => slug === division)?.name;
  const isAlone = facts.stages.all.every((other) => other.division === division);
  return isAlone || !own || `${name} `.startsWith(`${own} `) ? name : `${own} · ${name}`;
}

/** With its division or its draw, where another has matches that it could be taken for. */
export function matchTitle(scene: Scene, { match, name }: SeatedMatch): string {
  const { stages } = scene.facts;
  const stage = stages.get(match.stage_id ?? "");
  if (!stage) return name;
  const isRival = (other: Stage): boolean =>
    other.division !== stage.division || (other.id !== stage.id && formatOf(other).type === formatOf(stage).type);
  return stages.all.some(isRival) ? `${stageTitle(scene, stage)} · ${name}` : name;
}

export function nameOfSeat({ facts }: Scene, seat: Seat): string {
  if (seat.kind === "entry") return facts.entries.require(seat.entry).name;
  return seat.kind === "undecided" ? "To be decided" : "";
}

/** Who shares a side with an entry, and each other side, with what is known of those who are still to be decided. */
export function companyOf(
  scene: Scene,
  seated: SeatedMatch,
  entry: string,
): { partners: string[]; opponents: string[] } {
  const slots = viewSlots(scene, seated);
  const isOwn = (seat: Seat): boolean => seat.kind === "entry" && seat.entry === entry;
  const named = seated.seats.map((seat, slot) => ({ seat, name: slots?.[slot]?.label ?? nameOfSeat(scene, seat) }));
  const { match } = seated;
  const sides =
    match.sides.length > 0 ? match.sides.map((_, side) => share(named, match, side)) : named.map((one) => [one]);
  const own = sides.find((side) => side.some(({ seat }) => isOwn(seat))) ?? [];
  const others = (side: typeof named): string[] => side.flatMap(({ seat, name }) => (isOwn(seat) ? [] : name || []));
  return {
    partners: others(own),
    opponents: sides.flatMap((side) => (side === own ? [] : others(side).join(" & ") || [])),
  };
}
