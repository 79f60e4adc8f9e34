import { winnerOf } from "./outcome.ts";
import type { Resolution } from "./resolve.ts";
import { BYE, type Condition, type Seat, UNDECIDED } from "./source.ts";

/** Whether an entrant takes up a place that is theirs for the asking; undefined until they have answered. */
export type OptsIn = (entry: string) => boolean | undefined;

/** Judges play-if conditions against the matches resolved so far. */
export class Conditions {
  readonly #wins = new Map<string, number>();
  readonly #losses = new Map<string, number>();
  readonly #unread: Resolution[] = [];

  constructor(private readonly optsIn: OptsIn) {}

  note(resolution: Resolution): void {
    if (resolution.status === "done") this.#unread.push(resolution);
  }

  /** The seat itself if its holder meets the condition, and otherwise a bye. */
  admit(seat: Seat, { max_wins = Infinity, max_losses = Infinity, opted_in }: Condition): Seat {
    if (seat.kind !== "entry") return seat.kind === "undecided" ? seat : BYE;
    this.#catchUp();
    const { entry } = seat;
    if ((this.#wins.get(entry) ?? 0) > max_wins || (this.#losses.get(entry) ?? 0) > max_losses) return BYE;
    const answer = opted_in ? this.optsIn(entry) : true;
    if (answer === undefined) return UNDECIDED;
    return answer ? seat : BYE;
  }

  #catchUp(): void {
    for (const { finish } of this.#unread.splice(0)) {
      const winner = winnerOf(finish);
      if (!finish || winner === undefined) continue;
      const wasPlayed = finish.outcome !== "walkover" && finish.placings.length > 1;
      for (const { entry } of finish.placings) {
        if (entry !== winner) this.#losses.set(entry, (this.#losses.get(entry) ?? 0) + 1);
        else if (wasPlayed) this.#wins.set(entry, (this.#wins.get(entry) ?? 0) + 1);
      }
    }
  }
}
