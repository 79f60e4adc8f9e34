import { z } from "zod";
import { compareText } from "../../order.ts";
import { decidesTitle, finalPlacesOf } from "../derive/champion.ts";
import { leagueRowOf } from "../derive/league.ts";
import { isCompetitor } from "../facts/entry.ts";
import { codeOf, divisionFor, stagesIn } from "../lookup.ts";
import type { Scene } from "./scene.ts";

export const AwardsView = z
  .record(z.string(), z.array(z.string()))
  .describe("Codes by award. An award that is absent is undecided; an empty one goes to nobody.");

type Award = [name: string, entries: string[]];

const PODIUM = ["first", "second", "third"];

function podium(scene: Scene, division: string): Award[] {
  const deciding = stagesIn(scene.facts, division).findLast(decidesTitle);
  const last = scene.progress.stages.get(deciding?.id ?? "");
  // With a later round or stage unpublished, the last that shows is not the one that decides.
  if (!last || scene.progress.withheld?.draws) return [];
  const places = finalPlacesOf(scene.facts, scene.progress, last);
  return PODIUM.slice(0, places.length).map((name, index) => [
    name,
    places.filter(({ place }) => place === index + 1).map(({ entry }) => entry),
  ]);
}

function bestRookies({ facts }: Scene, division: string): string[] {
  const rookies = facts.entries.all
    .filter((entry) => entry.rookie && entry.division === division && isCompetitor(entry))
    .map(({ id }) => leagueRowOf(facts, id));
  const best = rookies.reduce((least, { position }) => Math.min(least, position), Infinity);
  return rookies.filter(({ position }) => position === best).map(({ entry }) => entry);
}

/** Of the division that is named, or else of the first that has a stage, with every award that was given. */
export function viewAwards(scene: Scene, named?: string): z.infer<typeof AwardsView> {
  const { facts } = scene;
  const division = divisionFor(facts, named ?? stagesIn(facts)[0]?.division);
  const given = facts.awards.all.filter(
    ({ entries }) => named === undefined || entries.some((id) => facts.entries.get(id)?.division === division),
  );
  const codes = (entries: string[]): string[] => entries.map((id) => codeOf(facts, id));
  const computed: Award[] = [...podium(scene, division), ["rookie", bestRookies(scene, division)]];
  return Object.fromEntries([
    ...computed.map(([name, entries]) => [name, codes(entries).sort(compareText)]),
    ...given.map(({ name, entries }) => [name, codes(entries)]),
  ]);
}
