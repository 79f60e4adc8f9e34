import { isTaken } from "../../draws/source.ts";
import { Conflict } from "../../refusal.ts";
import { spokenDay } from "../../wording.ts";
import { progressOf } from "../derive/progress.ts";
import { partsOf } from "../derive/series.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import type { Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import { hasBegun } from "./match-rules.ts";

const PLACEMENT = ["arena", "start_time", "time_slot", "gap_before"] as const;
type Placement = (typeof PLACEMENT)[number];

function partsToPlay(facts: Facts, id: string): Match[] {
  const { byId } = progressOf(facts);
  return partsOf(facts, id).filter((part) => !facts.results.get(part.id) && byId.get(part.id)?.status !== "skipped");
}

/** One whose other side will never be taken. */
function isBye({ status, seats }: SeatedMatch): boolean {
  return status === "skipped" && seats.filter(isTaken).length < 2;
}

/** Why the timetable would take no notice of a field, to follow the match's name; undefined if it would. */
function whyUnplaceable(facts: Facts, seated: SeatedMatch, field: Placement): string | undefined {
  const { match, booking } = seated;
  const parts = partsOf(facts, match.id);
  const noun = parts[0]?.sub_match ? "sub-matches" : "games";
  if (booking?.date && (field === "arena" || field === "start_time")) {
    return `is booked for ${spokenDay(booking.date)}, and takes its court and time from that. Change its booking instead`;
  }
  if (isBye(seated)) return "is a bye, which takes no arena or time";
  if (parts.length > 0) {
    if (field !== "arena") return `is played as its ${noun}, which have times of their own. Set it on one of those`;
    const open = partsToPlay(facts, match.id);
    if (open.length === 0 && hasBegun(facts, match)) return `has no ${noun} left to play. Set it on one of those`;
    const isBooked = open.some(({ id }) => facts.bookings.get(id)?.date);
    return isBooked ? `has ${noun} that are booked on courts. Change their bookings instead` : undefined;
  }
  const isAlone = match.kind !== "regular" || match.stage_id === null;
  if (isAlone && (field === "time_slot" || field === "gap_before")) return "has no slot. Give it a start time instead";
  return undefined;
}

/** Refuses a new arena or time that would have no effect. Taking one away, or repeating it, is always harmless. */
export function checkPlacement(facts: Facts, before: Match, after: Match): void {
  const seated = progressOf(facts).byId.get(before.id);
  for (const field of PLACEMENT) {
    const isGiven = after[field] !== before[field] && after[field] !== (field === "gap_before" ? 0 : null);
    const isAsShown = field === "arena" && after.arena === seated?.arena;
    const reason = seated && isGiven && !isAsShown && whyUnplaceable(facts, seated, field);
    if (reason) throw new Conflict(`${field}: ${seated.name} ${reason}.`);
  }
}

/** When a series or a team tie changes arena, its parts that are still to be played go with it. */
export function movedParts(facts: Facts, before: Match, after: Match): Match[] {
  if (before.arena === after.arena) return [];
  return partsToPlay(facts, before.id).map((part) => ({ ...part, arena: after.arena, updated_at: after.updated_at }));
}
