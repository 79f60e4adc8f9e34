import { z } from "zod";
import { audienceOf } from "../src/access/roles.ts";
import { Joining, joinTeams } from "../src/competition/actions/join-teams.ts";
import {
  changeTeam,
  createTeam,
  deleteTeam,
  NewTeam,
  noSuchTeam,
  readTeams,
  requireTeam,
  TeamPatch,
} from "../src/competition/actions/teams.ts";
import { Team } from "../src/competition/facts/team.ts";
import {
  DirectoryTeamView,
  hiddenInDirectory,
  searchTeams,
  viewDirectoryTeams,
} from "../src/competition/views/directory.ts";
import { ListQuery, listed } from "./http/lists.ts";
import { type App, NO_CONTENT } from "./http/route.ts";
import { write } from "./http/writes.ts";

const tags = ["Directory"];
const anyone = { role: "anyone", scope: "server" } as const;
const admin = { role: "admin", scope: "server" } as const;
const one = { tags, params: z.object({ id: z.string() }) };
const Query = ListQuery.extend({ q: z.string().optional().describe("Part of the name, in any case.") });

export function directoryRoutes(app: App): void {
  const { desk } = app;
  const db = desk.store.read;

  app.get(
    "/directory/teams",
    {
      schema: {
        tags,
        summary: "List the teams of every competition",
        querystring: Query,
        response: { 200: z.object({ teams: z.array(DirectoryTeamView) }) },
      },
      config: anyone,
    },
    async ({ query, caller, now }) => {
      const all = await readTeams(db, {});
      const hidden = await hiddenInDirectory(desk, audienceOf(caller), now);
      const teams = listed(searchTeams(hidden.shown(all), query.q), query);
      return { teams: await viewDirectoryTeams(db, desk.directory, teams, hidden) };
    },
  );

  app.get(
    "/directory/teams/:id",
    {
      schema: { ...one, summary: "Read one team, with its entries", response: { 200: DirectoryTeamView } },
      config: anyone,
    },
    async ({ params, caller, now }) => {
      const hidden = await hiddenInDirectory(desk, audienceOf(caller), now);
      const [team] = hidden.shown([await requireTeam(db, params.id)]);
      if (!team) throw noSuchTeam(params.id);
      const [view = { ...team, entries: [] }] = await viewDirectoryTeams(db, desk.directory, [team], hidden);
      return view;
    },
  );

  app.post(
    "/directory/teams",
    {
      schema: { tags, summary: "Add a team without entering it", body: NewTeam, response: { 201: Team } },
      config: admin,
    },
    (request) => write(request, (change) => createTeam(change, request.body)),
  );

  app.patch(
    "/directory/teams/:id",
    { schema: { ...one, summary: "Change a team", body: TeamPatch, response: { 200: Team } }, config: admin },
    (request) => write(request, (change) => changeTeam(change, request.params.id, request.body)),
  );

  app.post(
    "/directory/teams/:id/join",
    {
      schema: {
        ...one,
        summary: "Join two teams that are one person",
        body: Joining,
        response: { 200: z.object({ team: Team, notices: z.array(z.string()) }) },
      },
      config: { role: "admin", scope: "any" },
    },
    (request) => write(request, (change) => joinTeams(change, request.params.id, request.body)),
  );

  app.delete(
    "/directory/teams/:id",
    { schema: { ...one, summary: "Delete a team that has no entries", response: NO_CONTENT }, config: admin },
    (request) => write(request, (change) => deleteTeam(change, request.params.id)),
  );
}
