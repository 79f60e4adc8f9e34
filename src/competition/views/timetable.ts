import { z } from "zod";
import { leagueFigures } from "../../schedule/league-figures.ts";
import { planOf } from "../derive/league-plan.ts";
import { type PeriodSuggestions, suggestPeriods } from "../derive/period-suggestions.ts";
import { spansOf } from "../derive/placement.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import { type Fixture, type StageTimetable, timetableOf } from "../derive/timetable.ts";
import type { Facts } from "../facts/facts.ts";
import { Id } from "../facts/fields.ts";
import { Period, StageType } from "../facts/period.ts";
import { formatOf } from "../formats.ts";
import { ShownTime } from "./match-times.ts";
import type { Scene } from "./scene.ts";

export const TimetableView = z
  .object({
    warnings: z.array(z.string()).describe("How the periods fall short, in sentences."),
    suggested_periods: z
      .array(z.object({ ...Period.omit({ position: true }).shape, id: Id.optional() }))
      .describe("Periods that would fit every stage. One with an id is a change to that period."),
    assumed: z.array(StageType).describe("Stages that are not drawn yet, and are allowed for at their usual size."),
    tiebreakers: z
      .array(z.object({ stage: Id, name: z.string(), kept: z.boolean(), start_time: ShownTime.nullable() }))
      .describe("For each knockout, whether a slot is kept for playing a tied final again."),
  })
  .meta({ id: "Timetable" });
type TimetableView = z.infer<typeof TimetableView>;

function matchCount(count: number): string {
  return count === 1 ? "1 match" : `${count} matches`;
}

function unbooked(facts: Facts, fixtures: readonly Fixture[]): Fixture[] {
  return fixtures.filter(({ match }) => !facts.bookings.get(match.id)?.date);
}

function* stageWarnings(
  facts: Facts,
  { stage, fixtures, unfit }: StageTimetable,
  leagueEnd: number,
): Generator<string> {
  const own = unbooked(facts, fixtures);
  const late = own.filter(({ overruns }) => overruns).length;
  const isDue = own.some(({ match }) => !facts.results.get(match.id));
  if (unfit.length > 0) yield `${stage.name} does not fit: ${matchCount(unfit.length)} will not be played.`;
  if (late > 0) yield `${stage.name} does not fit: ${matchCount(late)} would start after its last period has ended.`;
  if (isDue && own.every(({ start }) => !start)) yield `${stage.name} has no period, so its matches have no times.`;
  if (formatOf(stage).type === "knockout" && own.some(({ start }) => start && start.ms < leagueEnd)) {
    yield `${stage.name} starts before the league has ended.`;
  }
  if (stage.format === "league" && isDue && leagueFigures(planOf(fixtures)).rest?.least === 0) {
    yield `${stage.name} has teams playing two matches running. Fewer arenas, or fewer teams to a match, would give them a rest.`;
  }
}

/** A competition with no periods at all is simply untimed. */
function warningsFor(facts: Facts, { assumed, periods }: PeriodSuggestions): string[] {
  if (facts.periods.size === 0) return [];
  const { stages } = timetableOf(facts);
  const leagueEnd = stages
    .filter(({ stage }) => formatOf(stage).type === "league")
    .flatMap(({ fixtures }) => unbooked(facts, fixtures))
    .reduce((end, fixture) => Math.max(end, spansOf(facts, fixture)?.slotEnd ?? end), -Infinity);
  const warnings = stages.flatMap((each) => [...stageWarnings(facts, each, leagueEnd)]);
  const crowdsKnockout = assumed.includes("knockout") && periods.some(({ type }) => type !== "league");
  return crowdsKnockout ? [...warnings, "The periods leave no room for a knockout after the league."] : warnings;
}

export function viewTimetable({ facts }: Scene, now: number): TimetableView {
  const suggestions = suggestPeriods(facts, now);
  return {
    warnings: warningsFor(facts, suggestions),
    suggested_periods: suggestions.periods.map(({ id, position: _position, ...fields }) => ({
      id: facts.periods.get(id)?.id,
      ...fields,
    })),
    assumed: suggestions.assumed,
    tiebreakers: facts.stages.all
      .filter((stage) => formatOf(stage).type === "knockout")
      .map(({ id, name }) => {
        const [slot] = matchesOf(facts, id, "tiebreaker");
        return { stage: id, name, kept: slot !== undefined, start_time: slot?.start_time ?? null };
      }),
  };
}
