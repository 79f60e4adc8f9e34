import type { z } from "zod";
import { MAX_MATCHES } from "../../draws/limits.ts";
import { BadRequest, Conflict, NotFound } from "../../refusal.ts";
import { listFields } from "../../wording.ts";
import { progressOf } from "../derive/progress.ts";
import { partsOf } from "../derive/series.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import { whyPointsUncounted } from "../derive/table-rules.ts";
import type { Draft } from "../draft.ts";
import type { Facts } from "../facts/facts.ts";
import { Name, newId } from "../facts/fields.ts";
import { type Match, newMatch } from "../facts/match.ts";
import type { Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { findStage } from "../lookup.ts";
import { relabelledGames } from "../series-games.ts";
import { checkDraw } from "./check-draw.ts";
import { MatchInput, type MatchPatch, withFields } from "./match-input.ts";
import { checkPlacement, movedParts } from "./match-placement.ts";

export const NewMatch = MatchInput.extend({ stage: Name.describe("The id or slug of a league or custom stage.") }).meta(
  {
    example: { stage: "league", teams: ["ASH", "BAY", null, "CAM"] },
  },
);

export function requireMatch(facts: Facts, id: string): Match {
  const match = facts.matches.get(id);
  if (!match)
    throw new NotFound({
      message: `There is no match with the id ${id}.`,
      forPrograms: "GET /matches gives each match's id.",
    });
  return match;
}

export function matchName(facts: Facts, match: Match): string {
  return progressOf(facts).byId.get(match.id)?.name ?? `match ${match.key}`;
}

function siblingsIn(matches: readonly Match[]): Map<string, Match> {
  return new Map(matches.flatMap((match) => [match.key, match.id].map((name) => [name, match] as const)));
}

function roundAfterFeeders({ slots }: Match, siblings: ReadonlyMap<string, Match>, otherwise: number): number {
  const rounds = slots.flatMap((source) => (source.kind === "place" ? (siblings.get(source.match)?.round ?? []) : []));
  return Math.max(otherwise, ...rounds.map((round) => round + 1));
}

function noteUncountedWorth({ facts, change }: Draft, matches: readonly Match[]): void {
  const priced = matches.find(({ worth }) => Object.keys(worth).length > 0);
  const uncounted = priced && whyPointsUncounted(facts, priced);
  if (uncounted) change.notices.push(uncounted);
}

/** Puts listed matches at the end of a stage, unchecked and unannounced. */
export function appendMatches(
  draft: Draft,
  stage: Stage,
  inputs: readonly MatchInput[],
  prefixOf: (index: number) => string,
): Match[] {
  const { facts } = draft;
  if (facts.matches.size + inputs.length > MAX_MATCHES) {
    throw new BadRequest(`A competition holds at most ${MAX_MATCHES} matches.`);
  }
  const existing = matchesOf(facts, stage.id).filter(({ parent_id }) => !parent_id);
  const siblings = siblingsIn(existing);
  let round = existing.at(-1)?.round ?? 1;
  let number = existing.length;

  const matches = inputs.map((input, index) => {
    do number++;
    while (siblings.has(String(number)));
    const position = facts.matches.nextPosition + index;
    const blank = newMatch({ id: newId(), stage_id: stage.id, key: String(number), position, created_at: draft.now });
    const given = withFields(blank, input, { facts, siblings, prefix: prefixOf(index) });
    round = input.round ?? roundAfterFeeders(given, siblings, round);
    const match = { ...given, round };
    siblings.set(match.key, match).set(match.id, match);
    return match;
  });
  draft.put("matches", matches);
  noteUncountedWorth(draft, matches);
  return matches;
}

function checkIsListed(stage: Stage | undefined, what: string): void {
  if (stage && formatOf(stage).draw) {
    throw new Conflict(
      `${stage.name} is drawn by its format, so ${what}. Use a custom stage to list matches yourself.`,
    );
  }
}

function checkIsWhole(match: Match, what: string): void {
  if (match.sub_match) throw new Conflict(`${match.name} is part of a team tie, so ${what}. Change the tie instead.`);
  if (match.parent_id)
    throw new Conflict(`${match.name} is a game of a series, so ${what}. Change the series instead.`);
}

export function addMatch(draft: Draft, { stage: key, ...input }: z.infer<typeof NewMatch>): Match {
  const before = draft.facts;
  const stage = findStage(before, key);
  if (!stage)
    throw new BadRequest({ message: `stage: there is no stage ${key}.`, forPrograms: "GET /stages lists them." });
  checkIsListed(stage, "no match can be added");
  const [after] = appendMatches(draft, stage, [input], () => "");
  if (!after) throw new Error("No match was made of the input.");
  checkDraw(before, draft.facts, stage);
  draft.announce("match.created", `Added ${matchName(draft.facts, after)}.`, { after });
  return after;
}

export function changeMatch(draft: Draft, id: string, patch: MatchPatch): Match {
  const { facts } = draft;
  const before = requireMatch(facts, id);
  const stage = facts.stages.get(before.stage_id ?? "");
  const reshapes = patch.teams !== undefined || patch.round !== undefined || patch.key !== undefined;
  if (reshapes && before.kind !== "regular")
    throw new Conflict(`The teams, round and key of a ${before.kind} are fixed.`);
  const relabels = patch.name !== undefined || (patch.bracket !== undefined && patch.bracket !== before.bracket);
  if (before.sub_match && (reshapes || relabels))
    checkIsWhole(before, "its name, bracket, teams, round and key follow the tie's");
  if (reshapes) checkIsListed(stage, "a match's teams, round and key are fixed");
  if (reshapes) checkIsWhole(before, "its teams, round and key follow those of the series");

  const siblings = siblingsIn(matchesOf(facts, before.stage_id));
  const after = { ...withFields(before, patch, { facts, siblings, prefix: "" }), updated_at: draft.now };
  checkPlacement(facts, before, after);
  draft.put("matches", [after, ...relabelledGames(facts, before, after)]);
  draft.put("matches", movedParts(draft.facts, before, after));
  if (stage) checkDraw(facts, draft.facts, stage);
  if ((patch.weight ?? patch.points ?? patch.points_by_finish ?? null) !== null) noteUncountedWorth(draft, [after]);
  draft.announce("match.changed", `Changed ${matchName(facts, before)}: ${listFields(Object.keys(patch))}.`, {
    before,
    after,
  });
  return after;
}

/** Gives several matches of a stage the same rules. Unannounced. */
export function changeMatches(draft: Draft, ids: readonly string[], rules: Pick<MatchPatch, "best_of">): void {
  const context = { facts: draft.facts, siblings: new Map<string, Match>(), prefix: "" };
  const changed = ids.map((id) => withFields(requireMatch(draft.facts, id), rules, context));
  draft.put(
    "matches",
    changed.map((match) => ({ ...match, updated_at: draft.now })),
  );
}

/** Removes matches that have no result, or with `cascade=clear` clears the results first. Unannounced. */
export function dropMatches(draft: Draft, matches: readonly Match[]): void {
  const { facts } = draft;
  const played = matches.flatMap((match) => {
    const result = facts.results.get(match.id);
    return result ? [{ result, id: match.id, display_name: matchName(facts, match) }] : [];
  });
  if (played[0] && draft.cascade !== "clear") {
    const others = played.length > 1 ? `, as have ${played.length - 1} more` : "";
    throw new Conflict(
      {
        message: `${played[0].display_name} has a result${others}.`,
        forPrograms: "Repeat with ?cascade=clear to discard it.",
        reason: "played_matches",
        remedies: ["clear_results"],
      },
      {
        blocking: played.map(({ id, display_name }) => ({ id, display_name })),
      },
    );
  }
  for (const { result, id, display_name } of played) {
    draft.announce("result.cleared", `Cleared the result of ${display_name}.`, { match: id, before: result });
  }
  draft.remove(
    "results",
    played.map(({ result }) => result),
  );
  draft.remove("matches", matches);
}

export function deleteMatch(draft: Draft, id: string): void {
  const { facts } = draft;
  const before = requireMatch(facts, id);
  checkIsWhole(before, "it cannot be deleted");
  if (before.kind === "regular") checkIsListed(facts.stages.get(before.stage_id ?? ""), "no match can be deleted");
  const fed = facts.matches.all.find(({ slots }) =>
    slots.some((source) => source.kind === "place" && source.match === id),
  );
  if (fed) throw new Conflict(`${matchName(facts, fed)} takes its teams from this match. Change or delete it first.`);
  dropMatches(draft, [before, ...partsOf(facts, id)]);
  draft.announce("match.deleted", `Deleted ${matchName(facts, before)}.`, { before });
}
