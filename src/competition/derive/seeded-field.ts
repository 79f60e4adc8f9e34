import { valuesAt } from "../../attribute-path.ts";
import { groupBlocks, knockoutBlocks, type Separation } from "../../draws/avoidance.ts";
import { entriesIn, type Seat, UNDECIDED } from "../../draws/source.ts";
import { membersOf, subjectOf } from "../entry-attributes.ts";
import type { Facts } from "../facts/facts.ts";
import type { Avoidance } from "../facts/seeding-options.ts";
import type { Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import type { Field } from "./intake.ts";
import { matchesOf } from "./stage-matches.ts";

/** The field in the order of the stage's draw. Any that have joined it since then follow. */
export function seededField(facts: Facts, stage: Stage, field: Field): Field {
  const { lines } = stage.options;
  const { isPairedAsItGoes } = formatOf(stage);
  if (!lines && !isPairedAsItGoes) return field;
  const drawn = (lines ?? []).flatMap((index) => (index === null ? UNDECIDED : (field.seeds[index] ?? [])));
  const seeds = [...drawn, ...field.seeds.slice(lines?.length)].slice(0, field.seeds.length);
  const guests = isPairedAsItGoes ? matchesOf(facts, stage.id).flatMap(({ slots }) => entriesIn(slots)) : [];
  return { seeds, entrants: [...new Set([...entriesIn(seeds), ...field.entrants, ...guests])] };
}

/** For each seat, what its holder should not share with an opponent, in words that a report can use. */
export function affiliationsOf(facts: Facts, seats: readonly Seat[], avoid: Avoidance): string[][] {
  const lists = (avoid.lists ?? []).map((codes) => new Set(codes));
  const teams = new Map<string, string[]>();
  for (const entry of avoid.team ? facts.entries.all : []) {
    for (const { team_id } of [entry, ...membersOf(facts, entry)]) {
      teams.set(team_id, [...(teams.get(team_id) ?? []), `team ${entry.team_id}`]);
    }
  }

  return seats.map((seat) => {
    if (seat.kind !== "entry") return [];
    const entry = facts.entries.require(seat.entry);
    const values = (avoid.paths ?? []).flatMap((given) => {
      const { path, prefix } = typeof given === "string" ? { path: given, prefix: undefined } : given;
      const found = valuesAt(subjectOf(facts, entry), path).filter((value) => value !== "");
      return found.map((value) => `${path} ${[...String(value)].slice(0, prefix).join("")}`);
    });
    const onLists = lists.flatMap((codes, index) => (codes.has(entry.code) ? `list ${index + 1}` : []));
    const inTeams = [entry, ...membersOf(facts, entry)].flatMap(({ team_id }) => teams.get(team_id) ?? []);
    return [...new Set([...values, ...onLists, ...inTeams])];
  });
}

/** What a stage's draw must keep apart, among these seats; undefined if nothing. */
export function separationIn(facts: Facts, stage: Stage, seats: readonly Seat[]): Separation | undefined {
  const { avoid } = stage.options.seeding ?? {};
  if (!avoid) return undefined;
  const matches = matchesOf(facts, stage.id).filter(({ parent_id }) => !parent_id);
  const blocksOf = formatOf(stage).type === "knockout" ? knockoutBlocks : groupBlocks;
  return {
    blocks: blocksOf(matches, seats.length),
    affiliations: affiliationsOf(facts, seats, avoid),
    rounds: avoid.rounds,
  };
}
