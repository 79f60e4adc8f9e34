import { storedMoment } from "../../schedule/moment.ts";
import { derived, type Facts } from "../facts/facts.ts";
import type { Level, PublicationRules, StageLevel } from "../facts/publication.ts";
import type { Stage } from "../facts/stage.ts";

const OPEN: PublicationRules = { mode: "open" };

export function rulesOf({ publication }: Pick<Facts, "publication">): PublicationRules {
  return publication.all[0]?.rules ?? OPEN;
}

function own<Value>(record: Record<string, Value> | undefined, key: string | null): Value | undefined {
  return record && key !== null && Object.hasOwn(record, key) ? record[key] : undefined;
}

function levelsIn(rules: PublicationRules): StageLevel[] {
  const { embargo, participants, seeding, draws, divisions = {}, stages = {}, order_of_play } = rules;
  const inStages = Object.values(stages).flatMap((stage) => [
    stage,
    stage.seeding,
    ...Object.values(stage.brackets ?? {}),
  ]);
  return [{ embargo }, participants, seeding, draws, order_of_play, ...Object.values(divisions), ...inStages].flatMap(
    (level) => level ?? [],
  );
}

/** When each embargo lapses, earliest first. */
const lapsesOf = derived(["publication"], (facts): number[] =>
  levelsIn(rulesOf(facts))
    .flatMap(({ embargo }) => (embargo ? storedMoment(embargo).ms : []))
    .sort((a, b) => a - b),
);

/** Whether any rule holds something back for as long as it stands, whatever the time. */
export const hasLimits = derived(["publication"], (facts): boolean => {
  const rules = rulesOf(facts);
  const { dates, divisions } = rules.order_of_play ?? {};
  const isLimited = ({ published, round_limit }: StageLevel): boolean =>
    published === false || typeof round_limit === "number";
  return rules.mode === "staged" || Boolean(dates ?? divisions) || levelsIn(rules).some(isLimited);
});

/** The first moment after `now` at which the public would see more. */
export function nextLapse(facts: Pick<Facts, "publication">, now: number): number {
  return lapsesOf(facts).find((time) => time > now) ?? Infinity;
}

/** The moment since which the public has seen what it sees at `now`. */
export function lastLapse(facts: Pick<Facts, "publication">, now: number): number {
  return lapsesOf(facts).findLast((time) => time <= now) ?? -Infinity;
}

/** Whether a part of a draw is hidden now, but will show by itself. Without a stage, it is one yet to be made. */
export function isEmbargoed(
  facts: Pick<Facts, "publication">,
  now: number,
  stage?: Stage,
  bracket: string | null = null,
): boolean {
  const showsAt = (time: number): boolean => {
    const visible = new Visibility(rulesOf(facts), time);
    return stage ? visible.lastRound(stage, bracket) > 0 : visible.draws;
  };
  return nextLapse(facts, now) < Infinity && !showsAt(now) && showsAt(Infinity);
}

/** Says what is public at one moment. */
export class Visibility {
  constructor(
    readonly rules: PublicationRules,
    readonly now: number,
  ) {}

  get participants(): boolean {
    return this.#shows([this.rules.participants]);
  }

  /** As far as the rules alone say. They hold before a draw is made too, since it will be made from this order. */
  get entryOrder(): boolean {
    const { seeding, draws, divisions = {}, stages = {} } = this.rules;
    const above = [...Object.values(divisions), ...Object.values(stages).map((stage) => stage.seeding)];
    if (!this.#isReleased || !this.#shows([seeding]) || !above.every((level) => this.#isClear(level))) return false;
    return seeding !== undefined || this.#isClear(draws);
  }

  /** Of a match that belongs to no stage. */
  get draws(): boolean {
    return this.#isReleased && this.#shows([this.rules.draws]);
  }

  get orderOfPlay(): boolean {
    return this.#isReleased && this.#shows([this.rules.order_of_play]);
  }

  /** A null date is that of a match which has a place but no time. */
  placeAndTime(date: string | null, division: string | undefined): boolean {
    const { dates, divisions } = this.rules.order_of_play ?? {};
    const isIn = (list: string[] | null | undefined, value: string | null): boolean =>
      !list || list.includes(value ?? "");
    return this.orderOfPlay && isIn(dates, date) && (division === undefined || isIn(divisions, division));
  }

  /** The last round of a bracket that shows: 0 if none does, Infinity if all do. */
  lastRound(stage: Stage, bracket: string | null): number {
    const level = this.#levelOf(stage);
    const part = own(level?.brackets, bracket);
    // Where a stage's level only leads to some of its brackets or its seeding, it does not publish the rest.
    const leadsOn = level?.published === undefined && (level?.brackets ?? level?.seeding) !== undefined;
    const naming = [this.rules.draws, own(this.rules.divisions, stage.division), leadsOn ? undefined : level, part];
    if (!this.#isReleased || !this.#isClear(level) || !this.#shows(naming)) return 0;
    return Math.min(level?.round_limit ?? Infinity, part?.round_limit ?? Infinity);
  }

  /** Unless it is named, an open competition's seeding comes and goes with the draw. */
  seeding(stage: Stage, isDrawShown: boolean): boolean {
    const levels = [this.rules.seeding, this.#levelOf(stage)?.seeding];
    if (!this.#isReleased || !this.#isClear(own(this.rules.divisions, stage.division))) return false;
    return this.#shows(levels) && (isDrawShown || levels.some(Boolean));
  }

  get #isReleased(): boolean {
    return this.#isClear({ embargo: this.rules.embargo });
  }

  #levelOf(stage: Stage): StageLevel | undefined {
    return own(this.rules.stages, stage.slug);
  }

  #isClear(level: Level | undefined): boolean {
    return level?.published !== false && !(level?.embargo && storedMoment(level.embargo).ms > this.now);
  }

  /** No level from the top down may hold it back, and in a staged competition one of them must name it. */
  #shows(levels: readonly (Level | undefined)[]): boolean {
    return levels.every((level) => this.#isClear(level)) && (this.rules.mode === "open" || levels.some(Boolean));
  }
}
