import { isCompetitor } from "../../src/competition/facts/entry.ts";
import { PING_PERIOD } from "../../src/competition/views/config.ts";
import { viewCurrent } from "../../src/competition/views/current.ts";
import { withDrawableMatches } from "../../src/competition/views/drawable.ts";
import { lastScored } from "../../src/competition/views/last-scored.ts";
import { viewKnockout, viewTiebreaker } from "../../src/competition/views/matches.ts";
import { type Scene, sceneVersionOf } from "../../src/competition/views/scene.ts";
import { viewTeam } from "../../src/competition/views/teams.ts";
import { compareText } from "../../src/order.ts";
import { SECOND } from "../../src/schedule/moment.ts";
import { type Feed, frame, type Greeting, type Present } from "./feed.ts";

/** Finished events, by name or by team. */
type Frames = ReadonlyMap<string, string>;

/** After the teams. A value that is null is left out. */
const ON_CONNECT = [
  "match",
  "current-staging-matches",
  "current-shepherding-matches",
  "last-scored-match",
  "knockouts",
  "current-delay",
  "tiebreaker",
];

function framesOf(values: Record<string, unknown>): Frames {
  return new Map(Object.entries(values).map(([name, value]) => [name, frame(name, value)]));
}

function teamFrames(scene: Scene): Frames {
  const entries = scene.facts.entries.all.filter(isCompetitor).sort((a, b) => compareText(a.code, b.code));
  return new Map(entries.map((entry) => [entry.code, frame("team", viewTeam(scene, entry))]));
}

function resultFrames(scene: Scene): Frames {
  return framesOf({
    "last-scored-match": lastScored(scene),
    knockouts: viewKnockout(scene),
    tiebreaker: viewTiebreaker(scene) ?? null,
  });
}

function changed(before: Frames, after: Frames): string[] {
  return [...after].flatMap(([key, text]) => (before.get(key) === text ? [] : text));
}

/** SRComp's events, for its screens. */
export class SrcompFeed implements Feed {
  until = -Infinity;
  #since = Infinity;
  #version: string | undefined;
  #current: Frames = new Map();
  #teams: Frames = new Map();
  #results: Frames = new Map();
  #burst: Buffer | undefined;

  advance({ snapshot, scene, now }: Present): string {
    const version = `${sceneVersionOf(snapshot.facts)} ${scene.until}`;
    const isEdited = version !== this.#version;
    if (!isEdited && this.#since <= now && now < this.until) return "";
    this.#version = version;
    this.#burst = undefined;
    const drawable = withDrawableMatches(scene);
    return [...this.#followClock(drawable, now), ...(isEdited ? this.#followEdit(drawable) : [])].join("");
  }

  greet(): Greeting {
    if (!this.#burst) {
      const named = ON_CONNECT.flatMap((name) => {
        const text = this.#current.get(name) ?? this.#results.get(name) ?? "";
        return text === frame(name, null) ? [] : text;
      });
      this.#burst = Buffer.from([...this.#teams.values(), ...named].join(""));
    }
    return { bytes: this.#burst };
  }

  ping(): string {
    return frame("ping", PING_PERIOD * SECOND);
  }

  #followClock(scene: Scene, now: number): string[] {
    const { view, until } = viewCurrent(scene, now);
    const before = this.#current;
    this.#since = now;
    this.until = until;
    this.#current = framesOf({
      match: view.matches,
      "current-staging-matches": view.staging_matches,
      "current-shepherding-matches": view.shepherding_matches,
      "current-delay": view.delay,
    });
    return changed(before, this.#current);
  }

  #followEdit(scene: Scene): string[] {
    const [teams, results] = [this.#teams, this.#results];
    this.#teams = teamFrames(scene);
    this.#results = resultFrames(scene);
    const removed = [...teams.keys()].filter((code) => !this.#teams.has(code)).map(() => frame("team", null));
    return [...removed, ...changed(teams, this.#teams), ...changed(results, this.#results)];
  }
}
