import type { SeatedMatch, StageProgress } from "../competition/derive/stage-progress.ts";
import type { Edition } from "../competition/facts/edition.ts";
import type { Facts } from "../competition/facts/facts.ts";
import type { Stage } from "../competition/facts/stage.ts";
import { knockoutStage } from "../competition/lookup.ts";
import { type Scene, sceneOf } from "../competition/views/scene.ts";
import { requireShownStage } from "../competition/views/stages.ts";
import { NotFound, Refusal } from "../refusal.ts";
import { type Bracket, candidatesIn, type Game, lastGames, type Play, type Team, type Win } from "./bracket.ts";
import { ONLY_REGION, type TitleTree, titleTreeOf } from "./title-tree.ts";

/** A stage, as bracket strings and pools see it. */
export interface Knockout {
  stage: Stage;
  /** Present if the stage was imported with regions, and still has their shape. */
  edition: Edition | undefined;
  bracket: Bracket;
  byes: ReadonlySet<string>;
  play: Play;
  /** Somebody has played, or is playing. */
  hasBegun: boolean;
}

function lengthsOf({ options: { best_of = 1 } }: Stage, edition: Edition | undefined): number[] {
  if (best_of === 1) return edition?.endings.map((_, index) => index + 1) ?? [];
  const shortest = winsNeeded(best_of);
  return Array.from({ length: best_of - shortest + 1 }, (_, index) => shortest + index);
}

export function winsNeeded(bestOf: number): number {
  return Math.floor(bestOf / 2) + 1;
}

/** Gives each team its region and its seed there, and each game to the region that both its sides are from. */
function inRegions(
  { teams, games }: TitleTree,
  { regions, order, final }: Edition,
): Pick<Bracket, "regions" | "final"> {
  for (const [line, team] of teams.entries()) {
    team.region = regions[Math.floor(line / order.length)]?.id ?? ONLY_REGION;
    team.seed = order[line % order.length] ?? team.seed;
  }
  const regionOf = ({ sides: [top] }: Game): string => (top.kind === "team" ? top.team.region : regionOf(top.game));
  const isRegional = ({ round }: Game): boolean => 2 ** round <= order.length;
  return {
    regions: regions.map(({ id, name }) => ({
      id,
      name,
      teams: teams.filter(({ region }) => region === id),
      games: games.filter((game) => isRegional(game) && regionOf(game) === id),
    })),
    final: { id: final.id, name: final.name, teams, games: games.filter((game) => !isRegional(game)) },
  };
}

/** The games that a series took, if its score is in games, or the position of the way that a single game ended. */
function lengthOf(facts: Facts, stage: Stage, { match, finish }: SeatedMatch): number | undefined {
  const { best_of = 1, edition } = stage.options;
  if (best_of === 1) return (edition?.endings.indexOf(String(facts.results.get(match.id)?.sheet?.ending)) ?? -1) + 1;
  const [won, lost] = finish?.placings.map(({ score }) => score) ?? [];
  return won === winsNeeded(best_of) && typeof lost === "number" ? won + lost : undefined;
}

function playIn(facts: Facts, { stage, matches }: StageProgress, bracket: Bracket): Play {
  const seatedById = new Map(matches.map((seated) => [seated.match.id, seated]));
  const play = { results: new Map<Game, Win>(), over: new Set<Game>(), out: new Set<Team>() };
  for (const game of bracket.games) {
    const seated = seatedById.get(game.id);
    const [first] = seated?.places ?? [];
    if (!seated || !first || first.kind === "undecided") continue;
    play.over.add(game);
    const length = lengthOf(facts, stage, seated) ?? 0;
    for (const team of candidatesIn(game, play.results)) {
      if (first.kind !== "entry" || first.entry !== team.key) play.out.add(team);
      else play.results.set(game, bracket.lengths.includes(length) ? { team, length } : { team });
    }
  }
  const finishers = new Set(lastGames(bracket).map((game) => play.results.get(game)?.team));
  for (const team of bracket.teams) {
    if (facts.entries.get(team.key)?.status === "withdrawn" && !finishers.has(team)) play.out.add(team);
  }
  return play;
}

function knockoutFrom(facts: Facts, progress: StageProgress): Knockout {
  const { stage, matches } = progress;
  const tree = titleTreeOf(facts, progress);
  const { teams, games, byes } = tree;
  const given = stage.options.edition;
  const lines = given && given.regions.length * given.order.length;
  const edition = lines === teams.length && games.length === teams.length - 1 ? given : undefined;
  const bracket: Bracket = {
    teams,
    games,
    rounds: games.at(-1)?.round ?? 0,
    lengths: lengthsOf(stage, edition),
    ...(edition
      ? inRegions(tree, edition)
      : { regions: [{ id: ONLY_REGION, name: stage.name, teams, games }], final: undefined }),
  };
  const hasBegun = matches.some(
    ({ status, automatic }) => status === "live" || (status === "done" && automatic === undefined),
  );
  return { stage, edition, bracket, byes, play: playIn(facts, progress, bracket), hasBegun };
}

export function isWhollyShown({ withheld }: StageProgress): boolean {
  return !withheld?.matches && !withheld?.seeding;
}

const known = new WeakMap<StageProgress, Knockout>();

/** Of the stage that is named, or else of the usual knockout. */
export function knockoutOf(scene: Scene, stageKey: string | undefined): Knockout {
  const stage = knockoutStage(scene.facts, stageKey);
  if (!stage)
    throw new NotFound({
      message: "There is no knockout.",
      forPrograms: 'Add one with POST /stages {"format": "single-elimination"}.',
      reason: "no_stage",
      remedies: ["edit_stages"],
    });
  const progress = requireShownStage(scene, stage.id);
  if (!isWhollyShown(progress)) {
    throw new NotFound(`${stage.name} has no bracket to pick until all of its draw and its seeding are published.`);
  }
  const knockout = known.get(progress) ?? knockoutFrom(scene.facts, progress);
  known.set(progress, knockout);
  return knockout;
}

/** The whole truth of a stage; undefined if it has gone, or no longer has the shape of a bracket. */
export function pickableKnockout(facts: Facts, stageId: string): Knockout | undefined {
  try {
    return facts.stages.get(stageId) && knockoutOf(sceneOf(facts, "admin"), stageId);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
