import type { Change } from "./change.ts";
import type { Announcement } from "./event.ts";
import type { EventType } from "./event-types.ts";
import type { Competition } from "./facts/competition.ts";
import { type Facts, LOCAL_TABLES, type Rows, type TableName } from "./facts/facts.ts";
import type { Row, Table } from "./facts/table.ts";
import { checkLeavers } from "./leavers.ts";
import { keepingPlaces } from "./pins/pins.ts";
import { followRenames } from "./publishing/renames.ts";
import { redrawStages } from "./redraw.ts";
import { type Cascade, protectPlayedMatches } from "./settle.ts";
import { settleBookings } from "./settle-bookings.ts";
import { settleLogs } from "./settle-logs.ts";
import { settlePolls } from "./settle-polls.ts";
import { keepResultsOfLateLeavers } from "./settle-withdrawals.ts";
import type { Origin, Snapshot } from "./snapshot.ts";
import { checkTwoOfficials } from "./two-officials.ts";

/** One competition as an action is changing it. Nobody else sees any of it until its transaction commits. */
export class Draft {
  facts: Facts;
  origin: Origin | null;
  /** What to do about played matches that the change would re-seat. */
  cascade: Cascade | undefined;
  /** Set by an import that knows its commit; otherwise the write gets a random one. */
  state: string | undefined;
  /** Not yet written to the log. */
  readonly announcements: Announcement[] = [];
  /** The matches whose new results two officials have agreed on, since the draft last settled. */
  readonly agreed = new Set<string>();
  #settled: Facts;

  constructor(
    readonly change: Change,
    start: Pick<Snapshot, "facts" | "origin">,
  ) {
    this.facts = start.facts;
    this.#settled = start.facts;
    this.origin = start.origin;
  }

  /** The time of the change, as rows are stamped with it. */
  get now(): string {
    return this.change.now;
  }

  /** Adds rows, or replaces those with the same ids. */
  put<Name extends TableName>(name: Name, rows: Rows[Name] | readonly Rows[Name][]): void {
    const table: Table<Row> = this.facts[name];
    this.#edit({ [name]: table.with([rows].flat() as Row[]) });
  }

  remove(name: TableName, rows: Row | readonly Row[]): void {
    const table: Table<Row> = this.facts[name];
    this.#edit({ [name]: table.without([rows].flat()) });
  }

  amend(fields: Partial<Competition>): void {
    this.#edit({ competition: { ...this.facts.competition, updated_at: this.now, ...fields } });
  }

  /** Takes a whole competition as it is, played matches and all. Only imports do this. */
  replace(facts: Facts, origin: Origin): void {
    this.facts = redrawStages(facts, this.now);
    this.#settled = this.facts;
    this.origin = origin;
  }

  /** Every change must be announced: the audit trail, the stream and webhooks know only what the log says. */
  announce(type: EventType, summary: string, data: Announcement["data"] = {}): void {
    this.announcements.push({ type, summary, data });
  }

  /** Brings draws and what hangs on them up to date, and protects played matches. Every commit does; call it to look. */
  settle(): void {
    if (this.facts === this.#settled) return;
    const { facts, consequences } = keepingPlaces(
      {
        before: this.#settled,
        after: redrawStages(
          keepResultsOfLateLeavers(this.#settled, followRenames(this.#settled, this.facts)),
          this.now,
        ),
        now: this.change.scheduleTime,
      },
      (pinned) => protectPlayedMatches(this.#settled, pinned, this.cascade),
    );
    const logged = settleLogs(this.#settled, facts, this.now);
    const booked = settleBookings(this.#settled, logged.facts);
    const polled = settlePolls(this.#settled, booked.facts, this.now);
    const { change, agreed } = this;
    checkTwoOfficials({
      actor: change.actor,
      before: this.#settled,
      drafted: this.facts,
      settled: polled.facts,
      agreed,
    });
    agreed.clear();
    for (const notice of checkLeavers(this.#settled, polled.facts)) change.notices.push(notice);
    this.facts = polled.facts;
    this.#settled = polled.facts;
    for (const consequence of [...consequences, ...logged.consequences, ...booked.consequences, ...polled.consequences])
      this.announcements.push(consequence);
  }

  #edit(parts: Partial<Facts>): void {
    if (Object.entries(parts).every(([name, part]) => this.facts[name as keyof Facts] === part)) return;
    this.facts = { ...this.facts, ...parts };
    const isLocal = LOCAL_TABLES.some((name) => name in parts);
    if (this.origin?.kind === "import" && !isLocal) this.origin = { ...this.origin, edited: true };
  }
}
