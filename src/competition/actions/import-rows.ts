import { isDeepStrictEqual } from "node:util";
import type { Change } from "../change.ts";
import type { Draft } from "../draft.ts";
import type { Entry } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import type { Team } from "../facts/team.ts";
import { sharingRows } from "../facts/unchanged.ts";
import { addTeams, newTeam, readTeams } from "./teams.ts";

/** An entry keeps its team and robot. A new one joins the team of exactly its name, if there is just one. */
export async function linkTeams({ change, facts }: Draft, entries: readonly Entry[]): Promise<Entry[]> {
  const names = entries.filter(({ id }) => !facts.entries.get(id)).map(({ name }) => name);
  const known = await readTeams(change.db, { name: { in: names } });
  const created: Team[] = [];

  function teamIdFor({ name }: Entry): string {
    const [only, ...others] = known.filter((team) => team.name === name);
    if (only && others.length === 0) return only.id;
    const team = newTeam({ name }, change.now);
    created.push(team);
    return team.id;
  }

  const linked = entries.map((entry) => ({
    ...entry,
    team_id: facts.entries.get(entry.id)?.team_id ?? teamIdFor(entry),
    robot_id: facts.entries.get(entry.id)?.robot_id ?? null,
  }));
  await addTeams(change, created);
  return linked;
}

/** A number stays with the team that has it already. */
export async function addMissingTeams(change: Change, teams: readonly Team[]): Promise<void> {
  const known = new Set((await readTeams(change.db, { id: { in: teams.map(({ id }) => id) } })).map(({ id }) => id));
  const numbered = await readTeams(change.db, { number: { in: teams.flatMap(({ number }) => number ?? []) } });
  const taken = new Set(numbered.map(({ number }) => number));
  const missing = teams
    .filter(({ id }) => !known.has(id))
    .map((team) => {
      const number = taken.has(team.number) ? null : team.number;
      taken.add(number);
      return { ...team, number };
    });
  await addTeams(change, missing);
}

const STAMPS = ["created_at", "updated_at", "recorded_at"];

function withoutStamps(row: object): unknown {
  return JSON.parse(JSON.stringify(row, (key, value) => (STAMPS.includes(key) ? undefined : value)));
}

/** Keeps each old row that says the same as the new, so that only real changes are written and caches stay warm. */
export function keepingUnchanged(old: Facts, fresh: Facts): Facts {
  return sharingRows(old, fresh, (before, after) => isDeepStrictEqual(withoutStamps(before), withoutStamps(after)));
}
