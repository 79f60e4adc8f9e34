import { isDeepStrictEqual } from "node:util";
import type { Change } from "../../competition/change.ts";
import type { Draft } from "../../competition/draft.ts";
import type { Entry } from "../../competition/facts/entry.ts";
import { derivedId } from "../../competition/facts/fields.ts";
import { entriesByCode } from "../../competition/lookup.ts";
import type { Item } from "../../scouting/frecon/item.ts";
import { reviseEntry } from "../../scouting/frecon/keepers/entries.ts";
import { teamsNumbered } from "../../scouting/frecon/keepers/teams.ts";
import { KEEPERS } from "../../scouting/frecon/links.ts";
import { Reader } from "../../scouting/frecon/reader.ts";
import { readRobots } from "../../scouting/robots.ts";
import { risingId } from "../../scouting/rows.ts";
import { locationOf, type TbaTeam } from "./read.ts";

/** frc254B is team 254's second robot. */
export function teamNumberIn(key: string): number {
  return Number.parseInt(key.slice("frc".length), 10);
}

function secondRobotIn(key: string): string | null {
  return /\d$/.test(key) ? null : key.slice("frc".length).toUpperCase();
}

function newItem({ now }: Change, id: string, fields: Item["fields"]): Item {
  return { id, created_at: now, updated_at: now, fields, attributes: {} };
}

/** Finds each team by its number or adds it, and gives their ids. A name or place that a team already has is kept. */
export async function bringInTeams(
  change: Change,
  listed: readonly TbaTeam[],
  keys: readonly string[],
): Promise<Map<number, string>> {
  const details = new Map(listed.map((team) => [team.team_number, team]));
  const numbers = [...new Set([...details.keys(), ...keys.map(teamNumberIn)])].sort((a, b) => a - b);
  const found = await teamsNumbered(Reader.unfiltered(change), numbers);
  const stored = new Map(found.map((team) => [team.fields.number, team]));
  const ids = new Map<number, string>();
  const added: Item[] = [];
  for (const number of numbers) {
    const [given, before] = [details.get(number), stored.get(number)];
    const name = before?.fields.name ?? given?.nickname ?? null;
    const location = before?.fields.location ?? (given ? locationOf(given) : null);
    const fields = { logo_path: null, ...before?.fields, number, name, location };
    const after = before
      ? { ...before, fields, updated_at: change.now }
      : newItem(change, risingId(change.now), fields);
    if (!before) added.push(after);
    else if (!isDeepStrictEqual(before.fields, fields)) await KEEPERS.teams.replace(change, before, after);
    ids.set(number, after.id);
  }
  await KEEPERS.teams.add(change, added);
  return ids;
}

/** Gives each team key an entry, with a robot that the season's other events share. One that scouts made is used. */
export async function enterTeams(
  draft: Draft,
  season: string,
  keys: readonly string[],
  teamIds: ReadonlyMap<number, string>,
): Promise<Map<string, string>> {
  const { change, facts } = draft;
  const competition_id = facts.competition.id;
  const wanted = keys.map((key) => {
    const [team_id = "", name] = [teamIds.get(teamNumberIn(key)), secondRobotIn(key)];
    const [id, robot_id] = [derivedId(competition_id, key), derivedId("tba", season, team_id, name ?? "")];
    const own = facts.entries.all.filter((entry) => entry.team_id === team_id);
    const isSecond = ({ code }: Entry): boolean => /^\d+[A-Z]$/.test(code);
    const entry = facts.entries.get(id) ?? own.find((each) => (name ? each.code === name : !isSecond(each)));
    return { key, team_id, name, robot_id, id: entry?.id ?? id, isNew: !entry };
  });

  const missing = wanted.filter(({ isNew }) => isNew);
  const robots = await readRobots(change.db, { id: { in: missing.map(({ robot_id }) => robot_id) } });
  const robotless = missing.filter(({ robot_id }) => !robots.some(({ id }) => id === robot_id));
  await KEEPERS.robots.add(
    change,
    robotless.map(({ robot_id, team_id, name }) => newItem(change, robot_id, { team_id, name })),
  );
  await KEEPERS.participations.add(
    change,
    missing.map(({ id, robot_id, team_id }) => newItem(change, id, { competition_id, robot_id, team_id })),
  );
  for (const { id, name: code } of missing) {
    if (code && !entriesByCode(draft.facts).has(code))
      await reviseEntry(draft, draft.facts.entries.require(id), { code });
  }
  return new Map(wanted.map(({ key, id }) => [key, id]));
}
