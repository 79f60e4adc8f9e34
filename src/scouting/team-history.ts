import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import type { Desk } from "../competition/desk.ts";
import type { Entry } from "../competition/facts/entry.ts";
import { type Audience, type Scene, sceneOf } from "../competition/views/scene.ts";
import { entriesIn } from "../draws/source.ts";
import { compareText } from "../order.ts";
import type { Database } from "../store/store.ts";
import { recordsIn } from "./record-views.ts";
import type { ScoutRecord } from "./records.ts";
import { inPlayingOrder, playingOrder } from "./summary.ts";

/** A team at one competition, which it may have entered more than once. */
export interface Appearance {
  scene: Scene;
  entries: Entry[];
}

/** A competition with no times counts from when it was made. */
function startOf({ facts, progress }: Scene): number {
  return progress.matches.find(({ start }) => start)?.start?.ms ?? Date.parse(facts.competition.created_at);
}

/** Earliest first. */
export async function appearancesOf(desk: Desk, team_id: string, audience: Audience): Promise<Appearance[]> {
  const rows = await desk.store.read.entry.findMany({ where: { team_id }, select: { competition_id: true } });
  const appearances: Appearance[] = [];
  for (const id of new Set(rows.map(({ competition_id }) => competition_id))) {
    const slug = desk.directory.byId(id)?.slug;
    if (slug === undefined) continue;
    const scene = sceneOf((await desk.read(slug)).facts, audience, `/competitions/${slug}`, desk.clock.now());
    const entries = scene.facts.entries.all.filter((entry) => entry.team_id === team_id);
    if (entries.length > 0) appearances.push({ scene, entries });
  }
  return appearances.sort((a, b) => startOf(a.scene) - startOf(b.scene) || compareText(a.scene.mount, b.scene.mount));
}

/** In playing order. */
export async function recordsOf(db: Database, { scene, entries }: Appearance): Promise<ScoutRecord[]> {
  const found = await Promise.all(entries.map(({ id }) => recordsIn(db, scene, { entry_id: id })));
  return inPlayingOrder(scene, found.flat());
}

/** The matches that it has a seat in, or that one of its records ties it to. */
export function matchesPlayed({ scene, entries }: Appearance, records: readonly ScoutRecord[]): SeatedMatch[] {
  const [own, scouted] = [new Set(entries.map(({ id }) => id)), new Set(records.map(({ match_id }) => match_id))];
  return playingOrder(scene).filter(
    ({ match, seats }) => scouted.has(match.id) || entriesIn(seats).some((id) => own.has(id)),
  );
}
