import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { entriesIn } from "../draws/source.ts";
import { Conflict } from "../refusal.ts";
import type { Wording } from "../wording.ts";
import { progressOf } from "./derive/progress.ts";
import type { SeatedMatch } from "./derive/stage-progress.ts";
import type { Announcement } from "./event.ts";
import type { Facts } from "./facts/facts.ts";
import type { Result } from "./facts/match.ts";

export const Cascade = z
  .enum(["clear", "swap"])
  .describe("For played matches that the change re-seats: discard their results, or keep each score with its slot.");
export type Cascade = z.infer<typeof Cascade>;

/** A played match that a change would re-seat, or take out of the competition. */
interface Disturbed {
  result: Result;
  before: SeatedMatch;
  after: SeatedMatch | undefined;
}

interface Settlement {
  facts: Facts;
  consequences: Announcement[];
}

const CLEAR_INSTEAD: Wording = { forPrograms: "Use ?cascade=clear instead.", remedies: ["clear_results"] };
const CLEAR: Wording = {
  forPrograms: "Repeat with ?cascade=clear to discard the results.",
  remedies: ["clear_results"],
};
const CLEAR_OR_SWAP: Wording = {
  forPrograms: "Repeat with ?cascade=clear to discard the results, or ?cascade=swap to keep the scores.",
  remedies: ["clear_results", "swap_entrants"],
};

function fitsResult({ seats }: SeatedMatch, { lines }: Result): boolean {
  return isDeepStrictEqual(entriesIn(seats).sort(), lines.map(({ entry }) => entry).sort());
}

function holders({ corners }: SeatedMatch): string[] {
  return corners.map((seat) => (seat.kind === "entry" ? seat.entry : seat.kind));
}

/** In playing order. A result that the action itself wrote or removed is the action's business. */
function disturbedMatches(original: Facts, facts: Facts): Disturbed[] {
  const shown = progressOf(facts).byId;
  return progressOf(original)
    .matches.filter((before) => before.finish && shown.get(before.match.id) !== before)
    .flatMap((before) => {
      const result = original.results.get(before.match.id);
      if (!result || facts.results.get(result.id) !== result) return [];
      const after = shown.get(result.id);
      if (after?.status === "skipped" && before.status !== "skipped") return [{ result, before, after }];
      if (after && isDeepStrictEqual(holders(before), holders(after))) return [];
      // An import can hold a result for entrants who are not in their seats; putting them there harms nothing.
      if (after && !fitsResult(before, result) && fitsResult(after, result)) return [];
      return [{ result, before, after }];
    });
}

/** The played matches that would be re-seated or removed, as they stood. */
export function disturbedBy(original: Facts, facts: Facts): SeatedMatch[] {
  return disturbedMatches(original, facts).map(({ before }) => before);
}

function describe({ before }: Disturbed): { id: string; num: number; display_name: string } {
  return { id: before.match.id, num: before.num, display_name: before.name };
}

function refuse(disturbed: readonly Disturbed[], fate: string, advice: Wording): never {
  const told = disturbed.slice(0, 4).map(({ before }) => before);
  const names = told.map(({ name, arena }) =>
    told.filter((other) => other.name === name).length > 1 ? `${name} in ${arena}` : name,
  );
  const others = disturbed.length > names.length ? ` and ${disturbed.length - names.length} more` : "";
  const verb = disturbed.length > 1 ? "have" : "has";
  const message = `${names.join(", ")}${others} ${verb} been played, and ${fate}.`;
  throw new Conflict(
    { message, reason: "played_matches", ...advice },
    {
      blocking: disturbed.map(describe),
    },
  );
}

/** Clearing one result can unseat the next match, so it goes on until nothing is disturbed. */
function clearDisturbed(original: Facts, initial: Facts): { facts: Facts; cleared: Disturbed[] } {
  let facts = initial;
  let cleared: Disturbed[] = [];
  for (let found = disturbedMatches(original, facts); found.length > 0; found = disturbedMatches(original, facts)) {
    facts = { ...facts, results: facts.results.without(found.map(({ result }) => result)) };
    cleared = [...cleared, ...found];
  }
  return { facts, cleared: cleared.sort((a, b) => a.before.num - b.before.num) };
}

function swapped(disturbed: Disturbed): Result {
  const { result, before, after } = disturbed;
  if (after?.status === "skipped") refuse([disturbed], "would not be needed", CLEAR_INSTEAD);
  const successor = (entry: string): string => {
    const seat = after?.seats[before.seats.findIndex((old) => old.kind === "entry" && old.entry === entry)];
    if (seat?.kind === "entry") return seat.entry;
    return refuse([disturbed], "nobody is known to take one of its places", CLEAR_INSTEAD);
  };
  const lines = result.lines.map((line) => ({ ...line, entry: successor(line.entry) }));
  const next = { ...result, lines, winner: result.winner && successor(result.winner) };
  return after && fitsResult(after, next) ? next : refuse([disturbed], "would gain an entrant", CLEAR_INSTEAD);
}

/** Round by round, because who inherits a later score depends on the swaps before it. */
function swapDisturbed(original: Facts, initial: Facts): Settlement {
  let facts = initial;
  const consequences: Announcement[] = [];
  for (let found = disturbedMatches(original, facts); found[0]; found = disturbedMatches(original, facts)) {
    const { stage_id, round } = found[0].before.match;
    const due = found.filter(({ before: { match } }) => match.stage_id === stage_id && match.round === round);
    const swaps = due.map((disturbed) => ({ disturbed, after: swapped(disturbed) }));
    facts = { ...facts, results: facts.results.with(swaps.map(({ after }) => after)) };
    for (const { disturbed, after } of swaps) {
      const summary = `Kept the scores of ${disturbed.before.name} for its new entrants.`;
      consequences.push({
        type: "result.swapped",
        summary,
        data: { match: after.id, before: disturbed.result, after, cascade: true },
      });
    }
  }
  return { facts, consequences };
}

/** The rule behind every write: a played match keeps its entrants, unless the organiser says what becomes of it. */
export function protectPlayedMatches(original: Facts, facts: Facts, cascade: Cascade | undefined): Settlement {
  const disturbed = disturbedMatches(original, facts);
  if (disturbed.length === 0) return { facts, consequences: [] };

  const dropped = disturbed.filter(({ after }) => !after);
  const squeezedOut = dropped.filter(({ before }) => before.type === "league" && facts.matches.get(before.match.id));
  if (squeezedOut.length > 0)
    refuse(squeezedOut, "would no longer fit in any period. Extend the period first", { remedies: ["edit_periods"] });
  if (cascade === "swap" && dropped.length === 0) return swapDisturbed(original, facts);

  const { facts: without, cleared } = clearDisturbed(original, facts);
  if (cascade !== "clear") {
    if (dropped.length > 0) refuse(cleared, "would be removed or re-seated", CLEAR);
    refuse(cleared, "would be re-seated", CLEAR_OR_SWAP);
  }
  const consequences = cleared.map(({ result, before }) => ({
    type: "result.cleared" as const,
    summary: `Cleared the result of ${before.name}, because its entrants changed.`,
    data: { match: result.id, before: result, cascade: true },
  }));
  return { facts: without, consequences };
}
