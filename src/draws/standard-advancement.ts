import type { Placing } from "../scoring/match-points.ts";
import { unplayedStatus } from "./advancement.ts";
import { type Finish, finishInOrder, OUTCOMES } from "./outcome.ts";
import type { Advancement, Verdict } from "./resolve.ts";
import { BYE, type DrawnMatch, entriesIn, isTaken, type Seat, UNDECIDED } from "./source.ts";

interface StandardRules<Match> {
  finishOf: (match: Match, seats: readonly Seat[]) => Finish | undefined;
  /** Entrants who have withdrawn, in the order they left. */
  withdrawn?: readonly string[];
  /** How many go on from a match. A tie wholly on one side of that cut holds nobody up. */
  cut?: number;
}

type Entrant = Extract<Seat, { kind: "entry" }>;

const WALKOVER: Seat = { kind: "bye", forfeit: "walkover" };
const DEFAULT: Seat = { kind: "bye", forfeit: "defaulted" };

function padded(places: readonly Seat[], seats: readonly Seat[], filler: Seat = BYE): Seat[] {
  return seats.map((_, index) => places[index] ?? filler);
}

function nobodyMoves(seats: readonly Seat[]): Seat[] {
  return padded(
    seats.filter(isTaken).map(() => UNDECIDED),
    seats,
  );
}

/** A result counts only for the entrants that it was recorded for. */
function fits({ placings }: Finish, seats: readonly Seat[]): boolean {
  const seated = entriesIn(seats);
  return (
    placings.length === seated.length &&
    placings.every(({ entry }) => seated.includes(entry)) &&
    !seats.some(({ kind }) => kind === "undecided")
  );
}

function placeFor(own: Placing, index: number, placings: readonly Placing[], cut: number | undefined): Seat {
  if (own.out && index < (cut ?? 1)) return WALKOVER;
  const last = placings.findLastIndex(({ position }) => position === own.position) + 1;
  const straddles = cut === undefined ? last > own.position : own.position <= cut && last > cut;
  if (straddles && !own.out) return UNDECIDED;
  return { kind: "entry", entry: own.entry, ...(own.concedes && { concedes: true }) };
}

function recorded(finish: Finish, seats: readonly Seat[], cut: number | undefined): Verdict {
  const { status, decides } = OUTCOMES[finish.outcome];
  if (status !== "done") return { status, finish, places: nobodyMoves(seats) };
  if (!decides || finish.placings.every(({ out }) => out))
    return { status, finish, places: padded([], seats, finish.outcome === "double_default" ? DEFAULT : WALKOVER) };
  const places = finish.placings.map((own, index, all) => placeFor(own, index, all, cut));
  return { status, finish, places: padded(places, seats) };
}

/** A match with one entrant at most: a bye, unless a double walkover is what took the opponent away. */
function unopposed(seats: readonly Seat[]): Verdict {
  const taken = seats.filter(isTaken);
  const forfeits = seats.filter((seat) => seat.kind === "bye" && seat.forfeit !== undefined);
  const places = padded([...taken, ...forfeits], seats);
  const [gap] = forfeits;
  if (gap?.kind !== "bye" || taken.length + forfeits.length < 2) return { status: "skipped", places };
  if (taken[0]?.kind === "undecided") return { status: "waiting", places };

  const double = gap.forfeit === "defaulted" ? "double_default" : "double_walkover";
  const outcome = taken.length > 0 ? (gap.forfeit ?? "walkover") : double;
  return { status: "done", places, finish: finishInOrder(outcome, entriesIn(taken)), automatic: true };
}

/** Byes go on at once, a tie moves nobody, and whoever meets an entrant who has withdrawn wins by walkover. */
export function standardAdvancement<Match extends DrawnMatch>(rules: StandardRules<Match>): Advancement<Match> {
  const { finishOf, withdrawn = [], cut } = rules;
  const leaving = new Map(withdrawn.map((entry, index) => [entry, index]));
  const staying = withdrawn.length;
  const staysUntil = (seat: Entrant): number => (seat.concedes ? -1 : (leaving.get(seat.entry) ?? staying));

  return (match, seats) => {
    if (seats.filter(isTaken).length < 2) return unopposed(seats);
    const finish = finishOf(match, seats);
    const verdict = finish && fits(finish, seats) ? recorded(finish, seats, cut) : undefined;
    if (verdict?.status === "done" || verdict?.status === "cancelled") return verdict;

    const status = unplayedStatus(seats);
    const entrants = seats.filter((seat) => seat.kind === "entry");
    if (status === "waiting" || entrants.filter((seat) => staysUntil(seat) === staying).length >= 2) {
      return verdict ?? { status, places: nobodyMoves(seats) };
    }
    // Of two who have left, the later wins: a withdrawal must not take back a walkover that was won before it.
    entrants.sort((a, b) => staysUntil(b) - staysUntil(a));
    const walkover = finishInOrder("walkover", entriesIn(entrants));
    return { status: "done", places: padded(entrants, seats), finish: walkover, automatic: true };
  };
}
