import { addTeams, changeTeam, newTeam, readTeams } from "../../../competition/actions/teams.ts";
import type { Draft } from "../../../competition/draft.ts";
import { nameKey } from "../../../competition/known-people.ts";
import { entriesByCode } from "../../../competition/lookup.ts";
import type { Plan } from "./plan.ts";

/** A team's number is its code, and says which team of the directory it is. */
export async function matchTeamNumbers({ change, facts }: Draft, { steps, doubts, report }: Plan): Promise<void> {
  const numbers = steps.flatMap(({ number }) => number ?? []);
  if (numbers.length === 0) return;
  const teams = new Map((await readTeams(change.db, { number: { in: numbers } })).map((team) => [team.number, team]));
  const firsts = new Map<number, { line: number; division: string }>();
  for (const step of steps) {
    const { number, input, line, division } = step;
    if (number === undefined) continue;
    const team = teams.get(number);
    if (team) input.team_id ??= team.id;
    if (team && input.name !== undefined && nameKey(team.name) !== nameKey(input.name)) {
      doubts.push({ line, text: `number ${number} is known as ${team.name}, so ${input.name} counts as that team.` });
    }
    input.name ??= team?.name ?? `Team ${number}`;
    step.name = input.name;
    const first = firsts.get(number);
    if (first?.division === division) report({ line, text: `number ${number} is already on line ${first.line}.` });
    // A team that enters a second division needs another code there.
    const holder = entriesByCode(facts).get(String(number)) ?? first;
    if (!holder || holder.division === division) input.code ??= String(number);
    firsts.set(number, first ?? { line, division });
  }
}

/** Gives the directory the numbers that it lacks, on new teams or on those that are entered already. */
export async function saveTeamNumbers({ change, now }: Draft, { steps }: Plan): Promise<void> {
  const numbered = steps.filter(({ number, action }) => number !== undefined && action !== "skip");
  if (numbered.length === 0) return;
  const known = await readTeams(change.db, { number: { in: numbered.flatMap(({ number }) => number ?? []) } });
  const holders = new Map(known.map((team) => [team.number, team.id]));
  const made = [];
  for (const { number = null, input, twin, name } of numbered) {
    const id = twin?.team_id ?? input.team_id;
    if (!holders.has(number) && id !== undefined) holders.set(number, (await changeTeam(change, id, { number })).id);
    if (!holders.has(number)) {
      const team = newTeam({ name, number }, now);
      made.push(team);
      holders.set(number, team.id);
    }
    input.team_id ??= holders.get(number);
  }
  await addTeams(change, made);
}
