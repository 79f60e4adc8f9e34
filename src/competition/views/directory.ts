import { z } from "zod";
import { compareText } from "../../order.ts";
import type { Database } from "../../store/store.ts";
import type { Desk } from "../desk.ts";
import type { Directory } from "../directory.ts";
import type { Entry } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import { Team } from "../facts/team.ts";
import { type Audience, sceneOf } from "./scene.ts";

export const DirectoryTeamView = Team.extend({
  entries: z.array(z.object({ competition: z.string(), code: z.string(), name: z.string(), get: z.string() })),
}).meta({ id: "DirectoryTeam" });
type DirectoryTeamView = z.infer<typeof DirectoryTeamView>;

/** Holds the ids of the entries that the public may not see, and of the teams that are known by no other. */
export class WithheldTeams extends Set<string> {
  /** By team, the time to show for one that is in an entry list whose order is hidden. */
  readonly stamps = new Map<string, string>();

  /** Teams are made as they enter, so their own times would give the order of the list. */
  shown(teams: readonly Team[]): Team[] {
    return teams
      .filter(({ id }) => !this.has(id))
      .map((team) => {
        const stamp = this.stamps.get(team.id);
        return stamp === undefined ? team : { ...team, created_at: stamp, updated_at: stamp };
      });
  }
}

/** `load` may pass over a competition. */
export async function withheldTeams(
  db: Database,
  load: (competitionId: string) => Promise<Facts | undefined>,
  now: number,
): Promise<WithheldTeams> {
  const hidden = new WithheldTeams();
  const entries: Entry[] = [];
  for (const { competition_id } of await db.publication.findMany({ select: { competition_id: true } })) {
    const facts = await load(competition_id);
    if (!facts) continue;
    const scene = sceneOf(facts, "public", "", now);
    const shown = scene.facts.entries;
    if (scene.hidesEntryOrder) {
      for (const { team_id, created_at } of shown.all) hidden.stamps.set(team_id, created_at);
    }
    for (const entry of facts.entries.all) if (!shown.get(entry.id)) entries.push(entry);
  }
  for (const { id, team_id } of entries) hidden.add(id).add(team_id);
  const where = { team_id: { in: [...new Set(entries.map(({ team_id }) => team_id))] } };
  const theirs = entries.length > 0 ? await db.entry.findMany({ where, select: { id: true, team_id: true } }) : [];
  for (const { id, team_id } of theirs) if (!hidden.has(id)) hidden.delete(team_id);
  return hidden;
}

export async function hiddenInDirectory(desk: Desk, audience: Audience, now: number): Promise<WithheldTeams> {
  return audience === "public" ? withheldTeams(desk.store.read, (id) => factsById(desk, id), now) : new WithheldTeams();
}

export async function factsById(desk: Desk, competitionId: string): Promise<Facts | undefined> {
  const listing = desk.directory.byId(competitionId);
  return listing && (await desk.read(listing.slug)).facts;
}

/** Each team with its entries in every competition, by name. */
export async function viewDirectoryTeams(
  db: Database,
  directory: Directory,
  teams: readonly Team[],
  hidden: ReadonlySet<string>,
): Promise<DirectoryTeamView[]> {
  const views = new Map(teams.map((team): [string, DirectoryTeamView] => [team.id, { ...team, entries: [] }]));
  const rows = await db.entry.findMany({
    where: { team_id: { in: [...views.keys()] } },
    select: { id: true, team_id: true, competition_id: true, code: true, name: true },
  });
  for (const { id, team_id, competition_id, code, name } of rows) {
    const competition = directory.byId(competition_id)?.slug;
    if (competition === undefined || hidden.has(id)) continue;
    const get = `/competitions/${competition}/entries/${encodeURIComponent(code)}`;
    views.get(team_id)?.entries.push({ competition, code, name, get });
  }
  for (const { entries } of views.values()) entries.sort((a, b) => compareText(a.get, b.get));
  return [...views.values()];
}

/** Those whose name holds the text, in any case. */
export function searchTeams(teams: readonly Team[], text = ""): Team[] {
  const sought = text.toLowerCase();
  return teams
    .filter(({ name }) => name.toLowerCase().includes(sought))
    .sort((a, b) => compareText(a.name, b.name) || compareText(a.id, b.id));
}
