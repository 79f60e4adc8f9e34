import { Staging, type Timing } from "../../competition/facts/competition.ts";
import { Text, TimeZone } from "../../competition/facts/fields.ts";
import { Delay, type Period, type StageType } from "../../competition/facts/period.ts";
import { Seconds } from "../../schedule/round-spacing.ts";
import { gather, gatherParts, refuseAll } from "./faults.ts";
import { type Field, quoted } from "./field.ts";

const Lead = Staging.shape.opens;

export interface Schedule {
  timezone: string;
  slot: Timing["slot"];
  staging: Timing["staging"];
  periods: Omit<Period, "id" | "position">[];
  delays: Pick<Delay, "seconds" | "at">[];
  /** Extra seconds before the league matches from `first` to `last`. */
  spacing: { first: number; last: number; seconds: number }[];
  tiebreaker: string | undefined;
}

/** For a value that a compstate states twice: once itself, and once in its parts. */
export function checkEquals(field: Field, expected: number, formula: string): void {
  if (Math.abs(field.number() - expected) > 1e-6) {
    throw field.fault(`is ${field.number()}, but must be ${formula}, which is ${expected}.`);
  }
}

function readSlotLengths(lengths: Field): Timing["slot"] {
  const seconds = (key: string): number => lengths.get(key).number(Seconds);
  const slot = { pre: seconds("pre"), match: seconds("match"), post: seconds("post") };
  checkEquals(lengths.get("total"), slot.pre + slot.match + slot.post, "pre + match + post");
  const all = lengths.entries((key) => key.text(Text)).filter(([key]) => key !== "total");
  return { ...Object.fromEntries(gather(all, ([key, field]) => [key, field.number(Seconds)])), ...slot };
}

function readStaging(staging: Field): Timing["staging"] {
  const lead = (key: string): number => staging.get(key).number(Lead);
  checkEquals(staging.get("duration"), lead("opens") - lead("closes"), "opens - closes");
  return { opens: lead("opens"), closes: lead("closes"), signal_teams: lead("signal_teams") };
}

function readPeriod(period: Field, type: StageType): Schedule["periods"][number] {
  return gatherParts<Schedule["periods"][number]>({
    type: () => type,
    description: () => period.get("description").text(Text),
    start_time: () => period.get("start_time").time(),
    end_time: () => period.get("end_time").time(),
    max_end_time: () => (type === "league" ? (period.optional("max_end_time")?.time() ?? null) : null),
  });
}

function readPeriods(periods: Field): Schedule["periods"] {
  const [knockout] = periods.get("knockout").items();
  if (!knockout) throw periods.get("knockout").fault("must list the period in which the knockout is played.");
  return gather([...periods.get("league").items(), knockout], (period) =>
    readPeriod(period, period === knockout ? "knockout" : "league"),
  );
}

function readSpacing(list: Field): Schedule["spacing"] {
  const earlier: Schedule["spacing"] = [];
  gather(list.items(), (entry) => {
    const numbers = entry.get("match_numbers");
    const seconds = entry.get("duration").number(Seconds);
    const parts = numbers.text(Text).split(",");
    const ranges = parts.map((part) => {
      const [, from, to = from] = /^\s*(\d+)\s*(?:-\s*(\d+)\s*)?$/.exec(part) ?? [];
      if (!from) throw numbers.fault(`must be numbers and ranges, such as 14,21,30-32, but has ${quoted(part)}.`);
      const [first, last] = [Number(from), Number(to)];
      const clash = earlier.find((other) => Math.max(first, other.first) <= Math.min(last, other.last));
      if (clash) throw numbers.fault(`match ${Math.max(first, clash.first)} already has extra spacing. Name it once.`);
      return { first, last, seconds };
    });
    earlier.push(...ranges);
  });
  return earlier;
}

export function readSchedule(file: Field): Schedule {
  return gatherParts<Schedule>({
    timezone: () => file.optional("timezone")?.text(TimeZone) ?? "UTC",
    slot: () => readSlotLengths(file.get("match_slot_lengths")),
    staging: () => readStaging(file.get("staging")),
    periods: () => readPeriods(file.get("match_periods")),
    delays: () =>
      gather(file.get("delays").items(), (delay) => ({
        seconds: delay.get("delay").number(Delay.shape.seconds),
        at: delay.get("time").time(),
      })),
    spacing: () => readSpacing(file.get("league").get("extra_spacing")),
    tiebreaker: () => file.optional("tiebreaker")?.time(),
  });
}

/** Gives each shepherd the seconds before a match at which they are signalled. */
export function withSignals<Shepherd extends { name: string }>(
  file: Field,
  shepherds: readonly Shepherd[],
): (Shepherd & { signal: number })[] {
  const signals = file.get("staging").get("signal_shepherds");
  const strangers = signals.entries((key) => key.text()).filter(([key]) => !shepherds.some(({ name }) => name === key));
  refuseAll(strangers.map(([, field]) => field.fault("is not a shepherd in shepherding.yaml.")));
  return gather(shepherds, (shepherd) => ({ ...shepherd, signal: signals.get(shepherd.name).number(Lead) }));
}
