import { isDeepStrictEqual } from "node:util";
import type { Draft } from "../../competition/draft.ts";
import { derivedId } from "../../competition/facts/fields.ts";
import { type Match, newMatch, type Result } from "../../competition/facts/match.ts";
import { resultOfSides } from "../../competition/sides.ts";
import { MAX_MATCHES } from "../../draws/limits.ts";
import type { Source } from "../../draws/source.ts";
import { BadRequest } from "../../refusal.ts";
import { compareMatchNumbers, matchNumberText } from "../../scouting/match-number.ts";
import { ALLIANCES } from "../../scouting/position.ts";
import { isScouted, scoreMatch, scoutedFields } from "../../scouting/scouted-match.ts";
import type { Oddities } from "../oddities.ts";
import { numberOf, type TbaMatch } from "./read.ts";

/** Entry ids, by team key. */
type Entered = ReadonlyMap<string, string>;

function slotsOf(given: TbaMatch, entered: Entered, oddities: Oddities): Source[] {
  const lineUps = ALLIANCES.map((alliance) => given.alliances[alliance].team_keys);
  const length = Math.max(...lineUps.map((keys) => keys.length));
  const seated = new Set<string>();
  return lineUps.flatMap((keys) =>
    Array.from({ length }, (_, index): Source => {
      const entry = entered.get(keys[index] ?? "");
      if (entry === undefined) return { kind: "empty" };
      if (!seated.has(entry)) {
        seated.add(entry);
        return { kind: "entry", entry };
      }
      oddities.note(
        "matches that list a team twice, with its second place left empty",
        matchNumberText(numberOf(given)),
      );
      return { kind: "empty" };
    }),
  );
}

function keysIn({ alliances }: TbaMatch, list: "dq_team_keys" | "surrogate_team_keys"): string[] {
  return ALLIANCES.flatMap((alliance) => alliances[alliance][list] ?? []);
}

function attributesOf(given: TbaMatch): Match["attributes"] {
  const surrogates = keysIn(given, "surrogate_team_keys");
  const { score_breakdown } = given;
  return { ...(surrogates.length > 0 && { surrogates }), ...(score_breakdown && { score_breakdown }) };
}

/** An unplayed match has -1 or null. A score that somebody has entered here outlasts a file from before the match. */
function resultOf({ facts, now }: Draft, match: Match, given: TbaMatch, entered: Entered): Result | undefined {
  const stored = facts.results.get(match.id);
  const [red = -1, blue = -1] = ALLIANCES.map((alliance) => given.alliances[alliance].score ?? -1);
  const scores = red < 0 || blue < 0 ? stored?.side_scores : { red, blue };
  if (!scores) return undefined;
  const result = resultOfSides(match, scores, now);
  const out = keysIn(given, "dq_team_keys").map((key) => entered.get(key));
  const lines = result.lines.map((line) => ({ ...line, disqualified: out.includes(line.entry) }));
  return isDeepStrictEqual([stored?.lines, stored?.side_scores], [lines, scores]) ? stored : { ...result, lines };
}

/** Adds or updates matches by number, so that a match that scouts have made keeps its id and its records. */
export function bringInMatches(draft: Draft, listed: readonly TbaMatch[], entered: Entered, oddities: Oddities): void {
  const { facts, now } = draft;
  const stored = new Map(facts.matches.all.filter(isScouted).map((match) => [match.key, match]));
  const latest = new Map(listed.map((given) => [matchNumberText(numberOf(given)), given]));
  const sorted = [...latest].sort(([, a], [, b]) => compareMatchNumbers(numberOf(a), numberOf(b)));
  const made = sorted.map(([key, given], index) => {
    const id = derivedId(facts.competition.id, "tba", key);
    const before = stored.get(key) ?? facts.matches.get(id);
    const place = { id, position: facts.matches.nextPosition + index, created_at: now };
    const base = before ?? newMatch({ ...place, ...scoutedFields(id, numberOf(given)) });
    const start_time = given.time
      ? new Date(given.time * 1000).toISOString().replace(".000Z", "+00:00")
      : base.start_time;
    const attributes = { ...base.attributes, ...attributesOf(given) };
    const match = { ...base, slots: slotsOf(given, entered, oddities), start_time, attributes };
    return { given, match, isChanged: !isDeepStrictEqual(match, before) };
  });

  const changed = made.flatMap(({ match, isChanged }) => (isChanged ? { ...match, updated_at: now } : []));
  draft.put("matches", changed);
  if (draft.facts.matches.size > MAX_MATCHES)
    throw new BadRequest(`A competition holds at most ${MAX_MATCHES} matches.`);
  if (changed.length > 0) {
    const summary = `Imported ${changed.length} of The Blue Alliance's matches.`;
    draft.announce("competition.imported", summary, { source: `tba:${listed[0]?.event_key}` });
  }
  for (const { given, match } of made) {
    const result = resultOf(draft, match, given, entered);
    if (result && result !== facts.results.get(match.id)) scoreMatch(draft, match, result);
  }
}
