import pg from "pg";

const BEAT_MS = 500;
/** Beats are counted, not timed, so that a spell of work in this process is not taken for the database's silence. */
const MAX_SILENT_BEATS = 10;

interface LineEvents {
  /** A notice has come, or some may have been missed. */
  onNotice(): void;
  /** The database has stopped answering without closing the connection, as when a cable is pulled. */
  onSilence(): void;
}

/** A connection of its own, which listens on a channel, checks that the database answers, and mends itself. */
export class Line {
  readonly #beats = setInterval(() => this.#beat(), BEAT_MS).unref();
  #connection: pg.Client | undefined;
  /** Undefined while no answer is awaited. */
  #silentBeats: number | undefined;

  constructor(
    readonly settings: pg.ClientConfig,
    readonly channel: string,
    readonly events: LineEvents,
  ) {
    this.#beat();
  }

  close(): void {
    clearInterval(this.#beats);
    this.#hangUp();
  }

  #beat(): void {
    if (this.#silentBeats === undefined) {
      this.#silentBeats = 0;
      void (this.#connection?.query("SELECT 1") ?? this.#dial())
        .catch(() => this.#hangUp())
        .finally(() => {
          this.#silentBeats = undefined;
        });
    } else if (++this.#silentBeats === MAX_SILENT_BEATS) {
      this.events.onSilence();
    }
  }

  async #dial(): Promise<void> {
    const connection = new pg.Client(this.settings);
    this.#connection = connection;
    // A dropped connection also fails the next beat's query.
    connection.on("error", () => undefined).on("notification", () => this.events.onNotice());
    await connection.connect();
    await connection.query(`LISTEN "${this.channel}"`);
    this.events.onNotice();
  }

  #hangUp(): void {
    this.#connection?.end().catch(() => undefined);
    this.#connection = undefined;
  }
}
