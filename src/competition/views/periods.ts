import { z } from "zod";
import { formatMoment, storedMoment } from "../../schedule/moment.ts";
import { timedPeriodsOf } from "../derive/periods.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import { Id } from "../facts/fields.ts";
import type { Period } from "../facts/period.ts";
import { offsetsFor, ShownTime } from "./match-times.ts";
import { MatchType } from "./matches.ts";
import type { Scene } from "./scene.ts";

const HttpDate = z.string().meta({ example: "Sat, 01 Jun 2030 09:00:00 GMT" });

export const PeriodView = z
  .object({
    id: Id.optional().describe("A tiebreaker's period has none; it follows the match."),
    type: MatchType.nullable(),
    description: z.string(),
    start_time: HttpDate,
    end_time: HttpDate,
    max_end_time: HttpDate,
    times: z.object({ start: ShownTime, end: ShownTime, max_end: ShownTime }).describe("The same, as they were given."),
    matches: z.object({ first_num: z.int(), last_num: z.int() }).optional(),
  })
  .meta({ id: "Period" });
type PeriodView = z.infer<typeof PeriodView>;

function viewSpan(
  times: PeriodView["times"],
  matches: readonly SeatedMatch[],
): Omit<PeriodView, "type" | "description"> {
  const httpDate = (time: string): string => new Date(storedMoment(time).ms).toUTCString();
  const [first, last] = [matches[0], matches.at(-1)];
  return {
    start_time: httpDate(times.start),
    end_time: httpDate(times.end),
    max_end_time: httpDate(times.max_end),
    times,
    matches: first && last && { first_num: first.num, last_num: last.num },
  };
}

export function viewPeriod({ progress }: Scene, period: Period): PeriodView {
  const { id, type, description, start_time: start, end_time: end, max_end_time } = period;
  const matches = progress.matches.filter((seated) => seated.period?.row.id === id);
  return { id, type, description, ...viewSpan({ start, end, max_end: max_end_time ?? end }, matches) };
}

export function viewPeriods(scene: Scene): PeriodView[] {
  const tiebreakers = scene.progress.matches.flatMap((seated): PeriodView[] => {
    const { type, start } = seated;
    if (type !== "tiebreaker" || !start) return [];
    const end = formatMoment({ ...start, ms: start.ms + offsetsFor(scene.facts, seated).slotEnd });
    return [
      { type, description: "Tiebreaker", ...viewSpan({ start: formatMoment(start), end, max_end: end }, [seated]) },
    ];
  });
  return [...timedPeriodsOf(scene.facts).map(({ row }) => viewPeriod(scene, row)), ...tiebreakers];
}
