import { rankBy } from "../order.ts";
import { type Finish, OUTCOMES } from "./outcome.ts";
import { type Advancement, type Resolution, resolve } from "./resolve.ts";
import { type DrawnMatch, EMPTY, entriesIn, type Seat } from "./source.ts";

/** A rolling knockout as it stands. It has no tree: whoever has waited longest plays next, and one loss is the end. */
export interface Rolling {
  /** In the order they were paired. */
  matches: readonly DrawnMatch[];
  resolved: ReadonlyMap<string, Resolution>;
  /** Those who are in it or could be, in the order they entered. */
  field: readonly string[];
}

/** After a tie, nobody. */
function losersIn(finish: Finish | undefined): string[] {
  if (!finish || OUTCOMES[finish.outcome].status !== "done") return [];
  const { decides } = OUTCOMES[finish.outcome];
  return finish.placings.filter(({ position, out }) => !decides || out || position > 1).map(({ entry }) => entry);
}

/**
 * A correction can put out somebody who has been paired again since. They leave their later matches, and any that
 * is still to be played, so the usual protection of played matches applies and nobody goes on after a loss.
 */
export function resolveRolling<Match extends DrawnMatch>(
  matches: readonly Match[],
  seeds: readonly Seat[],
  advance: Advancement<Match>,
): Map<string, Resolution> {
  const out = new Set<string>();
  const judge: Advancement<Match> = (match, paired): Resolution => {
    const seats = paired.map((seat) => (seat.kind === "entry" && out.has(seat.entry) ? EMPTY : seat));
    const verdict = advance(match, seats);
    for (const loser of losersIn(verdict.finish)) out.add(loser);
    // No match waits for a place in another, so a tie holds nobody up.
    return { ...verdict, seats, places: verdict.places.map((seat) => (seat.kind === "undecided" ? EMPTY : seat)) };
  };
  const resolved = resolve(matches, seeds, judge);
  for (const match of matches) {
    const own = resolved.get(match.id);
    if (own?.status === "ready") resolved.set(match.id, { ...own, ...judge(match, own.seats) });
  }
  return resolved;
}

/** The round that each entrant who has lost went out in. */
function exitsIn({ matches, resolved }: Rolling): Map<string, number> {
  return new Map(matches.flatMap(({ id, round }) => losersIn(resolved.get(id)?.finish).map((entry) => [entry, round])));
}

export function survivorsOf(rolling: Rolling): string[] {
  const exits = exitsIn(rolling);
  return rolling.field.filter((entry) => !exits.has(entry));
}

/** Each entrant's latest match, byes aside. */
function latestIn({ matches, resolved }: Rolling): Map<string, { index: number; round: number }> {
  const latest = new Map<string, { index: number; round: number }>();
  for (const [index, { id, round }] of matches.entries()) {
    const own = resolved.get(id);
    if (own && own.status !== "skipped") for (const entry of entriesIn(own.seats)) latest.set(entry, { index, round });
  }
  return latest;
}

/** Of those who are neither out nor in a match: newcomers first, then whoever played longest ago, then by entry. */
export function nextPairing(rolling: Rolling): { entries: [string, string]; round: number } | undefined {
  const unsettled = [...rolling.resolved.values()].filter(({ status }) =>
    ["waiting", "ready", "live"].includes(status),
  );
  const busy = new Set(unsettled.flatMap(({ seats }) => entriesIn(seats)));
  const latest = latestIn(rolling);
  const [first, second] = survivorsOf(rolling)
    .filter((entry) => !busy.has(entry))
    .sort((a, b) => (latest.get(a)?.index ?? -1) - (latest.get(b)?.index ?? -1));
  if (first === undefined || second === undefined) return undefined;
  // Rounds never go back, so that the playing order stays the order of pairing.
  const earliest = [first, second].map((entry) => (latest.get(entry)?.round ?? 0) + 1);
  return { entries: [first, second], round: Math.max(rolling.matches.at(-1)?.round ?? 1, ...earliest) };
}

/** Those still in share first place. The rest go by the round that they lost in, or last played in before leaving. */
export function rollingStandings(
  rolling: Rolling,
  entrants: readonly string[],
): { entry: string; place: number; out: boolean }[] {
  const [exits, latest, survivors] = [exitsIn(rolling), latestIn(rolling), new Set(survivorsOf(rolling))];
  const reached = (entry: string): number =>
    survivors.has(entry) ? Number.MAX_SAFE_INTEGER : (exits.get(entry) ?? latest.get(entry)?.round ?? 0);
  return rankBy(entrants, (a, b) => reached(b) - reached(a)).map(({ item: entry, rank: place }) => ({
    entry,
    place,
    out: !survivors.has(entry),
  }));
}
