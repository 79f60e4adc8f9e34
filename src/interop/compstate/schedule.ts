import { Staging, type Timing } from "../../competition/facts/competition.ts";
import { TimeZone } from "../../competition/facts/fields.ts";
import { Delay, type Period, type StageType } from "../../competition/facts/period.ts";
import { Seconds } from "../../schedule/round-spacing.ts";
import { gather, gatherParts, refuseAll } from "./faults.ts";
import { type Field, quoted } from "./field.ts";
import { nameIn, secondsIn, textIn } from "./fit.ts";

const Lead = Staging.shape.opens;
/** Such as UTC+1, which Python reads as a zone with no name. */
const POSIX_ZONE = /^[A-Za-z]{3,}[-+]?\d/;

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
  const written = (key: string): number => lengths.get(key).number();
  checkEquals(lengths.get("total"), written("pre") + written("match") + written("post"), "pre + match + post");
  const seconds = (key: string): number => secondsIn(lengths.get(key), Seconds);
  const slot = { pre: seconds("pre"), match: seconds("match"), post: seconds("post") };
  const all = lengths.entries(nameIn).filter(([key]) => key !== "total");
  return { ...Object.fromEntries(gather(all, ([key, field]) => [key, secondsIn(field, Seconds)])), ...slot };
}

function readStaging(staging: Field): Timing["staging"] {
  const lead = (key: string): number => secondsIn(staging.get(key), Lead);
  checkEquals(
    staging.get("duration"),
    staging.get("opens").number() - staging.get("closes").number(),
    "opens - closes",
  );
  return { opens: lead("opens"), closes: lead("closes"), signal_teams: lead("signal_teams") };
}

function readPeriod(period: Field, type: StageType, zone: string): Schedule["periods"][number] {
  const read = gatherParts<Schedule["periods"][number]>({
    type: () => type,
    description: () => textIn(period.get("description")),
    start_time: () => period.get("start_time").time(zone),
    end_time: () => period.get("end_time").time(zone),
    max_end_time: () => (type === "league" ? (period.optional("max_end_time")?.time(zone) ?? null) : null),
  });
  const isEarly = (end: string | null): boolean => end !== null && Date.parse(end) < Date.parse(read.start_time);
  if ([read.end_time, read.max_end_time].some(isEarly)) period.warn("ends before it starts, so no match fits in it.");
  return read;
}

function readPeriods(file: Field, zone: string): Schedule["periods"] {
  const periods = file.get("match_periods");
  const [first, second] = periods.get("knockout").items();
  if (!first) throw periods.get("knockout").fault("must list the period in which the knockout is played.");
  second?.warn("is not used: as in SRComp, a knockout has only its first period.");
  const readKnockout = (period: Field): Schedule["periods"] => [readPeriod(period, "knockout", zone)];
  const { league, knockout } = gatherParts({
    league: () => gather(periods.get("league").items(), (period) => readPeriod(period, "league", zone)),
    // A static knockout's games have times of their own.
    knockout: () =>
      schedulerIn(file) === "static" ? first.tolerate(readKnockout, "The period is left out.") : readKnockout(first),
  });
  return [...league, ...(knockout ?? [])];
}

/** Undefined in the older syntax of an automatic knockout. */
export function schedulerIn(file: Field): string | undefined {
  const settings = file.get("knockout");
  return settings.find("scheduler")?.text() ?? (settings.find("static")?.truthy() ? "static" : undefined);
}

/** The zone in which to read the file's times. `readSchedule` reports one that is unknown. */
export function zoneIn(file: Field): string {
  const node = file.find("timezone")?.node;
  return (node && "text" in node && TimeZone.safeParse(node.text).data) || "UTC";
}

function readTimeZone(field: Field | undefined): string {
  if (!field) return "UTC";
  const read = (): string => field.check(TimeZone, field.text());
  const isNameless = !field.truthy() || POSIX_ZONE.test(field.text());
  return isNameless ? (field.tolerate(read, "UTC is used.") ?? "UTC") : read();
}

function readSpacing(list: Field): Schedule["spacing"] {
  const earlier: Schedule["spacing"] = [];
  gather(list.items(), (entry) => {
    const numbers = entry.get("match_numbers");
    const seconds = secondsIn(entry.get("duration"), Seconds);
    const parts = numbers.text().split(",");
    const ranges = parts.map((part) => {
      const [, from, to = from] = /^\+?(\d+)(?:\s*-\s*\+?(\d+))?$/.exec(part.replaceAll("_", "").trim()) ?? [];
      if (!from) throw numbers.fault(`must be numbers and ranges, such as 14,21,30-32, but has ${quoted(part)}.`);
      const [first, last] = [Number(from), Number(to)];
      if (last < first) numbers.warn(`${first}-${last} runs backwards, so it names no match.`);
      const clash = earlier.find((other) => Math.max(first, other.first) <= Math.min(last, other.last));
      if (clash) throw numbers.fault(`match ${Math.max(first, clash.first)} already has extra spacing. Name it once.`);
      return { first, last, seconds };
    });
    earlier.push(...ranges);
  });
  return earlier;
}

export function readSchedule(file: Field): Schedule {
  const zone = zoneIn(file);
  return gatherParts<Schedule>({
    timezone: () => readTimeZone(file.optional("timezone")),
    slot: () => readSlotLengths(file.get("match_slot_lengths")),
    staging: () => readStaging(file.get("staging")),
    periods: () => readPeriods(file, zone),
    delays: () =>
      gather(file.get("delays").items(), (delay) => ({
        seconds: secondsIn(delay.get("delay"), Delay.shape.seconds),
        at: delay.get("time").time(zone),
      })),
    spacing: () => readSpacing(file.get("league").get("extra_spacing")),
    tiebreaker: () => file.optional("tiebreaker")?.tolerate((time) => time.time(zone), "There will be no tiebreaker."),
  });
}

/** Gives each shepherd the seconds before a match at which they are signalled. */
export function withSignals<Shepherd extends { name: string }>(
  file: Field,
  shepherds: readonly Shepherd[],
): (Shepherd & { signal: number })[] {
  const signals = file.get("staging").get("signal_shepherds");
  const byName = new Map(signals.entries(nameIn));
  const strangers = [...byName].filter(([key]) => !shepherds.some(({ name }) => name === key));
  refuseAll(strangers.map(([, field]) => field.fault("is not a shepherd in shepherding.yaml.")));
  return gather(shepherds, (shepherd) => ({
    ...shepherd,
    signal: secondsIn(byName.get(shepherd.name) ?? signals.get(shepherd.name), Lead),
  }));
}
