import { isDeepStrictEqual } from "node:util";
import { matchName, requireMatch } from "../competition/actions/matches.ts";
import { type ResultInput, recordResult, requirePlayable } from "../competition/actions/results.ts";
import { sheetFor } from "../competition/derive/score-sheet.ts";
import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import { Draft } from "../competition/draft.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { newId } from "../competition/facts/fields.ts";
import type { Match } from "../competition/facts/match.ts";
import type { ScoreSheet, Submission } from "../competition/facts/score-sheet.ts";
import { entriesIn } from "../draws/source.ts";
import { NotFound } from "../refusal.ts";
import { differencesAmong, isStanding, type Signed, submissionsFor } from "./agreement.ts";
import { readFilling, resultOf, SheetInput } from "./filling.ts";

export function requireSheet(facts: Facts, match: Match): ScoreSheet {
  const sheet = sheetFor(facts, match);
  if (sheet) return sheet;
  throw new NotFound({
    message: `${matchName(facts, match)} has no score sheet.`,
    forPrograms: "Declare one with POST /score-sheets.",
    remedies: ["edit_score_sheets"],
  });
}

/** What was entered for a match's result, if that came from a score sheet. */
export function recordedSheet({ results }: Facts, id: string): SheetInput | undefined {
  const { score_sheet, teams, winner } = results.get(id)?.sheet ?? {};
  return score_sheet === undefined ? undefined : SheetInput.safeParse(winner ? { teams, winner } : { teams }).data;
}

/** Keeps a sheet in place of its official's last one, until another agrees with it. */
function keep(draft: Draft, { match, name }: SeatedMatch, own: Signed, before: Submission | undefined): void {
  const { facts } = draft;
  const lapsed = facts.submissions.all.filter((each) => !isStanding(facts, each));
  const corrects = facts.results.get(match.id)?.recorded_at ?? null;
  const after = {
    ...own,
    id: before?.id ?? newId(),
    position: facts.submissions.nextPosition,
    match: match.id,
    corrects,
  };
  draft.remove("submissions", lapsed);
  draft.put("submissions", after);
  draft.announce("submission.made", `Handed in a score sheet for ${name}.`, { match: match.id, before, after });
}

/**
 * Whether the match already has the very result that these counts come to now. The sheet is tried on a copy, so one that
 * could never be recorded is refused while its official has it in hand.
 */
function isRecorded(draft: Draft, id: string, result: ResultInput): boolean {
  const trial = new Draft(draft.change, draft);
  recordResult(trial, id, result);
  const [standing, tried] = [draft.facts, trial.facts].map((facts) => {
    const { outcome, lines, winner } = facts.results.get(id) ?? {};
    return { outcome, lines, winner, counts: recordedSheet(facts, id) };
  });
  return isDeepStrictEqual(standing, tried);
}

/** Records the result once enough officials have given the same sheet. */
export function submitSheet(draft: Draft, id: string, input: SheetInput): void {
  const { facts, change } = draft;
  const sheet = requireSheet(facts, requireMatch(facts, id));
  const seated = requirePlayable(facts, id);
  const own = { ...readFilling(facts, sheet, entriesIn(seated.seats), input), official: change.actor.name };
  const waiting = submissionsFor(facts, id);
  const earlier = waiting.find(({ official }) => official === own.official);
  const others = waiting.filter((each) => each !== earlier);
  const agreeing = [...others.filter((each) => differencesAmong(facts, sheet, [each, own]).length === 0), own];
  const result = resultOf(
    facts,
    sheet,
    own,
    agreeing.map(({ official }) => official),
  );

  if (agreeing.length >= sheet.officials) {
    draft.remove("submissions", waiting);
    recordResult(draft, id, result);
    if (agreeing.length > 1) draft.agreed.add(id);
  } else if (!isRecorded(draft, id, result) || others.length > 0) {
    keep(draft, seated, own, earlier);
  } else if (earlier) {
    withdrawSheet(draft, id);
  }
}

export function withdrawSheet(draft: Draft, id: string): void {
  const { facts, change } = draft;
  const name = matchName(facts, requireMatch(facts, id));
  const before = submissionsFor(facts, id).find(({ official }) => official === change.actor.name);
  if (!before) throw new NotFound(`No score sheet of yours is waiting for ${name}.`);
  draft.remove("submissions", before);
  draft.announce("submission.withdrawn", `Withdrew a score sheet for ${name}.`, { match: id, before });
}
