import { z } from "zod";
import { compareText } from "../../order.ts";
import { leagueRowOf, placingsIn } from "../derive/league.ts";
import type { StageProgress } from "../derive/stage-progress.ts";
import { standingsOf } from "../derive/standings.ts";
import { followsSrcomp, formatOf } from "../formats.ts";
import { codeOf, stagesIn } from "../lookup.ts";
import type { Scene } from "./scene.ts";

export const AwardsView = z
  .record(z.string(), z.array(z.string()))
  .describe("Codes by award. An award that is absent is undecided; an empty one goes to nobody.");

type Award = [name: string, entries: string[]];

const PODIUM = ["first", "second", "third"];

/** SRComp's podium comes from the final alone. A tiebreaker orders those who tied, and leaves the others their places. */
function placesInFinal(
  { facts, progress }: Scene,
  { stage, matches }: StageProgress,
): { entry: string; place: number }[] {
  const final = matches.at(-1);
  const tiebreaker = progress.matches.findLast(
    ({ type, match }) => type === "tiebreaker" && match.stage_id === stage.id,
  );
  const replayed = tiebreaker ? placingsIn(facts, tiebreaker.match) : [];
  const placings = final && placingsIn(facts, final.match);
  if (!placings || !replayed) return [];
  const others = placings.filter(({ entry }) => !replayed.some((placing) => placing.entry === entry));
  return [...replayed, ...others].map(({ entry, position }) => ({ entry, place: position }));
}

function podium(scene: Scene): Award[] {
  const deciding = stagesIn(scene.facts).findLast(({ options }) => options.decides_title !== false);
  const last = scene.progress.stages.get(deciding?.id ?? "");
  // With a later round or stage unpublished, the last that shows is not the one that decides.
  if (!last || last.matches.length === 0 || scene.progress.withheld?.draws) return [];
  const byFinal = formatOf(last.stage).type === "knockout" && followsSrcomp(last.stage);
  const places = byFinal ? placesInFinal(scene, last) : last.finished ? standingsOf(scene.facts, last) : [];
  return PODIUM.slice(0, places.length).map((name, index) => [
    name,
    places.filter(({ place }) => place === index + 1).map(({ entry }) => entry),
  ]);
}

function bestRookies({ facts }: Scene): string[] {
  const rookies = facts.entries.all.filter(({ rookie }) => rookie).map(({ id }) => leagueRowOf(facts, id));
  const best = rookies.reduce((least, { position }) => Math.min(least, position), Infinity);
  return rookies.filter(({ position }) => position === best).map(({ entry }) => entry);
}

export function viewAwards(scene: Scene): z.infer<typeof AwardsView> {
  const codes = (entries: string[]): string[] => entries.map((id) => codeOf(scene.facts, id));
  const computed: Award[] = [...podium(scene), ["rookie", bestRookies(scene)]];
  return Object.fromEntries([
    ...computed.map(([name, entries]) => [name, codes(entries).sort(compareText)]),
    ...scene.facts.awards.all.map(({ name, entries }) => [name, codes(entries)]),
  ]);
}
