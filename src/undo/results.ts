import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { matchName } from "../competition/actions/matches.ts";
import { progressOf } from "../competition/derive/progress.ts";
import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import type { Draft } from "../competition/draft.ts";
import { type LoggedEvent, readEvents } from "../competition/event.ts";
import type { Facts } from "../competition/facts/facts.ts";
import { Id } from "../competition/facts/fields.ts";
import { Result } from "../competition/facts/match.ts";
import { redrawStages } from "../competition/redraw.ts";
import { disturbedBy } from "../competition/settle.ts";
import { entriesIn } from "../draws/source.ts";
import { Conflict } from "../refusal.ts";
import type { Database } from "../store/store.ts";
import { refuseFor } from "./dependants.ts";

const ResultChange = z.object({ match: Id, before: Result.optional(), after: Result.optional() });
type ResultChange = z.infer<typeof ResultChange>;

const EVENTS_PER_READ = 200;

/** Compared as the log holds them, where a key with no value is left out. */
function isSame(a: Result | undefined, b: Result | undefined): boolean {
  const [first, second] = [a, b].map((result) => JSON.parse(JSON.stringify(result ?? null)));
  return isDeepStrictEqual(first, second);
}

function stands({ matches, results }: Facts, { match, after }: ResultChange): boolean {
  return matches.get(match) !== undefined && isSame(results.get(match), after);
}

/** A result that was cleared or swapped by a cascade comes back with the change that caused it. */
export function isResultUndoable(facts: Facts, { data }: LoggedEvent): boolean {
  const change = ResultChange.safeParse(data).data;
  return change !== undefined && !data.cascade && stands(facts, change);
}

/** A cascade is logged directly after its cause. */
async function cascadeAfter(db: Database, { id, competition_id }: LoggedEvent): Promise<LoggedEvent[]> {
  const where = { competition_id, id: { gt: id } };
  const cascade: LoggedEvent[] = [];
  for (;;) {
    const next = await readEvents(db, { where, orderBy: { id: "asc" }, skip: cascade.length, take: EVENTS_PER_READ });
    const end = next.findIndex(({ data }) => !data.cascade);
    cascade.push(...(end < 0 ? next : next.slice(0, end)));
    if (end >= 0 || next.length < EVENTS_PER_READ) return cascade;
  }
}

/** A result that follows from a point log must stay in step with it. */
function checkNotFromPoints(facts: Facts, { match, before, after }: ResultChange): void {
  const { phase = "undone" } = facts.point_logs.get(match) ?? {};
  const endedByPoint = phase === "finished" && before?.outcome === "in_progress";
  if (phase === "undone" || (before && !endedByPoint && after?.outcome !== "in_progress")) return;
  const name = matchName(facts, facts.matches.require(match));
  throw new Conflict(`${name} is scored point by point. Undo its last point on the umpire's pad instead.`);
}

function entrantsOf(seated: SeatedMatch | undefined): string[] {
  return entriesIn(seated?.seats ?? []).sort();
}

/** Later matches that have begun with entrants who would change, and Swiss rounds that were paired on the result. */
function dependantsOf(facts: Facts, undone: Facts, { match: id }: ResultChange, since: string): SeatedMatch[] {
  const { matches } = progressOf(facts);
  const { byId } = progressOf(undone);
  const { stage_id, round } = facts.matches.require(id);
  const isSwiss = facts.stages.get(stage_id ?? "")?.format === "swiss";
  const played = new Set(disturbedBy(facts, undone));
  return matches.filter((seated) => {
    const { match, status } = seated;
    const isReseated = status === "live" && !isDeepStrictEqual(entrantsOf(seated), entrantsOf(byId.get(match.id)));
    const isPairedOnIt = isSwiss && match.stage_id === stage_id && match.round > round && match.created_at >= since;
    return played.has(seated) || isReseated || (isPairedOnIt && !match.parent_id);
  });
}

function checkFits(undone: Facts, { match, before }: ResultChange): void {
  const seated = progressOf(undone).byId.get(match);
  if (!before || !seated) return;
  const isNeeded = seated.status !== "skipped" || seated.match.sub_match !== null;
  if (isNeeded && isDeepStrictEqual(entrantsOf(seated), before.lines.map(({ entry }) => entry).sort())) return;
  throw new Conflict(`The earlier result of ${seated.name} no longer fits it, because the draw has changed since.`);
}

/** Puts back a match's result as it was, with every result that the change cleared or swapped. */
export async function undoResult(draft: Draft, event: LoggedEvent): Promise<void> {
  const { facts } = draft;
  if (event.data.cascade) throw new Conflict("That followed from the change just before it. Undo that one instead.");
  const own = ResultChange.parse(event.data);
  const cascade = (await cascadeAfter(draft.change.db, event)).map(({ data }) => ResultChange.parse(data));
  const changes = [own, ...cascade];
  if (changes.some(({ match }) => !facts.matches.get(match))) {
    throw new Conflict("That cannot be undone, because a match that it changed has been removed since.");
  }
  const { byId } = progressOf(facts);
  const overtaken = changes.filter((change) => !stands(facts, change));
  if (overtaken.length > 0) {
    const matches = overtaken.flatMap(({ match }) => byId.get(match) ?? []);
    refuseFor(matches, (names) => `there has been a later change to the result of ${names}. Undo that first`);
  }
  checkNotFromPoints(facts, own);

  draft.remove(
    "results",
    changes.flatMap(({ before, after }) => (before ? [] : (after ?? []))),
  );
  draft.put(
    "results",
    changes.flatMap(({ before }) => before ?? []),
  );
  const undone = redrawStages(draft.facts, draft.now);
  const dependants = dependantsOf(facts, undone, own, event.at);
  if (dependants.length > 0) refuseFor(dependants, (names) => `it decided who plays in ${names}. Take that back first`);
  for (const change of changes) checkFits(undone, change);

  for (const change of changes) {
    const { match, before: after, after: before } = change;
    const name = matchName(facts, facts.matches.require(match));
    const data = { match, before, after, undoes: event.id, ...(change !== own && { cascade: true }) };
    if (after) draft.announce("result.recorded", `Put back the earlier result of ${name}.`, data);
    else draft.announce("result.cleared", `Undid the result of ${name}.`, data);
  }
}
