import { Conflict } from "../../refusal.ts";
import { SECOND } from "../../schedule/moment.ts";
import { MINUTE } from "../../schedule/wall-time.ts";
import { isDue, needsCourt } from "../derive/on-court.ts";
import { type Spans, spansOf } from "../derive/placement.ts";
import { progressOf } from "../derive/progress.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import type { Facts } from "../facts/facts.ts";

interface Move {
  seated: SeatedMatch;
  was: Spans;
  is: Spans;
}

/** The earliest that a game may start, and what it would otherwise do. */
interface Limit {
  move: Move;
  earliest: number;
  fault: string;
}

/** In the order in which they stood. */
function movesBetween(before: Facts, after: Facts): Move[] {
  const old = progressOf(before).byId;
  const moves = progressOf(after).matches.flatMap((seated) => {
    const earlier = old.get(seated.match.id);
    const [was, is] = [earlier && spansOf(before, earlier), spansOf(after, seated)];
    return was && is && needsCourt(seated) ? { seated, was, is } : [];
  });
  return moves.sort((a, b) => a.was.gameStart - b.was.gameStart);
}

/** A booked match's end is a guess, which counts for nothing once it is over or has been booked across. */
function limitBehind(ahead: Move, move: Move): Limit {
  const { placedBy, name } = ahead.seated;
  const isInTheWay = (placedBy === "timetable" || isDue(ahead.seated)) && ahead.was.gameEnd <= move.was.gameStart;
  const earliest = isInTheWay ? ahead.is.gameEnd : ahead.is.gameStart + SECOND;
  return { move, earliest, fault: `before ${name} has ended` };
}

/** Slots follow one another, whatever their arenas. Booked matches follow those on their courts. */
function* limitsOf(moves: readonly Move[], now: number): Generator<Limit> {
  const latest = new Map<string, Move>();
  for (const move of moves) {
    const { seated, was } = move;
    if (was.gameStart >= now) yield { move, earliest: now, fault: "in the past" };
    for (const lane of seated.placedBy === "booking" ? (seated.booking?.courts ?? []) : ["timetable"]) {
      const ahead = latest.get(lane);
      if (ahead && ahead.was.gameStart < was.gameStart) yield limitBehind(ahead, move);
      latest.set(lane, move);
    }
  }
}

/** Time can be made up between games, but no unplayed match may be brought into the past or on top of another. */
export function checkMadeUpTime(before: Facts, after: Facts, now: number): void {
  const room = ({ move, earliest }: Limit): number => move.was.gameStart - earliest;
  const [broken] = [...limitsOf(movesBetween(before, after), now)]
    .filter(
      ({ move: { seated, was, is }, earliest }) => isDue(seated) && is.gameStart < Math.min(was.gameStart, earliest),
    )
    .sort((a, b) => room(a) - room(b));
  if (!broken) return;

  const { name, placedBy } = broken.move.seated;
  const step = placedBy === "booking" ? MINUTE : SECOND;
  const seconds = Math.max(0, Math.floor(room(broken) / step) * step) / SECOND;
  const most = seconds % 60 === 0 ? `${seconds / 60} min` : `${seconds} s`;
  const advice = seconds > 0 ? `At most ${most} can be made up there.` : "No time can be made up there.";
  throw new Conflict(`That would start ${name} ${broken.fault}. ${advice}`, { nearest: { seconds: -seconds || 0 } });
}
