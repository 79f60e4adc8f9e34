import { entriesIn, type Seat, seatFor, UNDECIDED } from "../../draws/source.ts";
import { isAvailable, isPlaceable } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import type { Qualifier, Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { type Linked, qualificationOf, seededQualifiers } from "./qualification.ts";
import type { StageProgress } from "./stage-progress.ts";
import { standingsOf } from "./standings.ts";
import type { StageTimetable } from "./timetable.ts";

export interface Field {
  /** Everybody that the stage ranks, qualified or not, best seed first. */
  entrants: string[];
  /** The seeding list: undecided for as long as the stage before is unfinished. */
  seeds: Seat[];
}

function qualifiedField(facts: Facts, stage: Stage, feeder: StageProgress, intake: Linked): Field {
  const direct = (intake.direct ?? []).filter((id) => facts.entries.get(id));
  const qualifiers = seededQualifiers(facts, stage, feeder, direct.length);
  const { holders, tied } = qualificationOf(facts, feeder, { ...intake, qualifiers });
  // Who is kept apart from whom depends on how a tie at the cut is settled, so until then nobody has a line.
  const held = intake.held || (intake.apart && tied.length > 0);
  const earned = new Set(entriesIn(holders.filter((_, line) => qualifiers[line]?.entry === undefined)));
  const lines = qualifiers.map(({ entry: chosen }, line) => {
    // After a correction the organiser's choice may have earned another line, and cannot stand on two.
    if (chosen !== undefined && !earned.has(chosen) && facts.entries.get(chosen)) return seatFor(chosen);
    return held ? UNDECIDED : (holders[line] ?? UNDECIDED);
  });

  const seeds = [...direct.map(seatFor), ...lines];
  return {
    seeds,
    // Worked out on demand, so that a result in the stage before does not pay for that stage's standings.
    get entrants(): string[] {
      // Those who finished above every qualifier belong to a higher playoff.
      const ranked = standingsOf(facts, feeder).map(({ entry }) => entry);
      const best = takesWinner(qualifiers) ? 0 : ranked.findIndex((entry) => earned.has(entry));
      return [...new Set([...entriesIn(seeds), ...ranked.slice(Math.max(0, best))])];
    },
  };
}

export function takesWinner(qualifiers: readonly Qualifier[]): boolean {
  return qualifiers.some(({ place }) => place === 1);
}

/** Who plays in a stage, given the stages before it. */
export function fieldOf(
  facts: Facts,
  { stage, firstNum, fixtures }: StageTimetable,
  earlier: ReadonlyMap<string, StageProgress>,
): Field {
  const { intake, division } = stage;
  const named = (): string[] => fixtures.flatMap(({ match }) => entriesIn(match.slots));
  if (intake.kind === "entries") {
    const entrants = formatOf(stage).followsField ? [...new Set([...intake.entries, ...named()])] : intake.entries;
    const reserved = Array.from({ length: intake.reserved ?? 0 }, () => UNDECIDED);
    return { entrants, seeds: [...intake.entries.map(seatFor), ...reserved] };
  }

  const isThere = (id: string): boolean => isAvailable(facts.entries.require(id), firstNum);
  const feeder = intake.kind === "stage" ? earlier.get(intake.stage) : undefined;
  if (feeder && intake.kind === "stage") {
    if (intake.qualifiers) return qualifiedField(facts, stage, feeder, intake);
    const entrants = standingsOf(facts, feeder).map(({ entry }) => entry);
    return { entrants, seeds: entrants.filter(isThere).map((id) => (feeder.finished ? seatFor(id) : UNDECIDED)) };
  }
  const drawn = new Set(named());
  const entrants = facts.entries.all
    .filter((entry) => (entry.division === division && isPlaceable(entry)) || drawn.has(entry.id))
    .map(({ id }) => id);
  return { entrants, seeds: entrants.filter(isThere).map(seatFor) };
}
