import { z } from "zod";

/** The teams of one match by corner; null is an empty corner. */
export type Game<Team> = readonly (Team | null)[];

/** Time slots in order, each with the matches that start together. */
export type LeaguePlan<Team> = readonly (readonly Game<Team>[])[];

const Range = z.object({ least: z.int(), most: z.int() });
type Range = z.infer<typeof Range>;

export const LeagueFigures = z
  .object({
    teams: z.int(),
    slots: z.int(),
    matches: z.int(),
    empty_corners: z.int(),
    appearances: Range.describe("Matches for each team."),
    rest: Range.nullable().describe("Slots sat out between a team's matches; null if nobody plays twice."),
    corner_spread: z
      .int()
      .describe("For the worst-off team, how many more times it starts in one corner than another."),
    opponents: Range.describe("Different opponents for each team."),
    repeats: z.int().describe("Meetings of two teams after their first."),
    unavoidable_repeats: z.int().describe("No plan with so many meetings among so few teams has fewer repeats."),
    most_meetings: z.int().describe("The most times that any two teams meet."),
  })
  .meta({ id: "LeagueFigures" });
export type LeagueFigures = z.infer<typeof LeagueFigures>;

interface TeamRecord<Team> {
  slots: number[];
  corners: number[];
  met: Map<Team, number>;
}

function rangeOf(values: readonly number[]): Range {
  const sorted = values.toSorted((a, b) => a - b);
  return { least: sorted[0] ?? 0, most: sorted.at(-1) ?? 0 };
}

function sum(values: readonly number[]): number {
  return values.reduce((a, b) => a + b, 0);
}

/** How fair a league is to the teams named in it, and to any others given. */
export function leagueFigures<Team>(plan: LeaguePlan<Team>, teams: readonly Team[] = []): LeagueFigures {
  const games = plan.flat();
  const corners = rangeOf(games.map((game) => game.length)).most;
  const blank = (): TeamRecord<Team> => ({ slots: [], corners: Array(corners).fill(0), met: new Map() });
  const byTeam = new Map(teams.map((team) => [team, blank()]));

  function note(game: Game<Team>, slot: number): void {
    for (const [corner, team] of game.entries()) {
      if (team === null) continue;
      const record = byTeam.get(team) ?? blank();
      byTeam.set(team, record);
      record.slots.push(slot);
      record.corners[corner] = (record.corners[corner] ?? 0) + 1;
      for (const other of game) {
        if (other !== null && other !== team) record.met.set(other, (record.met.get(other) ?? 0) + 1);
      }
    }
  }
  for (const [slot, together] of plan.entries()) for (const game of together) note(game, slot);

  const records = [...byTeam.values()];
  const rests = records.flatMap(({ slots }) => slots.slice(1).map((slot, index) => slot - (slots[index] ?? 0) - 1));
  const meetings = records.flatMap(({ met }) => [...met.values()]);
  const appearances = records.map(({ slots }) => slots.length);
  return {
    teams: records.length,
    slots: plan.length,
    matches: games.length,
    empty_corners: games.length * corners - sum(appearances),
    appearances: rangeOf(appearances),
    rest: rests.length > 0 ? rangeOf(rests) : null,
    corner_spread: rangeOf(records.map((record) => rangeOf(record.corners)).map(({ least, most }) => most - least))
      .most,
    opponents: rangeOf(records.map(({ met }) => met.size)),
    repeats: (sum(meetings) - meetings.length) / 2,
    unavoidable_repeats: Math.max(0, sum(meetings) - records.length * (records.length - 1)) / 2,
    most_meetings: rangeOf(meetings).most,
  };
}
