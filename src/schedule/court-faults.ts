import { compareText } from "../order.ts";
import { addTo, type Bout, brokenLimit, type DailyLimits, possiblePlayers, type Spot } from "./bouts.ts";

type Placed = Bout & { spot: Spot };

/** Something wrong with `id`, which `others` have a part in. */
export type CourtFault = { id: string; others: string[] } & (
  | { code: "anachronism" | "too-soon-after-feeder" }
  | { code: "court-overlap"; court: string }
  | { code: "player-in-two-places" | "may-be-in-two-places" | "official-in-two-places" | "short-rest"; person: string }
  | { code: "daily-limit"; person: string; date: string; limit: keyof DailyLimits }
);

function isPlaced(bout: Bout): bout is Placed {
  return bout.spot !== undefined;
}

function byStart(a: Placed, b: Placed): number {
  return compareText(a.spot.date, b.spot.date) || a.spot.start - b.spot.start;
}

function endOf({ spot }: Placed): number {
  return spot.end;
}

/** A feeder with no date is looked through, to the matches that feed it. */
function* chronologyFaults(bouts: readonly Bout[]): Generator<CourtFault> {
  const nearest = new Map<string, Placed[]>();
  for (const bout of bouts) {
    const feeders = [...new Set(bout.after.flatMap((id) => nearest.get(id) ?? []))].sort(byStart);
    const timed = feeders.filter(({ spot }) => spot.isTimed);
    const rested = ({ spot, recovery }: Placed): number => spot.end + recovery;
    const lastRested = timed.toSorted((a, b) => rested(a) - rested(b)).at(-1);
    const [last, lastTimed] = [feeders.at(-1), timed.at(-1)];
    nearest.set(bout.id, isPlaced(bout) ? [bout] : [last, lastTimed, lastRested].filter((each) => each !== undefined));
    if (!isPlaced(bout) || !bout.isDue || !last) continue;

    const { id, spot } = bout;
    if (spot.date < last.spot.date) yield { code: "anachronism", id, others: [last.id] };
    else if (!spot.isTimed || !lastTimed || !lastRested) continue;
    else if (spot.start <= lastTimed.spot.start) yield { code: "anachronism", id, others: [lastTimed.id] };
    else if (spot.start < rested(lastRested) && lastRested.isDue) {
      yield { code: "too-soon-after-feeder", id, others: [lastRested.id] };
    }
  }
}

/** Each timed bout that is still due, with the earlier one of its group that frees the way last. */
function* inSuccession(
  placed: readonly Placed[],
  groupsOf: (bout: Placed) => readonly string[],
  freeAt: (bout: Placed) => number,
): Generator<[group: string, bout: Placed, earlier: Placed]> {
  const latest = new Map<string, Placed>();
  for (const bout of placed.filter(({ spot }) => spot.isTimed)) {
    for (const group of groupsOf(bout)) {
      const earlier = latest.get(group);
      if (earlier && bout.isDue && bout.spot.start < freeAt(earlier)) yield [group, bout, earlier];
      if (!earlier || freeAt(bout) > freeAt(earlier)) latest.set(group, bout);
    }
  }
}

/** A feeder that is too late has a fault of its own, and nobody reaches two bouts of one turn. */
function canShare(earlier: Bout, bout: Bout): boolean {
  const isPart = earlier.parent === bout.id || bout.parent === earlier.id;
  return !isPart && earlier.turn !== bout.turn && !bout.after.includes(earlier.id) && !earlier.after.includes(bout.id);
}

/** Overlapping bouts that one person could reach both of, depending on results still to come. */
function* possibleClashes(bouts: readonly Bout[], placed: readonly Placed[]): Generator<CourtFault> {
  const possible = possiblePlayers(bouts);
  function shared(earlier: Bout, bout: Bout): string | undefined {
    const [theirs, own = []] = [possible.get(earlier.id), possible.get(bout.id)];
    const isCertain = (person: string): boolean => earlier.people.includes(person) && bout.people.includes(person);
    return [...own].find((person) => theirs?.has(person) && !isCertain(person));
  }

  let onCourt: Placed[] = [];
  for (const bout of placed.filter(({ spot, isDue }) => spot.isTimed && isDue)) {
    onCourt = onCourt.filter(({ spot }) => spot.end > bout.spot.start);
    for (const earlier of onCourt.filter((each) => canShare(each, bout))) {
      const person = shared(earlier, bout);
      if (!person) continue;
      yield { code: "may-be-in-two-places", id: bout.id, others: [earlier.id], person };
      break;
    }
    onCourt.push(bout);
  }
}

function* limitFaults(placed: readonly Placed[], limits: DailyLimits): Generator<CourtFault> {
  const days = new Map<string, Placed[]>();
  for (const bout of placed.filter(({ type }) => type !== null)) {
    for (const person of bout.people) addTo(days, `${bout.spot.date} ${person}`, bout);
  }
  for (const [key, own] of days) {
    const limit = brokenLimit(
      own.flatMap(({ type }) => type ?? []),
      limits,
    );
    const counted = own.filter(({ type }) => limit === "total" || type === limit);
    const id = counted.findLast(({ isDue }) => isDue)?.id;
    if (!limit || !id) continue;
    const [date = "", person = ""] = key.split(" ");
    yield {
      code: "daily-limit",
      id,
      others: counted.flatMap((each) => (each.id === id ? [] : each.id)),
      person,
      date,
      limit,
    };
  }
}

/** The rules that a schedule made by hand breaks, as far as is known. What has been played is past mending. */
export function* courtFaults(bouts: readonly Bout[], limits: DailyLimits): Generator<CourtFault> {
  const placed = bouts.filter(isPlaced).sort(byStart);
  yield* chronologyFaults(bouts);
  for (const [court, { id }, earlier] of inSuccession(placed, ({ spot }) => spot.courts, endOf)) {
    if (earlier.isDue) yield { code: "court-overlap", id, others: [earlier.id], court };
  }
  const rests = inSuccession(
    placed,
    ({ people }) => people,
    ({ spot, recovery }) => spot.end + recovery,
  );
  for (const [person, { id, spot }, earlier] of rests) {
    const code = earlier.isDue && spot.start < earlier.spot.end ? "player-in-two-places" : "short-rest";
    yield { code, id, others: [earlier.id], person };
  }
  for (const [person, { id }, earlier] of inSuccession(placed, ({ officials }) => officials, endOf)) {
    if (earlier.isDue) yield { code: "official-in-two-places", id, others: [earlier.id], person };
  }
  yield* possibleClashes(bouts, placed);
  yield* limitFaults(placed, limits);
}
