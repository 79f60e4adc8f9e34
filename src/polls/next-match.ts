import { appendMatches, matchName, requireMatch } from "../competition/actions/matches.ts";
import { createStage } from "../competition/actions/stages.ts";
import { lowestWinsIn } from "../competition/derive/lowest-wins.ts";
import { unclosedPollsOf } from "../competition/derive/polled.ts";
import { progressOf } from "../competition/derive/progress.ts";
import { rollingOf } from "../competition/derive/rolling.ts";
import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import type { Draft } from "../competition/draft.ts";
import { isPlaceable } from "../competition/facts/entry.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { MAX_ANSWERS } from "../competition/facts/poll.ts";
import type { Stage } from "../competition/facts/stage.ts";
import { codeOf, divisionFor, requireStage } from "../competition/lookup.ts";
import { outrightWinnerOf } from "../competition/settle-polls.ts";
import { nextPairing } from "../draws/rolling.ts";
import { entriesIn } from "../draws/source.ts";
import { Conflict, Refusal } from "../refusal.ts";
import type { Wording } from "../wording.ts";
import { awaitsAnotherTry } from "./lookup.ts";

interface Choice {
  /** The id or slug of the only stage to look in. */
  stage?: string;
  /** A run of the schedule takes up no poll that it has tried already. */
  scheduled_for?: string;
}

export class NothingReady extends Refusal {
  constructor(told: string | Wording) {
    super(409, "Conflict", told);
  }
}

function isFree(facts: Facts, { match, status, seats }: SeatedMatch, { scheduled_for }: Choice): boolean {
  const { length } = status === "ready" ? entriesIn(seats) : [];
  if (length < 2 || length > MAX_ANSWERS || lowestWinsIn(facts, match)) return false;
  const poll = unclosedPollsOf(facts).get(match.id);
  return !poll || (awaitsAnotherTry(poll) && poll.scheduled_for !== scheduled_for);
}

function isIn(facts: Facts, { stage }: Choice): (stageId: string | null) => boolean {
  const wanted = stage === undefined ? undefined : requireStage(facts, stage).id;
  return (stageId) => wanted === undefined || stageId === wanted;
}

function readyMatch(facts: Facts, choice: Choice): SeatedMatch | undefined {
  const isWanted = isIn(facts, choice);
  return progressOf(facts).matches.find((seated) => isWanted(seated.match.stage_id) && isFree(facts, seated, choice));
}

function readyPair(facts: Facts, choice: Choice): { stage: Stage; entries: string[]; round: number } | undefined {
  const isWanted = isIn(facts, choice);
  for (const progress of progressOf(facts).stages.values()) {
    const { stage } = progress;
    const pairing =
      stage.format === "rolling" &&
      !stage.options.lowest_wins &&
      isWanted(stage.id) &&
      nextPairing(rollingOf(facts, progress));
    if (pairing) return { stage, ...pairing };
  }
  return undefined;
}

/** The first poll of a competition with no stage starts a rolling one, in the first division. */
function needsStage({ stages, entries, divisions }: Facts): boolean {
  if (stages.size > 0) return false;
  const field = entries.all.filter((entry) => isPlaceable(entry) && entry.division === divisionFor({ divisions }));
  return field.length > 1;
}

export function canPoll(facts: Facts, scheduled_for: string): boolean {
  return needsStage(facts) || Boolean(readyMatch(facts, { scheduled_for }) ?? readyPair(facts, {}));
}

function whyNothingIsReady(facts: Facts): string | Wording {
  if (facts.stages.size === 0)
    return {
      message: "A poll needs two entries.",
      forPrograms: "Add them with POST /entries or matchdesk import entries.",
      remedies: ["edit_entries"],
    };
  const unclosed = [...unclosedPollsOf(facts).values()].map(({ number }) => number);
  if (unclosed.length > 0) {
    const listed = unclosed.length > 5 ? `${unclosed.slice(0, 5).join(", ")} and others` : unclosed.join(", ");
    return `No match is ready until a poll closes. Waiting for poll ${listed}.`;
  }
  const champion = facts.entries.get(outrightWinnerOf(facts, facts.stages.all.at(-1)?.id ?? "") ?? "");
  if (champion) return `No match is left to poll: ${champion.name} is the champion.`;
  return {
    message: `No match of 2 to ${MAX_ANSWERS} entrants is ready.`,
    forPrograms: "GET /matches shows what each is waiting for.",
  };
}

/** The first match that is ready and has no poll, or else a new one between the next two of a rolling stage. */
export function takeNextMatch(draft: Draft, choice: Choice): SeatedMatch {
  const ready = readyMatch(draft.facts, choice);
  if (ready) return ready;
  if (choice.stage === undefined && needsStage(draft.facts)) createStage(draft, { format: "rolling" });
  const pair = readyPair(draft.facts, choice);
  if (!pair) throw new NothingReady(whyNothingIsReady(draft.facts));

  const teams = pair.entries.map((id) => codeOf(draft.facts, id));
  const [after] = appendMatches(draft, pair.stage, [{ teams, round: pair.round }], () => "");
  if (!after) throw new Error("No match was made of the pair.");
  draft.announce("match.created", `Paired ${teams.join(" and ")} in ${pair.stage.name}.`, { after });
  return requirePollable(draft.facts, after.id);
}

export function requirePollable(facts: Facts, id: string): SeatedMatch {
  const name = matchName(facts, requireMatch(facts, id));
  const poll = unclosedPollsOf(facts).get(id);
  if (poll && poll.status !== "failed") {
    throw new Conflict(`${name} already has poll ${poll.number}. Cancel that first to run it again.`);
  }
  const seated = progressOf(facts).byId.get(id);
  if (seated?.status !== "ready") {
    throw new Conflict(`${name} is ${seated?.status ?? "not in the timetable"}, and only a ready match can be polled.`);
  }
  if (lowestWinsIn(facts, seated.match))
    throw new Conflict(`The lowest score wins ${name}, so a vote cannot decide it.`);
  const { length } = entriesIn(seated.seats);
  if (length >= 2 && length <= MAX_ANSWERS) return seated;
  throw new Conflict(`${name} has ${length} entrants, and a poll takes 2 to ${MAX_ANSWERS}. Enter its result by hand.`);
}
