import { z } from "zod";
import { decidesTitle, winnersOf } from "../competition/derive/champion.ts";
import type { SeatedMatch, StageProgress } from "../competition/derive/stage-progress.ts";
import { timetableOf } from "../competition/derive/timetable.ts";
import { Slug } from "../competition/facts/fields.ts";
import { hasTable } from "../competition/formats.ts";
import { divisionSlugsOf } from "../competition/lookup.ts";
import type { Scene } from "../competition/views/scene.ts";
import { groupBy } from "../group-by.ts";
import { pickableKnockout } from "../pools/knockout.ts";
import { isLocked } from "../pools/lock.ts";
import type { Pool } from "../pools/rows.ts";
import { entrantsOf } from "./draw.ts";
import { type Feature, hasCourts, hasPolls } from "./features.ts";
import { presetOf } from "./presets.ts";
import { stageTask } from "./stage-task.ts";
import { counted, isOpen, isPlayed, namesOf, playable, Step, type Task } from "./step.ts";

export const Checklist = z
  .object({
    division: Slug,
    name: z.string().nullable().describe("Null in a competition with no divisions."),
    entries: z.int(),
    matches: z.int().describe("Without byes. A series or a team tie counts as its parts."),
    played: z.int(),
    steps: z.array(Step).describe("In order. One is next, until all are done."),
  })
  .meta({ id: "Checklist" });
type Checklist = z.infer<typeof Checklist>;

interface Division {
  scene: Scene;
  slug: string;
  stages: StageProgress[];
  matches: SeatedMatch[];
  entries: number;
  isDrawn: boolean;
  uses(feature: Feature): boolean;
}

function entryTask({ entries, isDrawn, matches }: Division): Task {
  const soFar = `${counted(entries, "entry", "entries")}${isDrawn ? "" : " so far"}.`;
  const hint = entries === 0 ? "Paste a list of names, or upload a spreadsheet." : soFar;
  return { kind: "add_entries", title: "Add entries", hint, isDone: entries > 1 || matches.some(isPlayed) };
}

function courtTask({ scene: { facts }, uses }: Division): Task | undefined {
  if (!uses("courts")) return undefined;
  const courts = facts.arenas.all.filter(({ hours }) => hours.length > 0);
  const days = new Set(courts.flatMap(({ hours }) => hours.map(({ date }) => date))).size;
  const isDone = courts.length > 0;
  const hint = isDone
    ? `${counted(courts.length, "court")}, open on ${counted(days, "day")}.`
    : "Give the dates, and each court's hours.";
  return { kind: "set_up_courts", title: "Set up the courts", hint, isDone };
}

function drawTask({ scene: { facts }, slug, stages, isDrawn }: Division): Task {
  const drawn = new Set(stages.flatMap(({ entrants }) => entrants));
  const left = entrantsOf(facts, slug).flatMap(({ id }) => (stages.length === 0 || drawn.has(id) ? [] : id));
  const leftOut = left.length > 0 ? ` Not in it: ${namesOf(facts, left)}.` : "";
  const names = stages.map(({ stage }) => stage.name).join(", then ") || "Matches added one by one";
  const hint = isDrawn ? `${names}.${leftOut}` : "You see it before anything is stored.";
  return { kind: "draw", title: "Make the draw", hint, isDone: isDrawn };
}

function timetableTask({ scene: { facts }, stages, uses, matches }: Division): Task | undefined {
  const own = timetableOf(facts).stages.filter(({ stage }) => stages.some((each) => each.stage.id === stage.id));
  const unfit = own.reduce((sum, each) => sum + each.unfit.length, 0);
  // Once play has begun without times, nobody is waiting for them.
  const lacksPeriods = uses("timetable") && facts.periods.size === 0 && !matches.some(isPlayed);
  if (own.length === 0 || (unfit === 0 && !lacksPeriods)) return undefined;
  const hint = lacksPeriods ? "No match has a time yet." : `${counted(unfit, "match fits", "matches fit")} no period.`;
  return { kind: "fit_timetable", title: "Fit the matches into the timetable", hint, isDone: false };
}

function poolTasks({ scene, stages, uses, matches }: Division, pools: readonly Pool[], now: number): Task[] {
  const own = pools.filter(({ stage_id }) => stages.some(({ stage }) => stage.id === stage_id));
  const hasBegun = matches.some(isPlayed);
  if (own.length === 0) {
    const hint = "It takes predictions until the first result.";
    return uses("pools") && !hasBegun ? [{ kind: "open_pool", title: "Open a pool", hint, isDone: false }] : [];
  }
  return own.flatMap((pool): Task | [] => {
    const knockout = pickableKnockout(scene.facts, pool.stage_id);
    if (!knockout) return [];
    const isShut = isLocked(pool, knockout, now);
    const hint = isShut ? `${pool.name} is locked.` : `Share ${pool.name}, and lock it when everybody has picked.`;
    const isDone = isShut || knockout.hasBegun;
    return { kind: "collect_predictions", title: "Collect the predictions", hint, pool: pool.slug, isDone };
  });
}

function bookingTask({ scene: { facts }, uses, matches, isDrawn }: Division): Task | undefined {
  if (!uses("courts")) return undefined;
  const isBooked = ({ match, booking }: SeatedMatch): boolean =>
    Boolean(booking?.date ?? facts.bookings.get(match.parent_id ?? "")?.date);
  const unbooked = matches.filter((seated) => !isPlayed(seated) && !isBooked(seated));
  const waiting = unbooked.length > 0 ? `${counted(unbooked.length, "match has", "matches have")} no court yet.` : "";
  const hint = isDrawn ? waiting || "No match is waiting for a court." : "Each match gets a court and a time.";
  const isDone = isDrawn && !unbooked.some(({ status }) => status === "ready");
  return { kind: "fill_courts", title: "Fill the courts", hint, isDone };
}

function playTasks({ scene, stages, matches, uses }: Division): Task[] {
  const byStage = groupBy(scene.progress.matches, ({ match }) => match.stage_id);
  const tasks = stages.map((own) => stageTask(scene, own, byStage.get(own.stage.id) ?? [], uses("polls")));
  const loose = matches.filter(({ match }) => match.stage_id === null);
  if (loose.length === 0 && tasks.length > 0) return tasks;
  const open = loose.find(isOpen);
  const title = uses("polls") && loose.length === 0 ? "Post the polls" : "Enter the results";
  const hint =
    loose.length === 0
      ? "Every phone and display follows by itself."
      : `${loose.filter(isPlayed).length} of ${counted(loose.length, "match", "matches")} played.`;
  return [...tasks, { kind: "enter_results", title, hint, match: open?.match.id, isDone: loose.length > 0 && !open }];
}

function titleTask({ scene: { facts, progress }, stages, isDrawn }: Division): Task | undefined {
  const decider = stages.findLast(({ stage }) => decidesTitle(stage));
  if (isDrawn && !decider) return undefined;
  const winners = decider ? winnersOf(facts, progress, decider) : [];
  const [names, stage] = [namesOf(facts, winners), decider?.stage.id];
  if (decider && winners.length === 1) {
    const hint = `Winner of ${decider.stage.name}.`;
    return { kind: "champion", title: `${names} is the champion`, hint, stage, isDone: true };
  }
  if (decider && winners.length > 1 && hasTable(decider.stage)) {
    const hint = `${names} share first place. Put them in order, if there must be one champion.`;
    return { kind: "order_ties", title: "Order the level teams", hint, stage, isDone: false };
  }
  const final = decider?.matches.findLast(isPlayed);
  if (final && winners.length > 1) {
    const hint = `${names} are level. Say who won, or set a tiebreaker in the timetable.`;
    return { kind: "settle_match", title: `Settle ${final.name}`, hint, stage, match: final.match.id, isDone: false };
  }
  const hint = decider?.finished ? `${decider.stage.name} ended with no one winner.` : "The last result decides.";
  return { kind: "champion", title: "Crown the champion", hint, stage, isDone: false };
}

/** What has been done in each division, and what to do next. */
export function checklistsOf(scene: Scene, pools: readonly Pool[], now: number): Checklist[] {
  const { facts, progress } = scene;
  const features = new Set(presetOf(facts)?.features);
  if (hasCourts(facts)) features.add("courts");
  if (hasPolls(facts)) features.add("polls");
  const slugs = divisionSlugsOf(facts);
  const divisionOf = ({ match, seats: [seat] }: SeatedMatch): string | undefined =>
    (facts.stages.get(match.stage_id ?? "") ?? facts.entries.get(seat?.kind === "entry" ? seat.entry : ""))?.division;
  const byDivision = groupBy(playable(progress.matches), (seated) => divisionOf(seated) ?? slugs[0]);

  return slugs.map((slug) => {
    const stages = [...progress.stages.values()].filter(({ stage }) => stage.division === slug);
    const [matches, entries] = [byDivision.get(slug) ?? [], entrantsOf(facts, slug).length];
    const isDrawn = stages.length + matches.length > 0;
    const division: Division = {
      scene,
      slug,
      stages,
      matches,
      entries,
      isDrawn,
      uses: (feature) => features.has(feature),
    };
    const tasks = [
      entryTask(division),
      courtTask(division),
      drawTask(division),
      timetableTask(division),
      ...poolTasks(division, pools, now),
      bookingTask(division),
      ...playTasks(division),
      titleTask(division),
    ].filter((task) => task !== undefined);
    const next = tasks.findIndex(({ isDone }) => !isDone);
    return {
      division: slug,
      name: facts.divisions.all.find((each) => each.slug === slug)?.name ?? null,
      entries,
      matches: matches.length,
      played: matches.filter(isPlayed).length,
      steps: tasks.map(({ isDone, ...task }, index) => ({
        ...task,
        state: isDone ? "done" : index === next ? "next" : "later",
      })),
    };
  });
}
