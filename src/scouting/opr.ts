import { z } from "zod";
import type { SeatedMatch } from "../competition/derive/stage-progress.ts";
import { sidesOf } from "../competition/sides.ts";
import type { Scene } from "../competition/views/scene.ts";
import { entriesIn } from "../draws/source.ts";
import { groupBy } from "../group-by.ts";
import { rankBy } from "../order.ts";
import { determinedBy, leastSquares } from "./least-squares.ts";
import { matchNumberText, numberOfMatch } from "./match-number.ts";
import { readPosition } from "./position.ts";
import type { ScoutRecord } from "./records.ts";
import { tidy } from "./statistics.ts";
import { playingOrder } from "./summary.ts";

export const OprScope = z
  .enum(["qualification", "all"])
  .describe("qualification, the default, as The Blue Alliance does; all adds the playoffs. Practice never counts.");
type OprScope = z.infer<typeof OprScope>;

export const Rating = z
  .object({
    rank: z.int(),
    code: z.string(),
    name: z.string(),
    matches: z.int(),
    opr: z.number().describe("Offensive power rating: its least-squares share of its alliances' scores."),
    dpr: z.number().describe("The same for its opponents' scores."),
    ccwm: z.number().describe("Its share of the winning margin: opr less dpr."),
    determined: z.boolean().describe("False while too few matches have been played to tell it from its partners."),
  })
  .meta({ id: "PowerRating" });
export type Rating = z.infer<typeof Rating>;

interface Ratings {
  ratings: Rating[];
  alliances: number;
  incomplete: number;
}

interface Alliance {
  entries: string[];
  score: number;
  conceded: number;
  /** The match has no line-up, so the records' positions stand in for one. */
  scouted: boolean;
}

/** A replay takes the place of the match that it repeats. */
function countedMatches(scene: Scene, scope: OprScope): SeatedMatch[] {
  const latest = new Map<string, SeatedMatch>();
  for (const seated of playingOrder(scene)) {
    const number = numberOfMatch(seated.match);
    const isPlayoff = number ? number.type !== "qualification" : seated.type !== "league";
    if (seated.status !== "done" || number?.type === "practice" || (isPlayoff && scope !== "all")) continue;
    latest.set(number ? matchNumberText({ ...number, replay_number: undefined }) : seated.match.id, seated);
  }
  return [...latest.values()];
}

/** Where scouts disagree about a position, the latest record stands. */
function scoutedLineUp(records: readonly ScoutRecord[], alliance: string): string[] {
  const own = records.filter(({ position }) => readPosition(position)?.alliance === alliance);
  return [...new Set(new Map(own.map(({ position, entry_id }) => [position, entry_id])).values())];
}

/** In a match without sides, each entrant is an alliance of one. */
function alliancesIn({ facts }: Scene, seated: SeatedMatch, records: readonly ScoutRecord[]): Alliance[] {
  const scouted = entriesIn(seated.seats).length === 0;
  const named = sidesOf(facts, seated).map(({ name, seats, score }) => ({
    entries: scouted ? scoutedLineUp(records, name) : entriesIn(seats),
    score,
  }));
  const lines = facts.results.get(seated.match.id)?.lines ?? [];
  const sides = named.length > 0 ? named : lines.map(({ entry, score }) => ({ entries: [entry], score }));
  const total = sides.reduce((sum, { score }) => sum + (score ?? 0), 0);
  return sides.flatMap(({ entries, score }) =>
    score === null ? [] : { entries, score, conceded: (total - score) / Math.max(1, sides.length - 1), scouted },
  );
}

/** Best first. A half-scouted alliance is left out, because its whole score would go to too few teams. */
export function ratingsOf(scene: Scene, records: readonly ScoutRecord[], scope: OprScope = "qualification"): Ratings {
  const byMatch = groupBy(records, ({ match_id }) => match_id);
  const all = countedMatches(scene, scope).flatMap((each) =>
    alliancesIn(scene, each, byMatch.get(each.match.id) ?? []),
  );
  const fullSize = all.reduce((most, { entries }) => Math.max(most, entries.length), 1);
  const alliances = all.filter(({ entries, scouted }) => entries.length >= (scouted ? fullSize : 1));

  const appearances = groupBy(
    alliances.flatMap(({ entries }) => entries),
    (id) => id,
  );
  const entries = scene.facts.entries.all.filter(({ id }) => appearances.has(id));
  const indexOf = new Map(entries.map(({ id }, index) => [id, index]));
  const equations = alliances.map((alliance) => alliance.entries.flatMap((id) => indexOf.get(id) ?? []));
  const fit = (total: "score" | "conceded"): number[] =>
    leastSquares(
      equations,
      alliances.map((alliance) => alliance[total]),
      entries.length,
    );
  const [offence, defence, determined] = [fit("score"), fit("conceded"), determinedBy(equations, entries.length)];

  const unranked = entries.map(({ id, code, name }, index) => {
    const [opr = 0, dpr = 0] = [offence[index], defence[index]];
    const figures = { opr: tidy(opr), dpr: tidy(dpr), ccwm: tidy(opr - dpr), determined: determined[index] ?? false };
    return { code, name, matches: appearances.get(id)?.length ?? 0, ...figures };
  });
  const ratings = rankBy(unranked, (a, b) => b.opr - a.opr).map(({ item, rank }) => ({ rank, ...item }));
  return { ratings, alliances: alliances.length, incomplete: all.length - alliances.length };
}
