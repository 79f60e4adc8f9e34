import { z } from "zod";
import { finishesIn } from "../../draws/play.ts";
import { entriesIn } from "../../draws/source.ts";
import { meetingsIn } from "../../draws/tally.ts";
import type { Facts } from "../facts/facts.ts";
import type { StageProgress } from "./stage-progress.ts";
import { standingsOf } from "./standings.ts";

/** With none of these, the losers of the first round may join a voluntary consolation. */
export const ConsolationTerms = z
  .object({
    last_round: z.int().min(1).describe("Went out in this round or before."),
    max_wins: z.int().min(0).describe("Won no more matches than this on court."),
    max_matches: z.int().min(0).describe("Played no more matches than this."),
    unplayed: z.boolean().describe("Admits those who never played a match."),
  })
  .partial();
export type ConsolationTerms = z.infer<typeof ConsolationTerms>;

/** Who is out of a knockout, still at the event, and within the terms; best seed first. */
export function eligibleForConsolation(facts: Facts, progress: StageProgress, terms: ConsolationTerms): string[] {
  const { max_wins = Infinity, max_matches = Infinity, unplayed = false } = terms;
  const { last_round = Math.min(max_wins, max_matches) < Infinity ? Infinity : 1 } = terms;
  const matches = progress.matches.map(({ match }) => match);
  const meetings = meetingsIn(finishesIn(matches, progress.resolved), progress.entrants);
  const lastRounds = new Map(
    progress.matches.flatMap(({ match, seats }) => entriesIn(seats).map((id) => [id, match.round])),
  );
  const out = new Set(standingsOf(facts, progress).flatMap((standing) => (standing.out ? standing.entry : [])));

  return progress.entrants.filter((entry) => {
    if (!out.has(entry) || facts.entries.require(entry).status === "withdrawn") return false;
    const played = meetings.get(entry)?.filter(({ outcome }) => !outcome.endsWith("walkover")) ?? [];
    if (played.length === 0) return unplayed;
    const wins = played.filter(({ result }) => result === "won").length;
    return (lastRounds.get(entry) ?? 0) <= last_round && wins <= max_wins && played.length <= max_matches;
  });
}
