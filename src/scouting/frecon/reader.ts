import { audienceOf, type Caller } from "../../access/roles.ts";
import type { Change } from "../../competition/change.ts";
import type { Desk } from "../../competition/desk.ts";
import type { Facts } from "../../competition/facts/facts.ts";
import { loadSnapshot } from "../../competition/storage.ts";
import { factsById, WithheldTeams, withheldTeams } from "../../competition/views/directory.ts";
import { type Scene, sceneOf } from "../../competition/views/scene.ts";
import type { Database } from "../../store/store.ts";

type Load = (competitionId: string) => Promise<Facts | undefined>;

function remembering(load: Load): Load {
  const loaded = new Map<string, ReturnType<Load>>();
  return (id) => {
    const facts = loaded.get(id) ?? load(id);
    loaded.set(id, facts);
    return facts;
  };
}

/** The whole server, as one caller may see it. */
export class Reader {
  readonly #load: Load;

  private constructor(
    readonly db: Database,
    readonly caller: Caller,
    readonly now: number,
    load: Load,
  ) {
    this.#load = load;
  }

  /** What has been committed, with competitions from memory. */
  static live(desk: Desk, caller: Caller): Reader {
    const load = remembering((id) => factsById(desk, id));
    return new Reader(desk.store.read, caller, desk.clock.now(), load);
  }

  /** One moment, for as long as the database's snapshot lasts. */
  static frozen(db: Database, caller: Caller, now: number): Reader {
    return new Reader(
      db,
      caller,
      now,
      remembering(async (id) => (await loadSnapshot(db, id))?.facts),
    );
  }

  /** What a write has flushed so far. */
  static during(change: Change, caller: Caller): Reader {
    return new Reader(
      change.db,
      caller,
      Date.parse(change.now),
      async (id) => change.directory.byId(id) && (await change.open(id)).facts,
    );
  }

  /** The same, with nothing hidden. */
  static unfiltered(change: Change): Reader {
    return Reader.during(change, { ...change.actor, role: "admin", competition_id: null });
  }

  reaches(competitionId: string): boolean {
    return (this.caller.competition_id ?? competitionId) === competitionId;
  }

  /** The ids of the teams that are known only to competitions which withhold them from the caller. */
  async hiddenTeams(): Promise<WithheldTeams> {
    const isOrganiser = audienceOf(this.caller) !== "public";
    if (isOrganiser && this.caller.competition_id === null) return new WithheldTeams();
    return withheldTeams(
      this.db,
      async (id) => (isOrganiser && this.reaches(id) ? undefined : this.#load(id)),
      this.now,
    );
  }

  /** Of the competitions that exist and are within the caller's reach; by default, of all of them. */
  async scenes(ids?: Iterable<string>): Promise<Scene[]> {
    const wanted = ids ?? (await this.db.competition.findMany({ select: { id: true } })).map(({ id }) => id);
    const scenes: Scene[] = [];
    for (const id of new Set(wanted)) {
      const facts = this.reaches(id) && (await this.#load(id));
      if (facts) scenes.push(sceneOf(facts, audienceOf(this.caller), "", this.now));
    }
    return scenes;
  }
}
