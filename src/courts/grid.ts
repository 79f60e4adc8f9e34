import { isDated, needsCourt, spotsOf } from "../competition/derive/on-court.ts";
import { type Progress, progressOf } from "../competition/derive/progress.ts";
import type { Draft } from "../competition/draft.ts";
import { type Booking, UNPLACED } from "../competition/facts/booking.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { fullName } from "../competition/validation/courts.ts";
import { Conflict } from "../refusal.ts";
import { addTo, type Spot } from "../schedule/bouts.ts";
import { dayTerm, worded } from "../wording.ts";

/** The cells of date, court and order, as an action fills them. */
export class Grid {
  readonly #facts: Facts;
  readonly #progress: Progress;
  readonly #starts: Map<string, Pick<Spot, "start">>;
  readonly #bookings = new Map<string, Booking>();
  readonly #columns = new Map<string, string[]>();

  constructor(private readonly draft: Draft) {
    this.#facts = draft.facts;
    this.#progress = progressOf(draft.facts);
    this.#starts = spotsOf(this.#facts, this.#progress);
    for (const { booking } of this.#progress.matches.filter(isDated)) this.#list(booking);
  }

  /** With no order, it goes in by its start, or else last, and those after it move down. */
  put(booking: Booking, start = Infinity): void {
    const held = this.#neighbours(booking).filter(({ id }) => this.#holdsCell(id));
    const isAtSameTime = ({ id, time, clock }: Booking): boolean =>
      time !== null && this.#starts.get(id)?.start === start && clock.length === 0 && !this.#facts.results.get(id);
    const taken = held.find(({ order }) => order !== null && order === booking.order) ?? held.find(isAtSameTime);
    if (taken) this.#refuse(booking, taken);

    const ahead = held.filter(({ id }) => (this.#starts.get(id)?.start ?? -Infinity) <= start);
    const next = Math.max(0, ...ahead.map(({ order }) => order ?? 0)) + 1;
    this.#starts.set(booking.id, { start });
    this.#list(booking);
    this.#settle({ ...booking, order: booking.courts.length > 0 ? (booking.order ?? next) : null });
  }

  save(): void {
    const changed = [...this.#bookings.values()].filter((booking) => booking !== this.#facts.bookings.get(booking.id));
    this.draft.put("bookings", changed);
  }

  #settle(booking: Booking): void {
    this.#bookings.set(booking.id, booking);
    for (const other of this.#neighbours(booking).filter(({ order }) => order === booking.order)) {
      const moved = this.#holdsCell(other.id) ? { order: (other.order ?? 0) + 1 } : UNPLACED;
      this.#settle({ ...other, ...moved });
    }
  }

  #list(booking: Booking): void {
    this.#bookings.set(booking.id, booking);
    for (const court of booking.courts) addTo(this.#columns, `${booking.date} ${court}`, booking.id);
  }

  #holdsCell(id: string): boolean {
    const seated = this.#progress.byId.get(id);
    return seated !== undefined && needsCourt(seated);
  }

  /** The others on its courts that day. A tie shares its cells with its own sub-matches. */
  #neighbours({ id, date, courts }: Booking): Booking[] {
    const parentOf = (match: string): unknown => this.#facts.matches.get(match)?.parent_id;
    return [...new Set(courts.flatMap((court) => this.#columns.get(`${date} ${court}`) ?? []))]
      .filter((other) => other !== id && other !== parentOf(id) && parentOf(other) !== id)
      .flatMap((other) => this.#bookings.get(other) ?? [])
      .filter((other) => other.date === date && other.courts.some((court) => courts.includes(court)));
  }

  #refuse(booking: Booking, occupant: Booking): never {
    const name = fullName({ facts: this.#facts, progress: this.#progress }, occupant.id);
    const court = this.#facts.arenas.require(occupant.courts.find((id) => booking.courts.includes(id)) ?? "");
    const [field, cell] =
      occupant.order === booking.order ? ["order", `is match ${occupant.order}`] : ["time", `is at ${occupant.time}`];
    throw new Conflict(
      {
        reason: "court_taken",
        ...worded`${field}: ${name} ${cell} on ${court.display_name} on ${dayTerm(occupant.date)}. Move it, or choose another ${field}.`,
      },
      { occupant: { id: occupant.id, display_name: name } },
    );
  }
}
