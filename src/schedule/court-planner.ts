import type { Bout, DailyLimits, Spot } from "./bouts.ts";
import { Diaries, type Span } from "./diaries.ts";

const MINUTE = 60_000;

/** A stretch of time in which one court is open. */
export interface Window {
  court: string;
  date: string;
  opens: number;
  closes: number;
}

/** A bout to find a place for. A lower priority goes first. */
export interface Wish {
  id: string;
  priority: number;
  date: string | undefined;
  courts: string[] | undefined;
}

export interface CourtProblem {
  bouts: Bout[];
  wishes: Wish[];
  /** Of two that are equally early, the one listed first is used. */
  windows: Window[];
  limits: DailyLimits;
}

export type Hindrance =
  | { reason: "courts_full" | "players_busy" }
  | { reason: "feeder_not_scheduled" | "feeder_too_late" | "next_match_too_early"; other: string }
  | { reason: "daily_limit"; person: string; limit: keyof DailyLimits };

export interface CourtPlan {
  placed: { id: string; spot: Spot }[];
  left: ({ id: string } & Hindrance)[];
}

/** An instant that another bout sets. */
interface Bound {
  at: number;
  other: string;
}

const NO_START: Bound = { at: -Infinity, other: "" };
const NO_END: Bound = { at: Infinity, other: "" };

/** By when each bout's players must be rested, because a match that it leads to is booked already. */
function deadlinesOf(bouts: readonly Bout[]): Map<string, Bound> {
  const deadlines = new Map<string, Bound>();
  for (const { id, after, spot, isDue } of bouts.toReversed()) {
    const later = deadlines.get(id) ?? NO_END;
    const own = spot && isDue && spot.start < later.at ? { at: spot.start, other: id } : later;
    for (const feeder of after) if (own.at < (deadlines.get(feeder) ?? NO_END).at) deadlines.set(feeder, own);
  }
  return deadlines;
}

/** The organiser's order, except that nothing goes ahead of its feeders. */
function inTurn(bouts: readonly Bout[], wishes: ReadonlyMap<string, Wish>): Bout[] {
  const priorities = new Map<string, number>();
  const of = (id: string): number => priorities.get(id) ?? -1;
  for (const { id, after } of bouts) {
    priorities.set(
      id,
      after.reduce((most, feeder) => Math.max(most, of(feeder)), wishes.get(id)?.priority ?? -1),
    );
  }
  return bouts.toSorted((a, b) => of(a.id) - of(b.id));
}

class Courts {
  readonly #taken = new Map<Window, Span[]>();

  constructor(readonly windows: readonly Window[]) {}

  take({ courts, start, end, isTimed }: Spot): void {
    for (const window of isTimed ? this.windows : []) {
      if (!courts.includes(window.court) || end <= window.opens || window.closes <= start) continue;
      this.#taken.set(window, [...(this.#taken.get(window) ?? []), [start, end]]);
    }
  }

  /** The earliest place in these windows, with its start inside none of the `busy` spans. */
  earliest(bout: Bout, windows: readonly Window[], [from, until]: Span, busy: readonly Span[]): Spot | undefined {
    const { average, recovery } = bout;
    let best: Spot | undefined;
    for (const window of windows) {
      let start = Math.ceil(Math.max(window.opens, from) / MINUTE) * MINUTE;
      const latest = Math.min(window.closes - average, until - average - recovery, (best?.start ?? Infinity) - 1);
      if (start > latest) continue;
      const barred = [...(this.#taken.get(window) ?? []).map(([a, b]): Span => [a - average, b]), ...busy];
      for (const [a, b] of barred.sort(([x], [y]) => x - y)) {
        if (a < start && start < b) start = Math.ceil(b / MINUTE) * MINUTE;
      }
      if (start > latest) continue;
      best = { date: window.date, start, end: start + average, courts: [window.court], isTimed: true };
    }
    return best;
  }
}

/** Gives each wish in turn the earliest place that breaks no rule, and says what stopped any that gets none. */
export function planCourts({ bouts, wishes: wishList, windows, limits }: CourtProblem): CourtPlan {
  const wishes = new Map(wishList.map((wish) => [wish.id, wish]));
  const [courts, diaries, deadlines] = [new Courts(windows), new Diaries(bouts), deadlinesOf(bouts)];
  for (const { spot } of bouts) if (spot) courts.take(spot);

  function place(bout: Bout, wish: Wish, ready: Bound): Spot | Hindrance {
    if (ready.at === Infinity) return { reason: "feeder_not_scheduled", other: ready.other };
    const due = deadlines.get(bout.id) ?? NO_END;
    const busy = diaries.barredStarts(bout);
    const allowed = windows.filter(
      ({ date, court }) => date === (wish.date ?? date) && (wish.courts?.includes(court) ?? true),
    );
    let hindrance: Hindrance | undefined;
    for (let open = allowed; ; ) {
      const spot = courts.earliest(bout, open, [ready.at, due.at], busy);
      if (!spot) break;
      const over = diaries.overLimit(bout, spot.date, limits);
      if (!over) return spot;
      hindrance ??= { reason: "daily_limit", ...over };
      open = open.filter(({ date }) => date !== spot.date);
    }
    const fits = (from: number, until: number): boolean => Boolean(courts.earliest(bout, allowed, [from, until], []));
    if (hindrance) return hindrance;
    if (!fits(-Infinity, Infinity)) return { reason: "courts_full" };
    if (!fits(ready.at, Infinity)) return { reason: "feeder_too_late", other: ready.other };
    return fits(ready.at, due.at) ? { reason: "players_busy" } : { reason: "next_match_too_early", other: due.other };
  }

  const plan: CourtPlan = { placed: [], left: [] };
  /** When those who come through each bout are rested; never, if it is due and has no place. */
  const rested = new Map<string, Bound>();
  const later = (a: Bound, b: Bound): Bound => (b.at > a.at ? b : a);
  for (const bout of inTurn(bouts, wishes)) {
    const { id, after, recovery, isDue } = bout;
    const ready = after.map((feeder) => rested.get(feeder) ?? NO_START).reduce(later, NO_START);
    const wish = wishes.get(id);
    const outcome = wish && place(bout, wish, ready);
    let { spot } = bout;
    if (outcome && "reason" in outcome) plan.left.push({ id, ...outcome });
    else if (outcome) {
      spot = outcome;
      courts.take(spot);
      diaries.note(bout, spot);
      plan.placed.push({ id, spot });
    }
    if (spot) rested.set(id, later({ at: spot.end + recovery, other: id }, ready.at < Infinity ? ready : NO_START));
    else rested.set(id, isDue ? { at: Infinity, other: id } : ready);
  }
  return plan;
}
