import { addTo, type Bout, brokenLimit, type DailyLimits, possiblePlayers, type Spot } from "./bouts.ts";

/** From and until, in milliseconds. */
export type Span = readonly [number, number];

/** One match that somebody is in, or all those of one turn and date that they may reach. */
interface Engagement extends Pick<Bout, "turn" | "type"> {
  date: string;
  isCertain: boolean;
  /** With the rest that follows. */
  span: Span | undefined;
}

/** When each person is, or may be, on court. */
export class Diaries {
  readonly #possible: ReadonlyMap<string, ReadonlySet<string>>;
  readonly #engagements = new Map<string, Map<string, Engagement>>();
  readonly #duties = new Map<string, Span[]>();

  constructor(bouts: readonly Bout[]) {
    this.#possible = possiblePlayers(bouts);
    for (const bout of bouts) if (bout.spot) this.note(bout, bout.spot);
  }

  note({ id, turn, type, people, officials, recovery }: Bout, { date, start, end, isTimed }: Spot): void {
    for (const official of isTimed ? officials : []) addTo(this.#duties, official, [start, end]);
    for (const person of this.#possible.get(id) ?? []) {
      const diary = this.#engagements.get(person) ?? new Map<string, Engagement>();
      const isCertain = people.includes(person);
      const key = isCertain ? id : `${turn} ${date}`;
      const known = diary.get(key)?.span;
      const [from, until] = known ?? [Infinity, -Infinity];
      const span = isTimed ? ([Math.min(from, start), Math.max(until, end + recovery)] as const) : known;
      this.#engagements.set(person, diary.set(key, { turn, type, date, isCertain, span }));
    }
  }

  /** Between when and when the bout cannot start, because of its players' matches and rests, or its officials' duties. */
  barredStarts(bout: Bout): Span[] {
    const { average, recovery, officials } = bout;
    const duties = officials.flatMap((official) => this.#duties.get(official) ?? []);
    return [
      ...this.#busySpans(bout).map(([from, until]): Span => [from - average - recovery, until]),
      ...duties.map(([from, until]): Span => [from - average, until]),
    ];
  }

  /** When anybody who could be in the bout is playing or resting. */
  #busySpans(bout: Bout): Span[] {
    const spans = new Map<number, Span>();
    for (const person of this.#possible.get(bout.id) ?? []) {
      for (const { span } of this.#otherEngagements(bout, person)) {
        if (span && span[1] > (spans.get(span[0])?.[1] ?? -Infinity)) spans.set(span[0], span);
      }
    }
    return [...spans.values()];
  }

  /** Somebody whom the bout could take past a limit on that date. */
  overLimit(bout: Bout, date: string, limits: DailyLimits): { person: string; limit: keyof DailyLimits } | undefined {
    for (const person of this.#possible.get(bout.id) ?? []) {
      const thatDay = this.#otherEngagements(bout, person).filter((each) => each.date === date);
      const settledTurns = thatDay.flatMap(({ isCertain, turn }) => (isCertain ? turn : []));
      const counted = [bout, ...thatDay.filter(({ isCertain, turn }) => isCertain || !settledTurns.includes(turn))];
      const types = counted.flatMap(({ type }) => type ?? []);
      // A limit that was broken by hand holds back only the matches that it is about.
      const limit = brokenLimit(
        types,
        bout.type === "singles" ? { ...limits, doubles: undefined } : { ...limits, singles: undefined },
      );
      if (limit) return { person, limit };
    }
    return undefined;
  }

  #otherEngagements({ turn, people }: Bout, person: string): Engagement[] {
    const all = [...(this.#engagements.get(person)?.values() ?? [])];
    return all.filter((other) => other.turn !== turn || (other.isCertain && people.includes(person)));
  }
}
