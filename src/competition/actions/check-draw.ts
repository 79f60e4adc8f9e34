import type { Source } from "../../draws/source.ts";
import { BadRequest } from "../../refusal.ts";
import { type Term, term } from "../../wording.ts";
import { progressOf } from "../derive/progress.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import type { Facts } from "../facts/facts.ts";
import type { Match } from "../facts/match.ts";
import type { Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { codeOf } from "../lookup.ts";

function sourceFault(source: Source, seeds: number, earlier: ReadonlyMap<string, Match>): string | undefined {
  if (source.kind === "seed" && source.seed > seeds) return `names seed ${source.seed}, but there are only ${seeds}`;
  if (source.kind !== "place") return undefined;
  const feeder = earlier.get(source.match);
  if (!feeder) return "names a match that is not played before it";
  const places = feeder.slots.filter(({ kind }) => kind !== "empty").length;
  return source.place > places
    ? `names place ${source.place} of match ${feeder.key}, which has ${places} entrants`
    : undefined;
}

/** Games and sub-matches only repeat the slots of their series or tie. */
function listedMatches(facts: Facts, stage: Stage): Match[] {
  return matchesOf(facts, stage.id).filter(({ parent_id }) => !parent_id);
}

/** In a stage paired round by round, each slot names an entry, nobody advances, and nobody plays twice in a round. */
type SlotName = (match: string, index: number) => string;

function roundFaults(facts: Facts, stage: Stage, slotName: SlotName): string[] {
  const busy = new Map<string, string>();
  return listedMatches(facts, stage).flatMap(({ key, round, slots }) =>
    slots.flatMap((source, index) => {
      const slot = slotName(key, index);
      if (source.kind === "seed" || source.kind === "place") return `${slot} must be an entry's code, a bye or open.`;
      if (source.kind !== "entry") return [];
      const other = busy.get(`${round} ${source.entry}`) ?? key;
      busy.set(`${round} ${source.entry}`, other);
      return other === key
        ? []
        : `${slot}, ${codeOf(facts, source.entry)}, already plays in match ${other} of round ${round}.`;
    }),
  );
}

/** What is wrong with the matches that an organiser listed for a stage, one sentence for each fault. */
export function drawFaults(facts: Facts, stage: Stage, reader: keyof Term = "forPeople"): string[] {
  const slotName: SlotName = (match, index) =>
    term(`Match ${match} of ${stage.slug}: teams[${index}]`, `Match ${match} of ${stage.name}: place ${index + 1}`)[
      reader
    ];
  const seeds = progressOf(facts).stages.get(stage.id)?.seeds.length ?? 0;
  const brackets = stage.options.brackets?.map(({ name }) => name);
  const earlier = new Map<string, Match>();
  const faults: string[] = formatOf(stage).isPairedAsItGoes ? roundFaults(facts, stage, slotName) : [];
  for (const match of listedMatches(facts, stage)) {
    const seen = new Set<string>();
    for (const [index, source] of match.slots.entries()) {
      const identity = "entry" in source || "seed" in source || "match" in source ? JSON.stringify(source) : `${index}`;
      const fault = seen.has(identity) ? "repeats an earlier slot" : sourceFault(source, seeds, earlier);
      if (fault) faults.push(`${slotName(match.key, index)} ${fault}.`);
      seen.add(identity);
    }
    if (brackets && match.bracket !== null && !brackets.includes(match.bracket)) {
      faults.push(
        `Match ${match.key} of ${stage.slug}: the bracket ${match.bracket} is not one of the stage's brackets.`,
      );
    }
    earlier.set(match.id, match);
  }
  return faults;
}

/** Refuses a layout when it is saved, not when the league ends. Faults that were there before do not block a repair. */
export function checkDraw(before: Facts, after: Facts, stage: Stage): void {
  const old = before.stages.get(stage.id);
  const known = new Set(old ? drawFaults(before, old, "forPrograms") : []);
  const all = drawFaults(after, stage, "forPrograms");
  const isNew = (_: string, index: number): boolean => !known.has(all[index] ?? "");
  const faults = all.filter(isNew);
  if (faults.length === 0) return;
  const forPeople = drawFaults(after, stage).filter(isNew).slice(0, 3).join(" ");
  throw new BadRequest({ forPrograms: faults.slice(0, 3).join(" "), forPeople }, { faults: faults.slice(0, 100) });
}
