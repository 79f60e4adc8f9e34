import type { Facts } from "../facts/facts.ts";
import type { Stage } from "../facts/stage.ts";
import { followsSrcomp, formatOf } from "../formats.ts";
import { placingsIn } from "./league.ts";
import type { Progress } from "./progress.ts";
import type { StageProgress } from "./stage-progress.ts";
import { standingsOf } from "./standings.ts";

interface FinalPlace {
  entry: string;
  place: number;
}

/** SRComp's podium comes from the final alone. A tiebreaker orders those who tied, and leaves the others their places. */
function placesInFinal(facts: Facts, progress: Progress, { stage, matches }: StageProgress): FinalPlace[] {
  const final = matches.at(-1);
  const placings = final?.status === "done" ? final.finish?.placings : undefined;
  if (!placings) return [];
  const tiebreaker = progress.matches.findLast(
    ({ type, match }) => type === "tiebreaker" && match.stage_id === stage.id,
  );
  const replayed = tiebreaker ? placingsIn(facts, tiebreaker.match) : [];
  if (!replayed) return [];
  const others = placings.filter(({ entry }) => !replayed.some((placing) => placing.entry === entry));
  return [...replayed, ...others].map(({ entry, position }) => ({ entry, place: position }));
}

/** How a stage ended, best first. Empty while a match that decides it is open, or is still to be paired. */
export function finalPlacesOf(facts: Facts, progress: Progress, own: StageProgress): FinalPlace[] {
  if (own.matches.length === 0 || own.withheld?.matches) return [];
  const isKnockout = formatOf(own.stage).type === "knockout";
  if (isKnockout && followsSrcomp(own.stage)) return placesInFinal(facts, progress, own);
  const places = own.finished ? standingsOf(facts, own) : [];
  // A final that is level or was abandoned has not been won.
  return isKnockout && places[1]?.place === 1 ? [] : places;
}

/** Several, if they share first place and nothing is left to part them. */
export function winnersOf(facts: Facts, progress: Progress, own: StageProgress): string[] {
  return finalPlacesOf(facts, progress, own).flatMap(({ entry, place }) => (place === 1 ? entry : []));
}

export function decidesTitle({ options }: Stage): boolean {
  return options.decides_title !== false;
}

/** The one winner of a stage that decides a title, unless they go on to play for it in a later stage. */
export function championOf(facts: Facts, progress: Progress, own: StageProgress): string | undefined {
  const { stage } = own;
  // With a later round or stage unpublished, the last that shows may not be the one that decides.
  if (!decidesTitle(stage) || progress.withheld?.draws) return undefined;
  const later = [...progress.stages.values()].filter(
    (other) => other.stage.position > stage.position && decidesTitle(other.stage),
  );
  if (later.some(({ stage: { intake } }) => intake.kind === "stage" && intake.stage === stage.id)) return undefined;
  const [winner, second] = winnersOf(facts, progress, own);
  if (winner === undefined || second !== undefined) return undefined;
  return later.some(({ entrants }) => entrants.includes(winner)) ? undefined : winner;
}
