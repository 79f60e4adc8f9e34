import { entriesIn } from "../../draws/source.ts";
import { Conflict } from "../../refusal.ts";
import { peopleOf, sidesOf } from "../derive/on-court.ts";
import { entriesByTeam, holdersOf } from "../derive/people.ts";
import { progressOf } from "../derive/progress.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import { findDivision } from "../entrants.ts";
import { type Entry, isCompetitor } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import type { Team } from "../facts/team.ts";

type Two = readonly [Team, Team];

function hasBoth(two: Two, entries: readonly Entry[]): boolean {
  return two.every(({ id }) => entries.some(({ team_id }) => team_id === id));
}

function withPeople(facts: Facts, ids: readonly string[]): Entry[] {
  return ids.flatMap((id) => [facts.entries.require(id), ...peopleOf(facts, id)]);
}

/** Its entrants, their members, and any players that they have borrowed. */
function everyoneIn(facts: Facts, seated: SeatedMatch): Entry[] {
  return [...withPeople(facts, entriesIn(seated.seats)), ...sidesOf(facts, seated).flatMap(([, people]) => people)];
}

function inOneGroup(facts: Facts, two: Two): string | undefined {
  const holder = facts.entries.all.find(({ id, members }) => members[0] && hasBoth(two, withPeople(facts, [id])));
  return holder && `they are both in ${holder.name}`;
}

function inOneMatch(facts: Facts, two: Two): string | undefined {
  const met = progressOf(facts).matches.find((seated) => seated.finish && hasBoth(two, everyoneIn(facts, seated)));
  const drawn =
    met ?? progressOf(facts).matches.find((each) => !each.match.stage_id && hasBoth(two, everyoneIn(facts, each)));
  return drawn && `they ${met ? "met" : "are to meet"} in ${drawn.name}`;
}

function inOneDraw(facts: Facts, two: Two): string | undefined {
  const shared = [...progressOf(facts).stages.values()].find(({ entrants, matches }) =>
    hasBoth(two, [...withPeople(facts, entrants), ...matches.flatMap((seated) => everyoneIn(facts, seated))]),
  );
  return shared && `they are both in the draw of ${shared.stage.name}`;
}

function inRivalGroups(facts: Facts, two: Two): string | undefined {
  const [ones = [], others = []] = two.map(({ id }) =>
    (entriesByTeam(facts).get(id) ?? [])
      .flatMap((entry) => holdersOf(facts).get(entry.id) ?? [])
      .filter(({ status }) => status !== "withdrawn"),
  );
  for (const { name, division } of ones) {
    const rival = others.find((other) => other.division === division);
    const where = findDivision(facts, division)?.name ?? "one division";
    if (rival) return `one is in ${name} and the other in ${rival.name}, both of ${where}`;
  }
  return undefined;
}

function officiatesAndPlays(facts: Facts, two: Two): string | undefined {
  const officials = facts.bookings.all.flatMap(({ officials }) =>
    officials.flatMap(({ entry }) => facts.entries.get(entry) ?? []),
  );
  const official = officials.find(({ team_id }) => two.some(({ id }) => id === team_id));
  if (!official) return undefined;
  const competitors = withPeople(
    facts,
    facts.entries.all.filter(isCompetitor).map(({ id }) => id),
  );
  return hasBoth(two, [official, ...competitors]) ? "one officiates at a match and the other competes" : undefined;
}

const OBSTACLES = [inOneGroup, inOneMatch, inOneDraw, inRivalGroups, officiatesAndPlays];

export function refuseJoin([one, other]: Two, reason: string): never {
  const names = one.name === other.name ? `The two called ${one.name}` : `${one.name} and ${other.name}`;
  throw new Conflict(`${names} cannot be joined: ${reason}.`);
}

/** Refuses two whom a competition shows to be different people, or who would be left playing themselves. */
export function checkCanJoinIn(facts: Facts, two: Two): void {
  if (!two.every(({ id }) => entriesByTeam(facts).has(id))) return;
  for (const obstacle of OBSTACLES) {
    const reason = obstacle(facts, two);
    if (reason) refuseJoin(two, `in ${facts.competition.name}, ${reason}`);
  }
}
