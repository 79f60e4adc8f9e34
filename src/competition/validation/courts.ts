import type { Bout, DailyLimits } from "../../schedule/bouts.ts";
import { type CourtFault, courtFaults } from "../../schedule/court-faults.ts";
import { spokenDay } from "../../wording.ts";
import { boutsOf } from "../derive/bouts.ts";
import { courtRulesOf } from "../derive/match-length.ts";
import { isDated, isDue, matchesByDate, openingsOf } from "../derive/on-court.ts";
import { derived, type Facts } from "../facts/facts.ts";
import type { Scene } from "../views/scene.ts";
import { listOf, type Problem } from "./problem.ts";

type Stand = Pick<Scene, "facts" | "progress">;

/** With every match that has a part in it. */
interface CourtProblem {
  problem: Problem;
  matches: string[];
}

const namesOf = derived(["entries"], ({ entries }) => new Map(entries.all.map(({ team_id, name }) => [team_id, name])));

export function personName(facts: Facts, person: string): string {
  return namesOf(facts).get(person) ?? "Somebody";
}

export function limitName(facts: Facts, limit: keyof DailyLimits): string {
  return `the daily limit of ${courtRulesOf(facts).daily_limits[limit]} ${limit === "total" ? "in all" : limit}`;
}

/** Such as "Semi 1 (#4)", with its stage where there are several, since each has a final. */
export function fullName({ facts, progress }: Stand, id: string): string {
  const seated = progress.byId.get(id);
  const stage = facts.stages.size > 1 && facts.stages.get(seated?.match.stage_id ?? "");
  return `${stage ? `${stage.name} ` : ""}${seated?.name ?? "another match"}`;
}

function explain(stand: Stand, fault: CourtFault): string {
  const { facts } = stand;
  const [own, others] = [fullName(stand, fault.id), listOf(fault.others.map((id) => fullName(stand, id)))];
  switch (fault.code) {
    case "anachronism":
      return `${own} is not booked later than ${others}, which feeds it. Move one of them.`;
    case "too-soon-after-feeder":
      return `${own} starts before those who come through ${others} are likely to have finished and rested.`;
    case "court-overlap":
      return `${own} starts on ${facts.arenas.get(fault.court)?.display_name} before ${others} is likely to end.`;
    case "player-in-two-places":
    case "official-in-two-places":
      return `${personName(facts, fault.person)} is in ${others} and ${own} at once. Move one of them.`;
    case "may-be-in-two-places":
      return `${personName(facts, fault.person)} could reach both ${others} and ${own}, which overlap. Move one of them.`;
    case "short-rest":
      return `${personName(facts, fault.person)} has too little rest between ${others} and ${own}.`;
    case "daily-limit":
      return `${personName(facts, fault.person)} is past ${limitName(facts, fault.limit)} on ${spokenDay(fault.date)}, with ${own}${others && ` and ${others}`}.`;
  }
}

/** An arena with no opening hours is always open. */
function* closedCourts(stand: Stand, bouts: readonly Bout[]): Generator<CourtProblem> {
  const { facts, progress } = stand;
  for (const { id, spot } of bouts) {
    const seated = progress.byId.get(id);
    if (!spot || !seated || !isDated(seated) || !isDue(seated) || seated.status === "live") continue;
    for (const arena of seated.booking.courts.flatMap((court) => facts.arenas.get(court) ?? [])) {
      const spans = openingsOf(facts).get(arena.id)?.get(spot.date) ?? [];
      const isOpen = spans.some(([opens, closes]) => !spot.isTimed || (opens <= spot.start && spot.end <= closes));
      if (isOpen || arena.hours.length === 0) continue;
      const message = `${fullName(stand, id)} falls outside the hours of ${arena.display_name} on ${spokenDay(spot.date)}.`;
      yield { problem: { code: "court-closed", level: "warning", message, match: id }, matches: [id] };
    }
  }
}

/** A match whose time is earlier than that of one listed before it on its court. */
function* outOfOrder(stand: Stand): Generator<CourtProblem> {
  for (const matches of matchesByDate(stand.progress).values()) {
    const previous = new Map<string, { id: string; ms: number }>();
    for (const { match, booking, start, status } of matches) {
      if (!start || (status !== "waiting" && status !== "ready")) continue;
      const [id, column] = [match.id, booking.courts.join()];
      const before = previous.get(column);
      previous.set(column, { id, ms: start.ms });
      if (column === "" || !before || before.ms <= start.ms) continue;
      const message = `${fullName(stand, id)} is due before ${fullName(stand, before.id)}, but is listed after it on their court.`;
      yield { problem: { code: "out-of-order", level: "warning", message, match: id }, matches: [id, before.id] };
    }
  }
}

export function courtProblems(stand: Stand): CourtProblem[] {
  const { facts, progress } = stand;
  if (!progress.matches.some(isDated)) return [];
  const bouts = boutsOf(facts, progress);
  const faults = [...courtFaults(bouts, courtRulesOf(facts).daily_limits)];
  const found = faults.map((fault): CourtProblem => {
    const level = fault.code === "player-in-two-places" ? "error" : "warning";
    const problem = { code: fault.code, level, message: explain(stand, fault), match: fault.id } as const;
    return { problem, matches: [fault.id, ...fault.others] };
  });
  return [...found, ...closedCourts(stand, bouts), ...outOfOrder(stand)];
}

export function bookingFaults(scene: Scene): Problem[] {
  return courtProblems(scene).map(({ problem }) => problem);
}
