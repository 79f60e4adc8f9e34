import { isDeepStrictEqual } from "node:util";
import { readReport } from "../draws/report.ts";
import { entriesIn } from "../draws/source.ts";
import { progressOf } from "./derive/progress.ts";
import type { Announcement } from "./event.ts";
import type { Facts } from "./facts/facts.ts";
import type { PointLog } from "./facts/point-log.ts";

/**
 * A log shares the fate of its match's result, and so is protected, swapped and discarded with it. The exception is
 * a result that cut the log short, such as a retirement: clearing that one lets the scoring go on.
 */
function fateOf(original: Facts, facts: Facts, log: PointLog): "kept" | "resumed" | "discarded" {
  const { id, phase } = log;
  const old = original.results.get(id);
  if (!facts.matches.get(id)) return "discarded";
  if (facts.results.get(id) || original.point_logs.get(id) !== log) return "kept";
  const [before, after] = [original, facts].map((each) => progressOf(each).byId.get(id));
  if (!isDeepStrictEqual(entriesIn(before?.seats ?? []), entriesIn(after?.seats ?? []))) return "discarded";
  if (!old || phase === "undone") return "kept";
  const wasCutShort = phase === "playing" && old.outcome !== "in_progress";
  const isStillOn = after?.status !== "skipped" || after.match.sub_match !== null;
  return wasCutShort && isStillOn ? "resumed" : "discarded";
}

/** Keeps point logs in step with their matches, in the very write that changes those. */
export function settleLogs(original: Facts, facts: Facts, now: string): { facts: Facts; consequences: Announcement[] } {
  const fates = facts.point_logs.all.map((log) => ({ id: log.id, fate: fateOf(original, facts, log) }));
  const [discarded = [], resumed = []] = ["discarded", "resumed"].map((kind) =>
    fates.filter(({ fate }) => fate === kind),
  );
  if (discarded.length + resumed.length === 0) return { facts, consequences: [] };

  const results = resumed.map(({ id }) => {
    const entrants = original.results.require(id).lines.map(({ entry }) => entry);
    return { ...original.results.require(id), ...readReport({ outcome: "in_progress" }, entrants), recorded_at: now };
  });
  const consequences = [...discarded, ...resumed].map(({ id, fate }) => ({
    type: `point.${fate}` as const,
    summary: `The point log of ${progressOf(original).byId.get(id)?.name ?? "a match"} was ${fate}.`,
    data: { match: id },
  }));
  return {
    facts: { ...facts, results: facts.results.with(results), point_logs: facts.point_logs.without(discarded) },
    consequences,
  };
}
