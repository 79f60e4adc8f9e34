import { z } from "zod";
import { localDate } from "../../schedule/moment.ts";
import type { Facts } from "../facts/facts.ts";
import type { Progress } from "./progress.ts";

export interface Days {
  start_date: string;
  end_date: string;
}

const Given = z.iso.date();

/**
 * When a competition was played: as its attributes say, or else its timetable. With neither, its first result dates
 * it, since a correction, however late, makes a result the last.
 */
export function daysOf({ competition, results }: Facts, { matches }: Progress): Days {
  const { timezone, attributes, created_at } = competition;
  const timed = matches.flatMap(({ start }) => start ?? []).sort((a, b) => a.ms - b.ms);
  const [recorded = created_at] = results.all.map(({ recorded_at }) => recorded_at).sort();
  const first = timed[0] ?? { ms: Date.parse(recorded), offset: 0 };
  const [start, end] = [attributes.start_date, attributes.end_date].map((given) => Given.safeParse(given).data);
  const end_date = end ?? (timed.length === 0 ? start : undefined) ?? localDate(timezone, timed.at(-1) ?? first);
  const [start_date = end_date] = [start ?? localDate(timezone, first), end_date].sort();
  return { start_date, end_date };
}
