import { matchName, requireMatch } from "../competition/actions/matches.ts";
import { clearResult } from "../competition/actions/results.ts";
import { scoringOf } from "../competition/derive/match-rules.ts";
import type { Draft } from "../competition/draft.ts";
import { layRules } from "../competition/facts/match-rules.ts";
import { BadRequest, Conflict, NotFound, Refusal } from "../refusal.ts";
import { endsGame, Labels, type LogEntry, MAX_LOG_ENTRIES, replay, type Step, scoreAfter } from "../scoring/replay.ts";
import { type Rules, rulesFrom, type Scoring } from "../scoring/rules.ts";
import { term, worded } from "../wording.ts";
import { type EntryPatch, type NewEntry, withFields } from "./input.ts";
import { type Log, writeLog } from "./log.ts";
import { checkIsOpen, commit, isOverruled, openTurn, type Turn } from "./scoring-turn.ts";

/** Replays a log in which the entry at `changed` is new. Up to a hard boundary, later ones may be impossible. */
function checkedReplay(rules: Rules, entries: readonly LogEntry[], changed: number): Step[] {
  const steps = replay(rules, entries);
  const own = steps[changed]?.fault;
  if (own) throw own;
  checkRest(steps, changed);
  return steps;
}

function checkRest(steps: readonly Step[], from: number): void {
  const boundary = steps.findLastIndex(({ entry }) => entry.fixed);
  const index = steps.findIndex(({ fault }, at) => fault && at >= from && at > boundary);
  const fault = steps[index]?.fault;
  if (!fault) return;
  const why =
    fault instanceof Conflict ? "it would come after the end of the match." : term(fault.message, fault.plain);
  const advice = "Undo back to it, or set a hard boundary first.";
  throw new Refusal(409, "Conflict", worded`That makes entry ${index + 1} impossible: ${why} ${advice}`, {
    entry: index + 1,
  });
}

function withBoundary(rules: Rules, entry: LogEntry, step: Step | undefined, boundary: boolean | undefined): LogEntry {
  if (boundary === undefined || !step) return entry;
  const { fixed: _, ...free } = entry;
  if (!boundary) return free;
  if (endsGame(rules, step)) return { ...entry, fixed: step.after };
  throw new BadRequest(`boundary: a hard boundary goes at the end of a game or ${rules.unit}, and this ends neither.`);
}

function describe(entry: LogEntry, teams: readonly string[]): string {
  if (entry.kind === "point") return `Point to ${teams[entry.winner]}`;
  if (entry.kind === "game") return `Game to ${teams[entry.winner]}`;
  return { set: "Added a set", end_period: "Ended a period", start: "Began scoring" }[entry.kind];
}

async function openForScoring(draft: Draft, id: string): Promise<Turn> {
  const turn = await openTurn(draft, id);
  checkIsOpen(turn);
  return turn;
}

export async function addEntry(draft: Draft, id: string, input: NewEntry): Promise<Log> {
  const { kind = "point", boundary, ...fields } = input;
  const turn = await openForScoring(draft, id);
  const { rules, teams, log } = turn;
  if (log.entries.length >= MAX_LOG_ENTRIES) {
    throw new Conflict(`A log holds at most ${MAX_LOG_ENTRIES} entries. Enter the result by hand.`);
  }
  const entry = withFields({ kind, time: draft.now }, fields, teams);
  const steps = checkedReplay(rules, [...log.entries, entry], log.entries.length);
  const entries = [...log.entries, withBoundary(rules, entry, steps.at(-1), boundary)];
  return commit(turn, { entries, undone: [] }, scoreAfter(steps), ["scored", describe(entry, teams)]);
}

/** Moves the end of the log back, or forward again if `by` is positive. */
export async function moveEnd(draft: Draft, id: string, by: number): Promise<Log> {
  const turn = await openForScoring(draft, id);
  const { entries, undone } = turn.log;
  const [verb, available] = by < 0 ? ["undo", entries.length] : ["redo", undone.length];
  if (Math.abs(by) > available) {
    throw new Conflict(available === 0 ? `There is nothing to ${verb}.` : `There are only ${available} to ${verb}.`);
  }
  const [all, end] = [[...entries, ...undone], entries.length + by];
  const log = { entries: all.slice(0, end), undone: all.slice(end) };
  const steps = replay(turn.rules, log.entries);
  if (by > 0) checkRest(steps, entries.length);
  return commit(turn, log, scoreAfter(steps), by < 0 ? ["undone", `Undid ${-by}`] : ["redone", `Redid ${by}`]);
}

function requireEntry({ log, seated }: Turn, number: number): LogEntry {
  const entry = log.entries[number - 1];
  if (!entry) throw new NotFound(`The log of ${seated.name} has ${log.entries.length} entries, so none is ${number}.`);
  return entry;
}

/** Labels change no score, so they can be edited even when a result from elsewhere has closed the log. */
async function relabel({ draft, seated, log }: Turn, number: number, entry: LogEntry): Promise<Log> {
  const { id } = seated.match;
  const edited = { entries: log.entries.with(number - 1, entry), undone: [] };
  draft.announce("point.edited", `Relabelled entry ${number} in ${seated.name}.`, { match: id, entry: number });
  await writeLog(draft.change.db, id, edited);
  return edited;
}

export async function editEntry(draft: Draft, id: string, number: number, patch: EntryPatch): Promise<Log> {
  const { boundary, ...fields } = patch;
  const turn = await openTurn(draft, id);
  const { rules, teams, log } = turn;
  const entry = withFields(requireEntry(turn, number), fields, teams);
  if (Object.keys(patch).every((field) => field in Labels.shape)) return relabel(turn, number, entry);

  checkIsOpen(turn);
  const step = replay(rules, [...log.entries.slice(0, number - 1), entry]).at(-1);
  const entries = log.entries.with(number - 1, withBoundary(rules, entry, step, boundary));
  const steps = checkedReplay(rules, entries, number - 1);
  return commit(turn, { entries, undone: [] }, scoreAfter(steps), ["edited", `Edited entry ${number}`]);
}

export async function removeEntry(draft: Draft, id: string, number: number): Promise<Log> {
  const turn = await openForScoring(draft, id);
  requireEntry(turn, number);
  const entries = turn.log.entries.toSpliced(number - 1, 1);
  const steps = replay(turn.rules, entries);
  checkRest(steps, number - 1);
  return commit(turn, { entries, undone: [] }, scoreAfter(steps), ["edited", `Removed entry ${number}`]);
}

/** Sets the match's own rules, and replays whatever has been scored under them. */
export async function changeScoring(draft: Draft, id: string, scoring: Scoring): Promise<Log> {
  const turn = await openForScoring(draft, id);
  const { seated, log } = turn;
  const own = layRules(seated.match.rules, { match_format: turn.rules.code }, scoring);
  const match = { ...seated.match, rules: own, updated_at: draft.now };
  const rules = rulesFrom(scoringOf({ ...draft.facts, point_logs: draft.facts.point_logs.without([match]) }, match));
  if (log.entries.some(({ fixed }) => fixed)) throw new Conflict("A hard boundary fixes the score. Lift it first.");
  const steps = replay(rules, log.entries);
  checkRest(steps, 0);
  draft.put("matches", match);
  draft.announce("match.changed", `Changed the scoring of ${seated.name}.`, { before: seated.match, after: match });
  if (log.entries.length === 0) return log;
  return commit({ ...turn, rules }, log, scoreAfter(steps), ["edited", `Changed the format to ${rules.code}`]);
}

/** Its result goes too, unless that came from elsewhere. */
export async function discardLog(draft: Draft, id: string): Promise<void> {
  const name = matchName(draft.facts, requireMatch(draft.facts, id));
  if (!draft.facts.point_logs.get(id)) throw new NotFound(`${name} has not been scored point by point.`);
  const { seated, rules, log } = await openTurn(draft, id);
  const isOwn = seated.automatic || !isOverruled(seated, rules, scoreAfter(replay(rules, log.entries)));
  draft.remove("point_logs", { id });
  draft.announce("point.discarded", `Discarded the point log of ${name}.`, { match: id });
  if (isOwn && draft.facts.results.get(id)) clearResult(draft, id);
}
