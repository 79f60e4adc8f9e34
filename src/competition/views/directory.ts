import { z } from "zod";
import { compareText } from "../../order.ts";
import type { Database } from "../../store/store.ts";
import type { Directory } from "../directory.ts";
import { Team } from "../facts/team.ts";

export const DirectoryTeamView = Team.extend({
  entries: z.array(z.object({ competition: z.string(), code: z.string(), name: z.string(), get: z.string() })),
}).meta({ id: "DirectoryTeam" });
type DirectoryTeamView = z.infer<typeof DirectoryTeamView>;

/** Each team with its entries in every competition, by name. */
export async function viewDirectoryTeams(
  db: Database,
  directory: Directory,
  teams: readonly Team[],
): Promise<DirectoryTeamView[]> {
  const views = new Map(teams.map((team): [string, DirectoryTeamView] => [team.id, { ...team, entries: [] }]));
  const rows = await db.entry.findMany({
    where: { team_id: { in: [...views.keys()] } },
    select: { team_id: true, competition_id: true, code: true, name: true },
  });
  for (const { team_id, competition_id, code, name } of rows) {
    const competition = directory.byId(competition_id)?.slug;
    if (competition === undefined) continue;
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
