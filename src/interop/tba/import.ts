import { createCompetition, makeDefault } from "../../competition/actions/competitions.ts";
import { defaultGivesWay } from "../../competition/actions/import.ts";
import type { Change } from "../../competition/change.ts";
import type { Draft } from "../../competition/draft.ts";
import type { Facts } from "../../competition/facts/facts.ts";
import { derivedId, Name, TimeZone } from "../../competition/facts/fields.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import { ALLIANCES } from "../../scouting/position.ts";
import { firstFree } from "../../slug.ts";
import { Oddities } from "../oddities.ts";
import { bringInMatches } from "./matches.ts";
import { locationOf, type TbaEvent, type TbaFiles, type TbaMatch } from "./read.ts";
import { bringInTeams, enterTeams, teamNumberIn } from "./teams.ts";

interface TbaReport {
  competitions: Facts[];
  oddities: string[];
}

function teamKeysIn(matches: readonly TbaMatch[]): string[] {
  return matches.flatMap(({ alliances }) => ALLIANCES.flatMap((alliance) => alliances[alliance].team_keys));
}

/** Files of teams alone name no event, so they go to the default competition. */
async function openTarget(change: Change, key: string | undefined, event?: TbaEvent, slug?: string): Promise<Draft> {
  const { directory } = change;
  const id = slug === undefined && key !== undefined ? derivedId("tba", key) : undefined;
  const listing = id ? directory.byId(id) : directory.find(slug);
  if (listing?.origin?.kind === "sample") {
    throw new Conflict({
      message: `${listing.slug} is a sample, and no import adds to one.`,
      forPrograms: "Name another with --competition.",
      forPeople: "Import into another competition.",
    });
  }
  if (listing) return change.open(listing.id);

  const becomesDefault = slug === undefined && (await defaultGivesWay(change));
  const free = slug ?? firstFree(key ?? "event", (candidate) => directory.find(candidate) !== undefined);
  const location = event && locationOf(event);
  const draft = createCompetition(change, {
    ...(id && { id }),
    slug: free,
    name: Name.catch(key ?? free).parse(event?.name),
    timezone: TimeZone.catch("UTC").parse(event?.timezone),
    attributes: location ? { location } : {},
  });
  if (becomesDefault) makeDefault(draft);
  await change.flush();
  return draft;
}

/** Adds to what is there, and never deletes: run it again as results come in. Each event is one competition. */
export async function importTba(
  change: Change,
  { teams, matches, events }: TbaFiles,
  slug?: string,
): Promise<TbaReport> {
  const keys = [...new Set([...events.map(({ key }) => key), ...matches.map(({ event_key }) => event_key)])].sort();
  if (keys.length === 0 && teams.length === 0) throw new BadRequest("These files hold no teams and no matches.");
  if (keys.length > 1 && slug !== undefined) {
    throw new BadRequest(
      `These files are of ${keys.length} events (${keys.slice(0, 5).join(", ")}), so leave out --competition.`,
    );
  }
  // An off-season event lists a stand-in team for each second robot.
  const standIns = new Map(events.flatMap(({ remap_teams }) => Object.entries(remap_teams ?? {})));
  const realKey = (key: string): string =>
    (standIns.get(key) ?? key).replace(/[a-z]$/, (letter) => letter.toUpperCase());
  const isTeam = (key: string): boolean => teamNumberIn(key) > 0;
  const listed = teams.map(({ team_number }) => `frc${team_number}`);
  const real = teams.filter(({ team_number }) => !standIns.has(`frc${team_number}`));
  const teamIds = await bringInTeams(change, real, [...listed, ...teamKeysIn(matches)].filter(isTeam).map(realKey));

  const oddities = new Oddities();
  const competitions: Facts[] = [];
  for (const key of keys.length > 0 ? keys : [undefined]) {
    const draft = await openTarget(
      change,
      key,
      events.find((event) => event.key === key),
      slug,
    );
    const own = matches.filter(({ event_key }) => event_key === key);
    // With several events, only a line-up says which of them a team attended.
    const given = [...(keys.length > 1 ? [] : listed), ...teamKeysIn(own)].filter(isTeam);
    const entrants = [...new Set(given.map(realKey))].sort(
      (a, b) => teamNumberIn(a) - teamNumberIn(b) || a.length - b.length,
    );
    const entries = await enterTeams(draft, key?.slice(0, 4) ?? draft.facts.competition.id, entrants, teamIds);
    bringInMatches(draft, own, new Map(given.map((each) => [each, entries.get(realKey(each)) ?? ""])), oddities);
    await change.flush();
    competitions.push(draft.facts);
  }
  return { competitions, oddities: oddities.lines };
}
