import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { audienceOf } from "../../src/access/roles.ts";
import { noSuchTeam, requireTeam } from "../../src/competition/actions/teams.ts";
import { requireEntry } from "../../src/competition/lookup.ts";
import { hiddenInDirectory } from "../../src/competition/views/directory.ts";
import {
  changeRobot,
  createRobot,
  deleteRobot,
  noSuchRobot,
  Robot,
  RobotInput,
  readRobots,
  requireRobot,
} from "../../src/scouting/robots.ts";
import { ListQuery, listed } from "../http/lists.ts";
import { type App, NO_CONTENT } from "../http/route.ts";
import { write } from "../http/writes.ts";

const tags = ["Scouting"];
const config = { role: "scout", scope: "server" } as const;
const one = { tags, params: z.object({ id: z.string() }) };
const list = { tags, querystring: ListQuery, response: { 200: z.object({ robots: z.array(Robot) }) } };

/** A team that only an unpublished entry list names is as if it were not there, and so are its robots. */
async function isWithheld({ server, caller, now }: FastifyRequest, teamId: string): Promise<boolean> {
  return (await hiddenInDirectory(server.desk, audienceOf(caller), now)).has(teamId);
}

export function robotRoutes(app: App): void {
  const db = app.desk.store.read;

  app.get(
    "/teams/:code/robots",
    {
      schema: { ...list, summary: "List the robots of an entry's team", params: z.object({ code: z.string() }) },
      config: { role: "scout" },
    },
    async ({ scene, params, query }) => ({
      robots: listed(await readRobots(db, { team_id: requireEntry(scene.facts, params.code).team_id }), query),
    }),
  );

  app.get(
    "/directory/teams/:id/robots",
    { schema: { ...list, ...one, summary: "List a team's robots" }, config },
    async (request) => {
      const { id } = await requireTeam(db, request.params.id);
      if (await isWithheld(request, id)) throw noSuchTeam(id);
      return { robots: listed(await readRobots(db, { team_id: id }), request.query) };
    },
  );

  app.post(
    "/directory/teams/:id/robots",
    { schema: { ...one, summary: "Add a robot to a team", body: RobotInput, response: { 201: Robot } }, config },
    (request) => write(request, (change) => createRobot(change, request.params.id, request.body)),
  );

  app.get(
    "/directory/robots/:id",
    { schema: { ...one, summary: "Read one robot", response: { 200: Robot } }, config },
    async (request) => {
      const robot = await requireRobot(db, request.params.id);
      if (await isWithheld(request, robot.team_id)) throw noSuchRobot(robot.id);
      return robot;
    },
  );

  app.patch(
    "/directory/robots/:id",
    { schema: { ...one, summary: "Change a robot", body: RobotInput, response: { 200: Robot } }, config },
    (request) => write(request, (change) => changeRobot(change, request.params.id, request.body)),
  );

  app.delete(
    "/directory/robots/:id",
    { schema: { ...one, summary: "Delete a robot that no entry names", response: NO_CONTENT }, config },
    (request) => write(request, (change) => deleteRobot(change, request.params.id)),
  );
}
