import { entriesIn } from "../../draws/source.ts";
import { drawFaults } from "../actions/check-draw.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import { timetableOf } from "../derive/timetable.ts";
import { formatOf } from "../formats.ts";
import { codeOf } from "../lookup.ts";
import { offsetsFor } from "../views/match-times.ts";
import type { Scene } from "../views/scene.ts";
import { listOf, type Problem } from "./problem.ts";

/** A match that is booked for a date has left its slot. */
function slotsOf({ progress }: Scene): SeatedMatch[][] {
  const slots = new Map<number, SeatedMatch[]>();
  for (const seated of progress.matches) {
    if (seated.status !== "skipped" && seated.placedBy === "timetable")
      slots.set(seated.num, [...(slots.get(seated.num) ?? []), seated]);
  }
  return [...slots.values()];
}

function repeated<Item>(items: readonly Item[]): Item[] {
  return [...new Set(items.filter((item, index) => items.indexOf(item) < index))];
}

export function* doubleBookings(scene: Scene): Generator<Problem> {
  for (const slot of slotsOf(scene)) {
    const { num, match } = slot[0] ?? {};
    const twice = repeated(slot.flatMap(({ seats }) => entriesIn(seats))).map((id) => codeOf(scene.facts, id));
    if (twice.length > 0) {
      const message = `${listOf(twice)} would be in two places in match ${num}. Change the teams or the time slot.`;
      yield { code: "team-more-than-one-appearance-in-match", level: "error", message, match: match?.id };
    }
    for (const arena of repeated(slot.flatMap((seated) => seated.arena ?? []))) {
      const message = `The arena ${arena} has two games in match ${num}. Move one of them.`;
      yield { code: "arena-used-twice", level: "error", message, match: match?.id };
    }
  }
}

export function* unknownArenas({ facts, progress }: Scene): Generator<Problem> {
  const known = new Set(facts.arenas.all.map(({ name }) => name));
  for (const { arena, name, match } of progress.matches) {
    // A pin remembers where a match was played, even in an arena that has since been deleted.
    if (arena === null || known.has(arena) || (match.pin && match.arena === null)) continue;
    const message = `${name} is in the arena ${arena}, which does not exist. Add the arena, or move the match.`;
    yield { code: "nonexistent-arena", level: "error", message, match: match.id };
  }
}

export function* clashingTimes(scene: Scene): Generator<Problem> {
  const timed = slotsOf(scene)
    .flatMap(([first]) =>
      first?.start
        ? [
            {
              num: first.num,
              id: first.match.id,
              start: first.start.ms,
              length: offsetsFor(scene.facts, first).slotEnd,
            },
          ]
        : [],
    )
    .sort((a, b) => a.start - b.start);
  let found = false;
  for (const [index, slot] of timed.entries()) {
    const earlier = timed[index - 1];
    if (!earlier || slot.start - earlier.start >= earlier.length) continue;
    found = true;
    const [code, fault] =
      slot.start === earlier.start
        ? ["multiple-matches-at-time", "start at the same time"]
        : ["matches-overlap", "overlap"];
    yield { code, level: "error", message: `Matches ${earlier.num} and ${slot.num} ${fault}.`, match: slot.id };
  }
  if (found) yield { code: "hint-period-overlap", level: "hint", message: "Check whether two periods overlap." };
}

export function* unfinishedPlans({ facts }: Scene): Generator<Problem> {
  for (const { stage, fixtures, unfit, firstNum, nextNum } of timetableOf(facts).stages) {
    const last = unfit.at(-1);
    if (last) {
      const counts = `only ${nextNum - firstNum} of its ${last.num - firstNum + 1} matches fit`;
      yield { code: "not-enough-time", level: "warning", message: `${stage.name}: ${counts}. Extend or add a period.` };
    } else if (fixtures.length === 0) {
      yield { code: "no-matches-scheduled", level: "warning", message: `${stage.name} has no matches.` };
    }
    const late = fixtures.find(({ overruns, match }) => overruns && !facts.bookings.get(match.id)?.date);
    if (late) {
      const message = `${stage.name} runs past the end of its period, from ${late.name}. Extend the period.`;
      yield { code: "period-overrun", level: "warning", message, match: late.match.id };
    }
    for (const message of formatOf(stage).draw ? [] : drawFaults(facts, stage)) {
      yield { code: "impossible-slot", level: "error", message };
    }
  }
}

export function* idleTeams({ facts, progress }: Scene): Generator<Problem> {
  const leagues = [...progress.stages.values()].filter(({ stage }) => stage.format === "league");
  const playing = new Set(leagues.flatMap(({ matches }) => matches.flatMap(({ seats }) => entriesIn(seats))));
  const idle = [...new Set(leagues.flatMap(({ entrants }) => entrants))].filter((id) => !playing.has(id));
  if (idle.length === 0) return;
  const message = `No league match is scheduled for ${listOf(idle.map((id) => codeOf(facts, id)))}.`;
  yield { code: "teams-without-league-matches", level: "error", message };
}
