import { tieFormatOf } from "../competition/derive/match-rules.ts";
import type { StageProgress } from "../competition/derive/stage-progress.ts";
import { standingsOf } from "../competition/derive/standings.ts";
import type { Facts } from "../competition/facts/facts.ts";
import type { FormatName, Stage } from "../competition/facts/stage.ts";
import { formatOf } from "../competition/formats.ts";
import type { Scene } from "../competition/views/scene.ts";
import { OUTCOMES } from "../draws/outcome.ts";
import { entriesIn } from "../draws/source.ts";
import type { EventType, StageRole } from "./policy.ts";

export interface Win {
  beaten: string[];
  /** By walkover, default or disqualification. */
  forfeit: boolean;
}

/** How one entrant did in one stage. */
export interface Run {
  role: StageRole;
  format: FormatName;
  draw_size: number;
  flight: number | undefined;
  /** The worst of the places that it shares. None if a later stage decided its place. */
  place: number | undefined;
  wins: Win[];
}

/** A stage and all that it feeds, once they are over. */
export interface FinishedDraw {
  name: string;
  division: string;
  event_type: EventType;
  gender: "female" | "male" | "mixed" | undefined;
  age: string | undefined;
  /** By entry, in playing order. */
  runs: Map<string, Run[]>;
}

function feederOf({ intake }: Stage): string | undefined {
  return intake.kind === "stage" ? intake.stage : undefined;
}

/** A feeder always comes before the stages that it feeds. */
function chainsOf(stages: readonly Stage[]): Stage[][] {
  const chains = new Map<string | undefined, Stage[]>();
  for (const stage of stages) {
    const chain = chains.get(feederOf(stage)) ?? [];
    chain.push(stage);
    chains.set(stage.id, chain);
  }
  return [...new Set(chains.values())];
}

function winsIn({ matches }: StageProgress): Map<string, Win[]> {
  const wins = new Map<string, Win[]>();
  for (const { match, finish } of matches) {
    if (match.parent_id || !finish || !OUTCOMES[finish.outcome].decides) continue;
    const losers = finish.placings.filter(({ position, out }) => out || position > 1);
    const winners = finish.placings.filter((placing) => !losers.includes(placing));
    if (losers.length === 0 && winners.length > 1) continue;
    const forfeit = ["walkover", "defaulted"].includes(finish.outcome) || losers.every(({ out }) => out);
    const win = { beaten: losers.map(({ entry }) => entry), forfeit };
    for (const { entry } of winners) wins.set(entry, [...(wins.get(entry) ?? []), win]);
  }
  return wins;
}

/** A stage that decides no title, drawn by name from a division that is already playing. */
function isConsolation(stages: readonly Stage[], stage: Stage): boolean {
  const { options, division, position } = stage;
  if (options.decides_title !== false || options.flight !== undefined || feederOf(stage)) return false;
  return stages.some((other) => other.division === division && other.position < position);
}

function roleOf(stages: readonly Stage[], stage: Stage, placesAbove: number): StageRole {
  const { id, options } = stage;
  const takers = stages.flatMap(({ intake }) => (intake.kind === "stage" && intake.stage === id ? intake : []));
  if (options.qualifiers !== undefined || takers.some(({ direct }) => direct?.length)) return "qualifying";
  if (placesAbove > 0) return "playoff";
  if (isConsolation(stages, stage)) return "consolation";
  return takers.length > 0 ? "preliminary" : "main";
}

function drawSizeOf({ stage, entrants, seeds }: StageProgress): number {
  const size = Math.min(Math.max(entrants.length, seeds.length), stage.options.arity ?? Infinity);
  return formatOf(stage).type === "knockout" ? 2 ** Math.ceil(Math.log2(size)) : size;
}

function runsIn(
  facts: Facts,
  stages: readonly Stage[],
  chain: readonly Stage[],
  shown: readonly StageProgress[],
): Map<string, Run[]> {
  const runs = new Map<string, Run[]>();
  const bestPlaces = new Map<string | undefined, Map<string, number>>();
  for (const [index, progress] of shown.entries()) {
    const stage = chain[index] ?? progress.stage;
    const seated = new Set(progress.matches.flatMap(({ seats }) => entriesIn(seats)));
    const standings = standingsOf(facts, progress).filter(({ entry }) => seated.has(entry));
    // The winner of a playoff among those who came third and fourth has not won the draw.
    const before = bestPlaces.get(feederOf(stage));
    const placesAbove = standings.reduce((best, { entry }) => Math.min(best, before?.get(entry) ?? 1), Infinity) - 1;
    bestPlaces.set(stage.id, new Map(standings.map(({ entry, place }) => [entry, placesAbove + place])));

    const worstOf = new Map(standings.map(({ place }, row) => [place, placesAbove + row + 1]));
    const role = roleOf(stages, stage, placesAbove);
    const kind = { role, format: stage.format, flight: chain[0]?.options.flight, draw_size: drawSizeOf(progress) };
    const wins = winsIn(progress);
    for (const { entry, place } of standings) {
      const earlier = (runs.get(entry) ?? []).map((run) => ({
        ...run,
        place: run.role === "qualifying" ? run.place : undefined,
      }));
      const own = role === "qualifying" && place === 1 ? 1 : worstOf.get(place);
      runs.set(entry, [...earlier, { ...kind, place: own, wins: wins.get(entry) ?? [] }]);
    }
  }
  return runs;
}

function eventTypeOf(facts: Facts, { matches, entrants }: StageProgress): EventType {
  const sizes = new Set(entrants.map((id) => facts.entries.require(id).members.length));
  if (matches.some(({ match }) => tieFormatOf(facts, match)) || Math.max(...sizes) > 2) return "team";
  return sizes.has(2) ? "doubles" : "singles";
}

/**
 * The draws that a scene shows whole and finished. `stages` are the stored ones, because a scene that holds back
 * the seeding also hides which stage feeds which, and the two would then be paid as two draws.
 */
export function finishedDraws({ facts, progress }: Scene, stages: readonly Stage[]): FinishedDraw[] {
  return chainsOf(stages).flatMap((chain) => {
    const shown = chain.flatMap(({ id }) => progress.stages.get(id) ?? []);
    const [first] = shown;
    const isOver = shown.every(({ finished, matches }) => finished && matches.some(({ status }) => status === "done"));
    if (!first || shown.length < chain.length || !isOver) return [];
    const { division: slug } = first.stage;
    const division = facts.divisions.all.find((each) => each.slug === slug);
    const { gender, age } = division?.eligibility ?? {};
    const isAlone = stages.every((stage) => stage.division !== slug || chain.includes(stage));
    const stageNames = new Intl.ListFormat("en-GB").format(shown.map(({ stage }) => stage.name));
    return {
      name: [division?.name, (!division || !isAlone) && stageNames].filter(Boolean).join(", "),
      division: slug,
      event_type: eventTypeOf(facts, first),
      gender,
      age: typeof age === "string" ? age.toUpperCase() : undefined,
      runs: runsIn(facts, stages, chain, shown),
    };
  });
}
