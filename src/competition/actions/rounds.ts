import { z } from "zod";
import { checkEntrants, MAX_ENTRANTS } from "../../draws/limits.ts";
import { entriesIn } from "../../draws/source.ts";
import { BadRequest, Conflict, NotFound } from "../../refusal.ts";
import { progressOf } from "../derive/progress.ts";
import { roundLimit } from "../derive/rounds-due.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import type { StageProgress } from "../derive/stage-progress.ts";
import { timetableOf } from "../derive/timetable.ts";
import type { Draft } from "../draft.ts";
import { isAvailable, isPlaceable } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import { Code } from "../facts/fields.ts";
import type { Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { codeOf, entryIdsFor, requireStage } from "../lookup.ts";
import { checkDraw } from "./check-draw.ts";
import { MatchInput } from "./match-input.ts";
import { appendMatches, dropMatches } from "./matches.ts";
import { pairRound } from "./pair-round.ts";

const Codes = z.array(Code).max(MAX_ENTRANTS);

export const NewRound = z
  .strictObject({
    present: Codes.describe("Pairs only these entrants."),
    absent: Codes.describe("Or all but these."),
    matches: z
      .array(MatchInput.omit({ round: true }))
      .min(1)
      .max(MAX_ENTRANTS)
      .describe("Pairings made by hand."),
  })
  .partial()
  .meta({ example: { absent: ["ASH"] } });
export type NewRound = z.infer<typeof NewRound>;

const OPEN = { kind: "open" } as const;

function requirePaired(facts: Facts, key: string): StageProgress {
  const stage = requireStage(facts, key);
  const progress = progressOf(facts).stages.get(stage.id);
  if (progress && formatOf(stage).isPairedAsItGoes) return progress;
  const message = `${stage.name} is not paired round by round.`;
  if (stage.format !== "league") throw new Conflict(`${message} Its rounds are all drawn.`);
  throw new Conflict({
    message,
    forPrograms: "Extend it with POST /stages/{stage}/extension.",
    forPeople: "Extend it instead.",
  });
}

function lastRound(facts: Facts, stage: Stage): number {
  return matchesOf(facts, stage.id).at(-1)?.round ?? 0;
}

function checkRoundIsDue({ stage, seeds, matches }: StageProgress, round: number): void {
  const { rounds, rating_step, rating_scale, arity } = stage.options;
  const size = seeds.slice(0, arity).length;
  const most = roundLimit(stage, seeds.length);
  if (round > most) {
    const reason =
      rounds === undefined
        ? `is all that ${size} entrants can play without more rematches`
        : "is as many as were planned";
    throw new Conflict(
      {
        message: `${stage.name} has ${most} rounds, which ${reason}.`,
        forPrograms: `To go on, PATCH it with rounds: ${round}.`,
        forPeople: "To go on, give it more rounds.",
        remedies: ["edit_stages"],
      },
      {
        nearest: { rounds: round },
      },
    );
  }
  if (seeds.some(({ kind }) => kind === "undecided")) {
    throw new Conflict(`The entrants of ${stage.name} are not all known. Finish the stage before, or fill its lines.`);
  }
  const needsResults = stage.format === "swiss" || Boolean(rating_step || rating_scale);
  const whole = matches.filter(({ match }) => !match.parent_id);
  const pending = needsResults ? whole.filter(({ status }) => ["waiting", "ready", "live"].includes(status)) : [];
  if (!pending[0]) return;
  const others = pending.length > 1 ? ` and ${pending.length - 1} more have` : " has";
  throw new Conflict(
    {
      message: `${pending[0].name}${others} no result. The next round is paired on results, so record them.`,
      reason: "results_missing",
      remedies: ["enter_results"],
    },
    {
      blocking: pending.map(({ match, num, name }) => ({ id: match.id, num, display_name: name })),
    },
  );
}

/** Best seed first, without any who have left. */
function playersFor(facts: Facts, { stage, seeds }: StageProgress, { present, absent = [] }: NewRound): string[] {
  const field = entriesIn(seeds.slice(0, stage.options.arity));
  const [inField, away] = [new Set(field), new Set(entryIdsFor(facts, absent, "absent"))];
  const here = new Set(present ? entryIdsFor(facts, present, "present") : field);
  const stranger = [...here, ...away].find((id) => !inField.has(id));
  if (stranger)
    throw new BadRequest(`${codeOf(facts, stranger)} is not in ${stage.name}. Add it as a late entrant first.`);
  const num = timetableOf(facts).stages.find((each) => each.stage.id === stage.id)?.nextNum ?? 0;
  const canPlay = (id: string): boolean => {
    const entry = facts.entries.require(id);
    return isPlaceable(entry) && isAvailable(entry, num);
  };
  const players = field.filter((id) => here.has(id) && !away.has(id) && canPlay(id));
  if (players.length < 2 && field.length >= 2) {
    const cause = field.filter(canPlay).length < 2 ? "have withdrawn" : "have withdrawn or are sitting out";
    throw new BadRequest(`No round of ${stage.name} can be paired: fewer than two are left. The others ${cause}.`);
  }
  checkEntrants(players.length);
  return players;
}

function matchesFor(draft: Draft, progress: StageProgress, input: NewRound): MatchInput[] {
  const { facts } = draft;
  if (input.matches) {
    if (!input.present && !input.absent) return input.matches;
    throw new BadRequest("Give either matches, or who is present or absent, not both.");
  }
  const players = playersFor(facts, progress, input);
  if (progress.stage.format === "ad-hoc") {
    return Array.from({ length: Math.floor(players.length / 2) }, () => ({ teams: [OPEN, OPEN] }));
  }
  const { pairs, bye } = pairRound(draft, progress, players);
  const matches = pairs.map((pair): MatchInput => ({ teams: pair.map((id) => codeOf(facts, id)) }));
  return bye === null ? matches : [...matches, { teams: [codeOf(facts, bye), { kind: "bye" }] }];
}

/** Unannounced. Gives the round's number. */
function appendRound(draft: Draft, progress: StageProgress, input: NewRound): number {
  const before = draft.facts;
  const { stage } = progress;
  const round = lastRound(before, stage) + 1;
  checkRoundIsDue(progress, round);
  const matches = matchesFor(draft, progress, input).map((match, index) => ({
    name: `Round ${round} match ${index + 1}`,
    ...match,
    round,
  }));
  appendMatches(draft, stage, matches, (index) => `matches[${index}].`);
  checkDraw(before, draft.facts, stage);
  return round;
}

/** A stage that is still waiting for its entrants gets its first round when it is asked for one. */
export function addFirstRound(draft: Draft, id: string): void {
  const progress = requirePaired(draft.facts, id);
  if (progress.seeds.every(({ kind }) => kind !== "undecided")) appendRound(draft, progress, {});
}

export function addRound(draft: Draft, key: string, input: NewRound): number {
  const progress = requirePaired(draft.facts, key);
  const { id, name, options } = progress.stage;
  const round = appendRound(draft, progress, input);
  draft.announce("round.created", `Paired round ${round} of ${name}.`, {
    stage: id,
    round,
    random_seed: options.random_seed,
  });
  return round;
}

export function deleteRound(draft: Draft, key: string, round: number): void {
  const { stage } = requirePaired(draft.facts, key);
  const matches = matchesOf(draft.facts, stage.id).filter((match) => match.round === round);
  if (matches.length === 0) throw new NotFound(`${stage.name} has no round ${round}.`);
  const last = lastRound(draft.facts, stage);
  if (round !== last) throw new Conflict(`Later rounds were paired after round ${round}. Remove round ${last} first.`);
  dropMatches(draft, matches);
  draft.announce("round.deleted", `Removed round ${round} of ${stage.name}.`, { stage: stage.id, round });
}
