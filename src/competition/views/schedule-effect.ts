import { z } from "zod";
import { entriesIn } from "../../draws/source.ts";
import { formatMoment } from "../../schedule/moment.ts";
import { hasBegun } from "../derive/on-court.ts";
import { spansOf } from "../derive/placement.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import type { Facts } from "../facts/facts.ts";
import { Id } from "../facts/fields.ts";
import { codeOf } from "../lookup.ts";
import { bookingFaults } from "../validation/courts.ts";
import { listOf, Problem } from "../validation/problem.ts";
import { clashingTimes, unfinishedPlans } from "../validation/schedule.ts";
import { ShownTime } from "./match-times.ts";
import { type Scene, sceneOf } from "./scene.ts";

const Affected = z.object({
  id: Id,
  num: z.int(),
  display_name: z.string(),
  arena: z.string().nullable(),
  teams: z.array(z.string()).describe("The codes of those known to be in it."),
});

const Moved = Affected.extend({
  from: ShownTime.nullable().describe("When its game was to start; null if it had no time, or did not fit."),
  to: ShownTime.nullable(),
  played: z.boolean().describe("It has been played, or is being played."),
});

export const EffectView = z
  .object({
    summary: z.string().meta({ example: "Matches moved: 2, from Match 2." }),
    moved: z.array(Moved).describe("Matches with another time or arena, earliest first."),
    dropped: z.array(Affected).describe("League matches that no longer fit any period, as they were numbered."),
    renumbered: z.int().describe("How many matches have another number."),
    kept: z.int().describe("How many matches, played or under way, keep a time that the timetable would not now give."),
    warnings: z.array(Problem).describe("The problems with the schedule that are new."),
  })
  .meta({ id: "ScheduleEffect", description: "What a change does to where and when matches are played." });
export type EffectView = z.infer<typeof EffectView>;

function affected({ facts }: Scene, { match, num, name, arena, seats }: SeatedMatch): z.infer<typeof Affected> {
  return { id: match.id, num, display_name: name, arena, teams: entriesIn(seats).map((id) => codeOf(facts, id)) };
}

function gameStart({ facts }: Scene, seated: SeatedMatch | undefined): string | null {
  const spans = seated && spansOf(facts, seated);
  return spans && seated.start ? formatMoment({ ...seated.start, ms: spans.gameStart }) : null;
}

function movedBetween(before: Scene, after: Scene): EffectView["moved"] {
  const moved = after.progress.matches.flatMap((seated) => {
    const old = before.progress.byId.get(seated.match.id);
    const [from, to] = [gameStart(before, old), gameStart(after, seated)];
    const isSame = old?.start?.ms === seated.start?.ms && from === to && old?.arena === seated.arena;
    if (isSame || seated.status === "skipped") return [];
    return { ...affected(after, seated), from, to, played: hasBegun(seated) };
  });
  const when = ({ from, to }: (typeof moved)[number]): number => Date.parse(to ?? from ?? "") || 0;
  return moved.sort((a, b) => when(a) - when(b));
}

/** By what each is about. A problem of a whole stage is known by its words, which hold its figures. */
function problemsIn(scene: Scene): Map<string, Problem> {
  const problems = [...unfinishedPlans(scene), ...clashingTimes(scene), ...bookingFaults(scene)];
  return new Map(
    problems
      .filter(({ level }) => level !== "hint")
      .map((problem) => [`${problem.code} ${problem.match ?? problem.message}`, problem]),
  );
}

function summarise({ moved, dropped, renumbered, kept }: Omit<EffectView, "summary">): string {
  const played = moved.filter((each) => each.played).length;
  const untimed = moved.filter(({ from, to }) => from && !to).length;
  const lost = dropped.map(({ display_name, teams }) => `${display_name} (${teams.join(", ")})`);
  const sentences = [
    moved[0] && `Matches moved: ${moved.length}, from ${moved[0].display_name}.`,
    moved.length + dropped.length === 0 && "It moves no match.",
    played > 0 && `Already played among them: ${played}.`,
    untimed > 0 && `Left without a time: ${untimed}.`,
    lost.length > 0 && `Dropped for lack of time: ${listOf(lost)}.`,
    renumbered > 0 && `Matches renumbered: ${renumbered}.`,
    kept > 0 && `Played or under way, and left as they were: ${kept}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

/** Call it before a change, while what is derived from the facts is still at hand, and its result afterwards. */
export function effectSince(facts: Facts): (changed: Facts) => EffectView {
  const before = sceneOf(facts, "admin");
  const known = problemsIn(before);
  return (changed) => {
    const after = sceneOf(changed, "admin");
    const { matches, byId } = before.progress;
    const shown = after.progress.byId;
    const effect = {
      moved: movedBetween(before, after),
      dropped: matches.filter(({ match }) => !shown.has(match.id)).map((seated) => affected(before, seated)),
      renumbered: matches.filter(({ match, num }) => (shown.get(match.id)?.num ?? num) !== num).length,
      kept: after.progress.matches.filter(({ match }) => match.pin && !byId.get(match.id)?.match.pin).length,
      warnings: [...problemsIn(after)].flatMap(([key, problem]) => (known.has(key) ? [] : problem)),
    };
    return { summary: summarise(effect), ...effect };
  };
}
