import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { audienceOf, hasRole } from "../../src/access/roles.ts";
import { requireTeam } from "../../src/competition/actions/teams.ts";
import { requireEntry } from "../../src/competition/lookup.ts";
import { EntryView, viewEntry } from "../../src/competition/views/entries.ts";
import { MatchView, requireShownMatch, viewMatch } from "../../src/competition/views/matches.ts";
import { entriesIn } from "../../src/draws/source.ts";
import { recordsIn, viewRecord } from "../../src/scouting/record-views.ts";
import { Figures, figuresOf } from "../../src/scouting/summary.ts";
import { type Appearance, appearancesOf, matchesPlayed, recordsOf } from "../../src/scouting/team-history.ts";
import { ListQuery, listed } from "../http/lists.ts";
import type { App } from "../http/route.ts";
import { RECORD_LIST, sendRecords } from "./records.ts";

const list = { tags: ["Relationships"], querystring: ListQuery };
const byId = z.object({ id: z.string() });
const byCode = z.object({ code: z.string() });
const directory = { role: "anyone", scope: "server" } as const;
const scoutsDirectory = { role: "scout", scope: "server" } as const;
/** Scouts also see the ties that records make, so a record outdates these answers. */
const local = { role: "anyone", cache: "revision" } as const;

const PlayedMatch = MatchView.extend({ competition: z.string().describe("Its slug.") });
const MatchList = z.object({ matches: z.array(PlayedMatch) });
const CompetitionList = z.object({
  competitions: z.array(
    z.object({
      id: z.string(),
      slug: z.string(),
      name: z.string(),
      attributes: z.record(z.string(), z.unknown()),
      codes: z.array(z.string()).describe("The team's entries there."),
      get: z.string(),
    }),
  ),
});

async function directoryHistory({ server: { desk }, caller }: FastifyRequest, id: string): Promise<Appearance[]> {
  return appearancesOf(desk, (await requireTeam(desk.store.read, id)).id, audienceOf(caller));
}

async function listMatches(
  { server, caller }: FastifyRequest,
  appearances: readonly Appearance[],
  query: ListQuery,
): Promise<z.infer<typeof MatchList>> {
  const matches = appearances.map(async (appearance) => {
    const { scene } = appearance;
    const records = hasRole(caller, "scout") ? await recordsOf(server.desk.store.read, appearance) : [];
    const competition = scene.facts.competition.slug;
    return matchesPlayed(appearance, records).map((seated) => ({ ...viewMatch(scene, seated), competition }));
  });
  return { matches: listed((await Promise.all(matches)).flat(), query) };
}

function listCompetitions(appearances: readonly Appearance[], query: ListQuery): z.infer<typeof CompetitionList> {
  const all = appearances.map(({ scene, entries }) => {
    const { id, slug, name, attributes } = scene.facts.competition;
    return { id, slug, name, attributes, codes: entries.map(({ code }) => code), get: scene.mount };
  });
  return { competitions: listed(all, query) };
}

function competitionRelationships(app: App): void {
  app.get(
    "/teams/:code/matches",
    {
      schema: { ...list, summary: "List a team's matches", params: byCode, response: { 200: MatchList } },
      config: local,
    },
    (request) => {
      const { scene, params, query } = request;
      return listMatches(request, [{ scene, entries: [requireEntry(scene.facts, params.code)] }], query);
    },
  );

  app.get(
    "/teams/:code/competitions",
    {
      schema: { ...list, summary: "List a team's competitions", params: byCode, response: { 200: CompetitionList } },
      config: { role: "anyone" },
    },
    async (request) => {
      const { scene, params, query, caller } = request;
      // A tied token's role holds in its own competition only.
      const audience = caller.competition_id === null ? scene.audience : "public";
      const { team_id } = requireEntry(scene.facts, params.code);
      return listCompetitions(await appearancesOf(app.desk, team_id, audience), query);
    },
  );

  app.get(
    "/matches/:id/teams",
    {
      schema: {
        ...list,
        summary: "List a match's teams",
        params: byId,
        response: { 200: z.object({ teams: z.array(EntryView) }) },
      },
      config: local,
    },
    async ({ scene, params, query, caller }) => {
      const { match, corners } = requireShownMatch(scene, params.id);
      const records = hasRole(caller, "scout")
        ? await recordsIn(app.desk.store.read, scene, { match_id: match.id })
        : [];
      const ids = new Set([...entriesIn(corners), ...records.map(({ entry_id }) => entry_id)]);
      const teams = [...ids].map((id) => viewEntry(scene, id));
      return { teams: listed(teams, query) };
    },
  );
}

function directoryRelationships(app: App): void {
  const db = app.desk.store.read;
  const ofTeam = { ...list, params: byId };

  app.get(
    "/directory/teams/:id/competitions",
    {
      schema: { ...ofTeam, summary: "List a team's competitions, earliest first", response: { 200: CompetitionList } },
      config: directory,
    },
    async (request) => listCompetitions(await directoryHistory(request, request.params.id), request.query),
  );

  app.get(
    "/directory/teams/:id/matches",
    {
      schema: { ...ofTeam, summary: "List a team's matches in every competition", response: { 200: MatchList } },
      config: directory,
    },
    async (request) => listMatches(request, await directoryHistory(request, request.params.id), request.query),
  );

  app.get(
    "/directory/teams/:id/records",
    {
      schema: { ...RECORD_LIST, summary: "List a team's records in every competition", params: byId },
      config: scoutsDirectory,
    },
    async (request, reply) => {
      const views = (await directoryHistory(request, request.params.id)).map(async (appearance) =>
        (await recordsOf(db, appearance)).map((record) => viewRecord(appearance.scene, record)),
      );
      return sendRecords(reply, request.query, (await Promise.all(views)).flat());
    },
  );

  app.get(
    "/directory/teams/:id/summary",
    {
      schema: {
        tags: ["Scouting"],
        summary: "Summarise a team's records over all of its competitions, and in each",
        params: byId,
        response: { 200: Figures.extend({ competitions: z.array(Figures.extend({ slug: z.string() })) }) },
      },
      config: scoutsDirectory,
    },
    async (request) => {
      const appearances = await directoryHistory(request, request.params.id);
      const records = await Promise.all(appearances.map((appearance) => recordsOf(db, appearance)));
      const competitions = appearances.map(({ scene }, index) => ({
        slug: scene.facts.competition.slug,
        ...figuresOf(records[index] ?? []),
      }));
      return { ...figuresOf(records.flat()), competitions };
    },
  );
}

export function relationshipRoutes(app: App): void {
  competitionRelationships(app);
  directoryRelationships(app);
}
