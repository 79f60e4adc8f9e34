import { absentQualifier } from "../competition/derive/absent-qualifiers.ts";
import { unclosedPollsOf } from "../competition/derive/polled.ts";
import { qualificationOf } from "../competition/derive/qualification.ts";
import { roundLimit } from "../competition/derive/rounds-due.ts";
import type { SeatedMatch, StageProgress } from "../competition/derive/stage-progress.ts";
import { tieToSettle } from "../competition/derive/ties.ts";
import { formatOf, hasTable } from "../competition/formats.ts";
import type { Scene } from "../competition/views/scene.ts";
import { counted, isOpen, isPlayed, namesOf, playable, type Task } from "./step.ts";

type Need = Omit<Task, "isDone">;

function tieAtCut({ facts }: Scene, { stage, feeder }: StageProgress): Need | undefined {
  const { intake, name } = stage;
  if (!feeder || intake.kind !== "stage" || !intake.qualifiers) return undefined;
  const { tied } = qualificationOf(facts, feeder, intake);
  if (tied.length === 0) return undefined;
  const hint = `${namesOf(facts, tied)} are level in ${feeder.stage.name}, and not all can go on to ${name}.`;
  return hasTable(feeder.stage)
    ? { kind: "order_ties", title: "Order the level teams", hint, stage: feeder.stage.id }
    : { kind: "fill_lines", title: "Choose who goes on", hint };
}

function qualifierGone({ facts, progress }: Scene, own: StageProgress): Need | undefined {
  const hint = absentQualifier(facts, progress, own);
  if (!hint) return undefined;
  return { kind: "fill_lines", title: "Replace a qualifier who has left", hint: `${hint} Or play on without them.` };
}

function levelMatch({ facts, progress }: Scene, matches: readonly SeatedMatch[]): Need | undefined {
  const level = matches.find((seated) => tieToSettle(facts, progress, seated));
  const hint = "It ended level. Play it again, or say who won.";
  return level && { kind: "settle_match", title: `Settle ${level.name}`, hint, match: level.match.id };
}

function poll({ facts }: Scene, own: StageProgress, open: readonly SeatedMatch[], tally: string): Need | undefined {
  const polls = open.flatMap(({ match }) => unclosedPollsOf(facts).get(match.id) ?? []);
  const failed = polls.find(({ status }) => status === "failed");
  if (failed) {
    const hint = "It has failed. Post it again, decide it by hand or cancel it.";
    return { kind: "await_poll", title: `See to poll ${failed.number}`, hint };
  }
  if (polls[0]) {
    const hint = "Its votes decide the match when it ends.";
    return { kind: "await_poll", title: `Wait for poll ${polls[0].number}`, hint };
  }
  if (open.length === 0 && (own.stage.format !== "rolling" || own.finished)) return undefined;
  return { kind: "post_poll", title: "Post the next poll", hint: tally, match: open[0]?.match.id };
}

function nextRound({ stage, seeds, matches, finished }: StageProgress): Need | undefined {
  const last = matches.at(-1)?.match.round ?? 0;
  const isReady = formatOf(stage).isPairedAsItGoes && !finished && seeds.every(({ kind }) => kind !== "undecided");
  if (!isReady || last >= roundLimit(stage, seeds.length) || matches.some(({ status }) => status === "waiting")) {
    return undefined;
  }
  const { rounds } = stage.options;
  const hint = rounds ? `${stage.name} has ${counted(rounds, "round")}.` : `Or end ${stage.name} here.`;
  return { kind: "pair_round", title: `Pair round ${last + 1}`, hint };
}

/** What a stage needs now. For one that is over, or whose turn has not come, that is only to be played. */
export function stageTask(scene: Scene, own: StageProgress, all: readonly SeatedMatch[], isPolled: boolean): Task {
  const { stage, finished, feeder } = own;
  const matches = playable(all);
  const open = matches.filter(isOpen);
  const tally = `${matches.filter(isPlayed).length} of ${counted(matches.length, "match", "matches")} played.`;
  const round = formatOf(stage).isPairedAsItGoes && open[0] ? `round ${open[0].match.round} of ` : "";
  const play: Need = {
    kind: "enter_results",
    title: `Enter the results of ${round}${stage.name}`,
    hint: tally,
    match: open[0]?.match.id,
  };
  const stalled: Need = {
    kind: "fill_lines",
    title: `Complete the draw of ${stage.name}`,
    hint: "No match can be played until its entrants are known.",
  };
  const isWaiting = feeder !== undefined && !feeder.finished && open.length === 0;
  const level = levelMatch(scene, all);
  const need =
    finished || isWaiting
      ? (level ?? play)
      : (tieAtCut(scene, own) ??
        qualifierGone(scene, own) ??
        level ??
        (isPolled ? poll(scene, own, open, tally) : undefined) ??
        (open.length > 0 ? play : (nextRound(own) ?? stalled)));
  return { stage: stage.id, ...need, isDone: finished && !level };
}
