import { entriesIn, type Source } from "../../draws/source.ts";
import { Conflict } from "../../refusal.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import type { Draft } from "../draft.ts";
import type { Entry } from "../facts/entry.ts";
import type { Facts } from "../facts/facts.ts";
import type { Intake, Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";

function namedIn(intake: Intake): string[] {
  if (intake.kind !== "stage") return intake.kind === "entries" ? intake.entries : [];
  return intake.direct ?? [];
}

function substituted(intake: Intake, swap: (ids: string[]) => string[]): Intake {
  if (intake.kind === "entries") return { ...intake, entries: swap(intake.entries) };
  return intake.kind === "stage" && intake.direct ? { ...intake, direct: swap(intake.direct) } : intake;
}

function isIn(facts: Facts, stage: Stage, id: string): boolean {
  return (
    namedIn(stage.intake).includes(id) || matchesOf(facts, stage.id).some(({ slots }) => entriesIn(slots).includes(id))
  );
}

/** Taking an entrant out of a generated draw would redraw it for everybody else. */
export function checkNotDrawn(facts: Facts, entry: Entry, fate: string): void {
  const stage = facts.stages.all.find((each) => formatOf(each).draw && namedIn(each.intake).includes(entry.id));
  if (!stage) return;
  throw new Conflict(
    `${entry.code} is in the draw of ${stage.name}, so cannot be ${fate}. Set its status to withdrawn, ` +
      "promote an alternate to replace it, or change the stage's entries.",
  );
}

/** Gives an entry's lines and listed matches in one stage, or outside any, to another entry or to nobody. */
export function handOver(draft: Draft, stage: Stage | undefined, from: string, to: string | undefined): void {
  const successor: Source = to === undefined ? { kind: "empty" } : { kind: "entry", entry: to };
  const matches = matchesOf(draft.facts, stage?.id ?? null).filter(({ slots }) => entriesIn(slots).includes(from));
  draft.put(
    "matches",
    matches.map((match) => ({
      ...match,
      slots: match.slots.map((source) => (source.kind === "entry" && source.entry === from ? successor : source)),
    })),
  );
  if (!stage || !namedIn(stage.intake).includes(from)) return;
  const intake = substituted(stage.intake, (ids) => ids.flatMap((id) => (id === from ? (to ?? []) : id)));
  draft.put("stages", { ...stage, intake });
}

/** Puts a newcomer wherever another entry stands, in every stage in which that one has no result yet. */
export function replaceInDraws(draft: Draft, leaver: Entry, newcomer: Entry): void {
  const { facts } = draft;
  const stages = facts.stages.all.filter((stage) => isIn(facts, stage, leaver.id));
  const unplayed = stages.filter((stage) =>
    matchesOf(facts, stage.id).every(
      ({ id }) => !facts.results.get(id)?.lines.some(({ entry }) => entry === leaver.id),
    ),
  );
  if (stages[0] && !unplayed[0]) {
    throw new Conflict(`${leaver.code} has played in ${stages[0].name}. Withdraw it instead, or clear its results.`);
  }
  for (const stage of unplayed) {
    if (isIn(facts, stage, newcomer.id)) throw new Conflict(`${newcomer.code} is already in ${stage.name}.`);
    handOver(draft, stage, leaver.id, newcomer.id);
  }
}
