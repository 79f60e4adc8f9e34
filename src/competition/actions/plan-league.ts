import { z } from "zod";
import { checkEntrants } from "../../draws/limits.ts";
import { entriesIn } from "../../draws/source.ts";
import { compareText } from "../../order.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import type { LeaguePlan } from "../../schedule/league-figures.ts";
import { readLeaguePlan } from "../../schedule/league-plan-text.ts";
import { planLeague } from "../../schedule/league-planner.ts";
import { type LeagueRequest, MAX_APPEARANCES, MAX_LEAGUE_MATCHES, sizeLeague } from "../../schedule/league-size.ts";
import { knockoutRoom } from "../derive/knockout-room.ts";
import { planOf } from "../derive/league-plan.ts";
import { progressOf } from "../derive/progress.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import { type StageTimetable, timetableOf } from "../derive/timetable.ts";
import type { Draft } from "../draft.ts";
import { isAvailable, isPlaceable } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import { newMatch } from "../facts/match.ts";
import type { Stage } from "../facts/stage.ts";
import { codeOf, requireStage } from "../lookup.ts";
import type { Job } from "../workings.ts";
import { appendMatches } from "./matches.ts";

const PLANNING: Job<LeagueRequest, LeaguePlan<number>> = {
  module: "schedule/league-planner",
  name: "planLeague",
  work: planLeague,
};

export const LeagueInput = z
  .strictObject({
    appearances: z.int().min(1).max(MAX_APPEARANCES).describe("Matches for each entry. By default, as many as fit."),
    rest: z.int().min(0).max(1000).describe("The fewest slots that an entry sits out between its matches."),
    slots: z
      .int()
      .min(1)
      .max(MAX_LEAGUE_MATCHES)
      .describe("The most time slots to use. By default, all that are free, less room for a knockout."),
    plan: z
      .string()
      .max(1_000_000)
      .describe("A ready-made plan: a slot to a line, corners split by |, # for comments."),
  })
  .partial()
  .meta({ example: { appearances: 2 } });
export type LeagueInput = z.infer<typeof LeagueInput>;

function timetableFor(facts: Facts, stage: Stage): StageTimetable {
  const timetable = timetableOf(facts).stages.find((each) => each.stage.id === stage.id);
  if (!timetable) throw new Error(`The stage ${stage.slug} has no timetable.`);
  return timetable;
}

function nextTimeSlot(facts: Facts, stage: Stage): number {
  return matchesOf(facts, stage.id).reduce((next, { time_slot }) => Math.max(next, (time_slot ?? -1) + 1), 0);
}

/** Asks the timetable itself how many more slots fit, so that delays count. Undefined when there are no periods. */
function freeSlots({ facts, now }: Draft, stage: Stage): number | undefined {
  const own = matchesOf(facts, stage.id);
  const [first, round] = [nextTimeSlot(facts, stage), own.at(-1)?.round ?? 1];
  for (let count = 256; ; count = Math.min(count * 8, MAX_LEAGUE_MATCHES)) {
    const probes = Array.from({ length: count }, (_, index) => {
      const [id, position] = [`probe ${index}`, facts.matches.nextPosition + index];
      return newMatch({ id, key: id, position, stage_id: stage.id, round, time_slot: first + index, created_at: now });
    });
    const { fixtures, unfit } = timetableFor({ ...facts, matches: facts.matches.with(probes) }, stage);
    if (unfit.length > 0) return Math.max(0, fixtures.length - own.length);
    if (!fixtures.at(-1)?.start) return undefined;
    if (count === MAX_LEAGUE_MATCHES) return count;
  }
}

/** Those who are there for the next match, in seed order. */
function teamsFor(facts: Facts, stage: Stage): string[] {
  const { seeds = [] } = progressOf(facts).stages.get(stage.id) ?? {};
  if (seeds.some(({ kind }) => kind === "undecided")) {
    throw new Conflict(
      `The entrants of ${stage.name} are not all known. Make it with matches: [], and extend it later.`,
    );
  }
  const { nextNum } = timetableFor(facts, stage);
  const entries = entriesIn(seeds.slice(0, stage.options.arity)).map((id) => facts.entries.require(id));
  return entries.filter((entry) => isPlaceable(entry) && isAvailable(entry, nextNum)).map(({ id }) => id);
}

function plannedSlots(draft: Draft, stage: Stage, { plan: text, ...wishes }: LeagueInput): LeaguePlan<string> {
  const { facts } = draft;
  const teams = teamsFor(facts, stage);
  checkEntrants(teams.length);
  const codes = teams.map((id) => codeOf(facts, id));
  const earlier = planOf(timetableFor(facts, stage).fixtures);
  const corners = stage.options.per_match ?? (facts.corners.size || earlier[0]?.[0]?.length);
  const arenas = facts.arenas.size || 1;
  const free = freeSlots(draft, stage);

  if (text !== undefined) {
    if (Object.keys(wishes).length > 0)
      throw new BadRequest("plan: it settles appearances, rest and slots. Leave them out.");
    const plan = readLeaguePlan(text, codes, { arenas, corners });
    if (plan.length <= (free ?? Infinity)) return plan;
    throw new BadRequest(
      {
        message: `The plan takes ${plan.length} slots, and ${free} are free. Lengthen a period, or cut the plan.`,
        reason: "does_not_fit",
        remedies: ["edit_periods"],
      },
      {
        nearest: { slots: free },
      },
    );
  }

  const numbers = new Map(teams.map((id, index) => [id, index]));
  const request: LeagueRequest = {
    ...wishes,
    teams: teams.length,
    arenas,
    corners: corners ?? 2,
    slots: free === undefined ? wishes.slots : Math.min(free, wishes.slots ?? free),
    spare: wishes.slots ? 0 : knockoutRoom(facts, stage, { teams: teams.length, arenas, corners: corners ?? 2 }),
    earlier: earlier.map((games) => games.map((game) => game.map((id) => numbers.get(id ?? "") ?? null))),
    seed: `${stage.options.random_seed ?? stage.slug} ${earlier.length}`,
  };
  // Refused here, so that the reason reaches the organiser and no thread is started in vain.
  sizeLeague(request);
  const plan = draft.change.workings.answer(PLANNING, request);
  return plan.map((games) => games.map((game) => game.map((team) => codes[team ?? -1] ?? null)));
}

/** Adds planned slots to the end of a league, and gives how many. Unannounced. */
export function planMatches(draft: Draft, stage: Stage, input: LeagueInput): number {
  const plan = plannedSlots(draft, stage, input);
  const arenas = draft.facts.arenas.all.map(({ name }) => name).sort(compareText);
  const first = nextTimeSlot(draft.facts, stage);
  const matches = plan.flatMap((games, slot) =>
    games.flatMap((game, arena) =>
      game.some((team) => team !== null)
        ? { teams: [...game], time_slot: first + slot, arena: arenas[arena] ?? null }
        : [],
    ),
  );
  appendMatches(draft, stage, matches, () => "plan: ");
  return plan.length;
}

export function extendLeague(draft: Draft, key: string, input: LeagueInput): Stage {
  const stage = requireStage(draft.facts, key);
  if (stage.format !== "league") throw new Conflict(`${stage.name} is not a league, so cannot be extended.`);
  const slots = planMatches(draft, stage, input);
  draft.announce("stage.extended", `Added ${slots} slots to ${stage.name}.`, { stage: stage.id, slots });
  return stage;
}
