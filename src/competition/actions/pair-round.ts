import { type LevelPlayer, pairByLevel } from "../../draws/level-based.ts";
import type { Contender, PairedRound } from "../../draws/paired-round.ts";
import { seatFor } from "../../draws/source.ts";
import { pairSwiss, type SwissPlayer } from "../../draws/swiss.ts";
import { seededRandom, shuffle } from "../../random.ts";
import { progressOf } from "../derive/progress.ts";
import { Ratings, ratedMatchesIn } from "../derive/ratings.ts";
import { roundsOf } from "../derive/rounds.ts";
import { affiliationsOf } from "../derive/seeded-field.ts";
import type { StageProgress } from "../derive/stage-progress.ts";
import { standingsOf } from "../derive/standings.ts";
import type { Draft } from "../draft.ts";
import { ratingOf } from "../entry-attributes.ts";
import { USUAL_RATING_PATH } from "../facts/division.ts";
import type { Job } from "../workings.ts";

const isQuick = (players: readonly Contender[]): boolean => players.length <= 64;
const SWISS: Job<SwissPlayer[], PairedRound> = { module: "draws/swiss", name: "pairSwiss", work: pairSwiss, isQuick };
const BY_LEVEL: Job<LevelPlayer[], PairedRound> = {
  module: "draws/level-based",
  name: "pairByLevel",
  work: pairByLevel,
  isQuick,
};

function contendersIn(progress: StageProgress, players: readonly string[]): Omit<SwissPlayer, "points">[] {
  const contenders = new Map(
    players.map((id) => [id, { id, opponents: [] as string[], sides: [] as number[], byes: 0 }]),
  );
  for (const { pairs, byes } of roundsOf(progress)) {
    for (const [a, b] of pairs) {
      contenders.get(a)?.opponents.push(b);
      contenders.get(b)?.opponents.push(a);
      contenders.get(a)?.sides.push(0);
      contenders.get(b)?.sides.push(1);
    }
    for (const contender of byes.flatMap((id) => contenders.get(id) ?? [])) contender.byes++;
  }
  return [...contenders.values()];
}

/** Pairs these entrants of a Swiss or level-based stage, who are given best seed first. */
export function pairRound({ facts, change }: Draft, progress: StageProgress, players: readonly string[]): PairedRound {
  const { format, options } = progress.stage;
  const contenders = contendersIn(progress, players);
  const table = new Map(standingsOf(facts, progress).map((row) => [row.entry, row]));
  if (format === "swiss") {
    const scored = contenders.map((contender) => ({ ...contender, points: table.get(contender.id)?.points ?? 0 }));
    return change.workings.answer(SWISS, scored);
  }

  const {
    seeding: { rating = USUAL_RATING_PATH, avoid } = {},
    rating_step = 0,
    rating_scale,
    random_seed = 0,
  } = options;
  const moved = rating_scale && new Ratings(rating_scale, rating).play(facts, ratedMatchesIn(facts, progressOf(facts)));
  const ratings = players
    .map((id) => facts.entries.require(id))
    .map((entry) => (moved ? moved.of(facts, entry) : ratingOf(facts, entry, rating)));
  const known = ratings.filter((each) => each !== undefined).sort((a, b) => a - b);
  const median = known[Math.floor(known.length / 2)] ?? 0;
  const affiliations = affiliationsOf(facts, players.map(seatFor), { team: true, ...avoid });
  const rated = contenders.map((contender, index): LevelPlayer => {
    const { won = 0, lost = 0 } = table.get(contender.id) ?? {};
    const current = (ratings[index] ?? median) + rating_step * (won - lost);
    return { ...contender, rating: current, affiliations: affiliations[index] ?? [] };
  });
  return change.workings.answer(BY_LEVEL, shuffle(rated, seededRandom(random_seed)));
}
