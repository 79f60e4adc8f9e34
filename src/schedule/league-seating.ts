import { type Random, randomBelow } from "../random.ts";
import type { LeaguePlan } from "./league-figures.ts";

/** The seats of a league's new matches, before anybody is put in them. */
export interface Frame {
  teams: number;
  arenas: number;
  /** The number of teams in each match. */
  sizes: readonly number[];
  /** Slots that a team should sit out between matches. */
  rest: number;
  earlier: LeaguePlan<number>;
}

const NEVER = 2 ** 28;
/** Being in two places at once outweighs any lack of rest. */
const CLASH = 2 ** 20;

/**
 * Who sits where, and the search that improves it. Two teams only ever exchange their nth matches, which keeps
 * everybody's matches evenly spread and the league fair if it has to stop early.
 */
export class Seating {
  /** The sum over pairs of teams of m(m - 1)/2 for m meetings, so one pair's third meeting is worse than a second. */
  repetition = 0;
  /** Slots of rest that teams go without. */
  shortfall = 0;
  readonly #frame: Frame;
  readonly #teamAt: Int32Array;
  readonly #gameAt: Int32Array;
  readonly #firstSeat: number[] = [0];
  /** For each team, its seats in order. */
  readonly #seatsOf: number[][];
  readonly #lastEarlier: Int32Array;
  readonly #meetings: Uint16Array;

  constructor(frame: Frame, order: readonly number[]) {
    this.#frame = frame;
    this.#teamAt = Int32Array.from(order);
    this.#gameAt = Int32Array.from(frame.sizes.flatMap((size, game) => Array(size).fill(game)));
    for (const size of frame.sizes) this.#firstSeat.push((this.#firstSeat.at(-1) ?? 0) + size);
    this.#seatsOf = Array.from({ length: frame.teams }, (): number[] => []);
    this.#lastEarlier = new Int32Array(frame.teams).fill(-NEVER);
    this.#meetings = new Uint16Array(frame.teams ** 2);

    for (const [slot, games] of frame.earlier.entries()) {
      for (const team of games.flat()) if (team !== null) this.#lastEarlier[team] = slot - frame.earlier.length;
    }
    for (const game of [...frame.earlier.flat(), ...this.games]) {
      const teams = game.filter((team) => team !== null);
      for (const [index, a] of teams.entries()) for (const b of teams.slice(index + 1)) this.#meet(a, b, 1);
    }
    for (const [seat, team] of order.entries()) {
      const turn = (this.#seatsOf[team]?.push(seat) ?? 0) - 1;
      this.shortfall += this.#lack(this.#slotOf(team, turn) - this.#slotOf(team, turn - 1));
    }
  }

  get games(): number[][] {
    return this.#frame.sizes.map((_, game) => [
      ...this.#teamAt.subarray(this.#firstSeat[game], this.#firstSeat[game + 1]),
    ]);
  }

  /** Tries one exchange. It is kept if it adds rest, or takes none away and costs no more than the tolerance. */
  tryExchange(random: Random, temperature: number): void {
    const a = randomBelow(this.#frame.teams, random);
    const b = randomBelow(this.#frame.teams, random);
    const [seatsA = [], seatsB = []] = [this.#seatsOf[a], this.#seatsOf[b]];
    const back = 1 + randomBelow(Math.min(seatsA.length, seatsB.length), random);
    const turnA = seatsA.length - back;
    const turnB = seatsB.length - back;
    const seatA = seatsA[turnA] ?? 0;
    const seatB = seatsB[turnB] ?? 0;
    if (this.#gameAt[seatA] === this.#gameAt[seatB]) return;

    const lost = this.#restLost(a, turnA, this.#slotAt(seatB)) + this.#restLost(b, turnB, this.#slotAt(seatA));
    if (lost > 0) return;
    const cost = this.#costOfReplacing(seatA, b) + this.#costOfReplacing(seatB, a);
    if (lost === 0 && cost > 0 && cost > -temperature * Math.log(random())) return;

    this.shortfall += lost;
    this.#replace(seatA, b);
    this.#replace(seatB, a);
    seatsA[turnA] = seatB;
    seatsB[turnB] = seatA;
  }

  #slotAt(seat: number): number {
    return Math.floor((this.#gameAt[seat] ?? 0) / this.#frame.arenas);
  }

  #slotOf(team: number, turn: number): number {
    if (turn < 0) return this.#lastEarlier[team] ?? -NEVER;
    const seat = this.#seatsOf[team]?.[turn];
    return seat === undefined ? NEVER : this.#slotAt(seat);
  }

  #lack(gap: number): number {
    return gap < 1 ? CLASH : Math.max(0, this.#frame.rest + 1 - gap);
  }

  #restLost(team: number, turn: number, slot: number): number {
    const before = this.#slotOf(team, turn - 1);
    const now = this.#slotOf(team, turn);
    const after = this.#slotOf(team, turn + 1);
    return this.#lack(slot - before) + this.#lack(after - slot) - this.#lack(now - before) - this.#lack(after - now);
  }

  #timesMet(a: number, b: number): number {
    return this.#meetings[a * this.#frame.teams + b] ?? 0;
  }

  #meet(a: number, b: number, change: 1 | -1): void {
    const times = this.#timesMet(a, b) + change;
    this.repetition += change > 0 ? times - 1 : -times;
    this.#meetings[a * this.#frame.teams + b] = times;
    this.#meetings[b * this.#frame.teams + a] = times;
  }

  #costOfReplacing(seat: number, team: number): number {
    const game = this.#gameAt[seat] ?? 0;
    const leaving = this.#teamAt[seat] ?? 0;
    let cost = 0;
    for (let other = this.#firstSeat[game] ?? 0; this.#gameAt[other] === game; other++) {
      const opponent = this.#teamAt[other] ?? 0;
      if (other !== seat) cost += this.#timesMet(team, opponent) - this.#timesMet(leaving, opponent) + 1;
    }
    return cost;
  }

  #replace(seat: number, team: number): void {
    const game = this.#gameAt[seat] ?? 0;
    for (let other = this.#firstSeat[game] ?? 0; this.#gameAt[other] === game; other++) {
      if (other === seat) continue;
      this.#meet(this.#teamAt[seat] ?? 0, this.#teamAt[other] ?? 0, -1);
      this.#meet(team, this.#teamAt[other] ?? 0, 1);
    }
    this.#teamAt[seat] = team;
  }
}
