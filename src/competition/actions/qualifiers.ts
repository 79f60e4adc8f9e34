import { z } from "zod";
import { MAX_ENTRANTS } from "../../draws/limits.ts";
import { entriesIn } from "../../draws/source.ts";
import { compareText } from "../../order.ts";
import { seededRandom, shuffle } from "../../random.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import { requireProgress } from "../derive/progress.ts";
import { type Linked, qualificationOf, seededQualifiers } from "../derive/qualification.ts";
import { standingsOf } from "../derive/standings.ts";
import type { Draft } from "../draft.ts";
import type { Facts } from "../facts/facts.ts";
import { Code, Name, newId } from "../facts/fields.ts";
import type { Stage } from "../facts/stage.ts";
import { codeOf, entryIdFor, entryIdsFor, requireStage } from "../lookup.ts";
import { admit, handOverUnplayed } from "./newcomers.ts";

export const QualifiersInput = z
  .strictObject({
    entries: z.array(Code).max(MAX_ENTRANTS).describe("Who stands on each reserved line, best seed first."),
    random_seed: z.union([z.int(), Name]).describe("Without entries they are drawn by lot, which this reproduces."),
  })
  .partial()
  .meta({ example: { random_seed: 7 } });

export const ReplacementInput = z
  .strictObject({
    leaving: Code,
    joining: Code.optional().describe("By default the lucky loser: the best of the stage before who did not qualify."),
  })
  .meta({ example: { leaving: "ASH" } });

function checkLines(facts: Facts, chosen: readonly string[], lines: number, direct: readonly string[]): void {
  if (chosen.length !== lines)
    throw new BadRequest(`entries: list ${lines}, one for each reserved line, not ${chosen.length}.`);
  const twice = chosen.find((id) => direct.includes(id));
  if (twice) throw new BadRequest(`entries: ${codeOf(facts, twice)} already has a line in the draw.`);
}

/** One who has earned a line takes their qualifying place with them, so a corrected result still reaches the draw. */
function placedByHand(facts: Facts, intake: Linked, chosen: readonly string[]): Linked["qualifiers"] {
  const qualifiers = (intake.qualifiers ?? []).map(({ group, place }) => ({ group, place }));
  checkLines(facts, chosen, qualifiers.length, intake.direct ?? []);
  const { holders } = qualificationOf(facts, requireProgress(facts, intake.stage), { ...intake, qualifiers });
  const earned = new Map(holders.flatMap((seat, line) => entriesIn([seat]).map((entry) => [entry, qualifiers[line]])));
  const used = new Set(chosen.map((entry) => earned.get(entry)));
  const spare = qualifiers.filter((qualifier) => !used.has(qualifier));
  return chosen.flatMap(
    (entry) => earned.get(entry) ?? spare.splice(0, 1).map((qualifier) => ({ ...qualifier, entry })),
  );
}

/** Puts the qualifiers on the lines reserved for them, by hand or by lot. */
export function placeQualifiers(draft: Draft, key: string, input: z.infer<typeof QualifiersInput>): Stage {
  const { facts } = draft;
  const before = requireStage(facts, key);
  const chosen = input.entries && entryIdsFor(facts, input.entries, "entries");
  const { random_seed = newId() } = input;
  let { intake } = before;
  if (intake.kind === "stage" && intake.qualifiers) {
    const qualifiers = chosen
      ? placedByHand(facts, intake, chosen)
      : shuffle(inOrder(intake), seededRandom(random_seed));
    intake = { ...intake, qualifiers, held: false, ...(intake.apart && { apart: false }) };
  } else if (intake.kind === "entries" && intake.reserved) {
    checkLines(facts, chosen ?? [], intake.reserved, intake.entries);
    intake = { kind: "entries", entries: [...intake.entries, ...(chosen ?? [])] };
  } else {
    throw new Conflict({
      message: `${before.name} has no lines for qualifiers.`,
      forPrograms: `Give it from, or reserved, with PATCH /stages/${before.slug}.`,
      remedies: ["edit_stages"],
    });
  }
  const after = { ...before, intake };
  draft.put("stages", after);
  const how = chosen ? "by hand" : `by lot, with the random seed ${random_seed}`;
  draft.announce("stage.changed", `Placed the qualifiers of ${before.name} ${how}.`, { before, after });
  return after;
}

/** A lot starts from the same order each time, so that its seed reproduces it. */
function inOrder({ qualifiers = [] }: Linked): NonNullable<Linked["qualifiers"]> {
  return qualifiers.toSorted((a, b) => a.place - b.place || compareText(a.group ?? "", b.group ?? ""));
}

function luckyLoser(facts: Facts, { name, intake }: Stage): string {
  const feeder = intake.kind === "stage" ? requireProgress(facts, intake.stage) : undefined;
  if (!feeder?.finished)
    throw new Conflict({
      message: `${name} follows no finished stage, so has no lucky loser.`,
      forPrograms: "Give joining.",
      forPeople: "Choose who steps in.",
    });
  const fed = facts.stages.all.filter(
    (stage) => stage.intake.kind === "stage" && stage.intake.stage === feeder.stage.id,
  );
  const playing = new Set(fed.flatMap(({ id }) => entriesIn(requireProgress(facts, id).seeds)));
  const free = standingsOf(facts, feeder).filter(
    ({ entry }) => !playing.has(entry) && facts.entries.require(entry).status !== "withdrawn",
  );
  const [lucky] = shuffle(
    free.filter(({ place }) => place === free[0]?.place),
    seededRandom(feeder.stage.id),
  );
  if (!lucky)
    throw new Conflict({
      message: `Nobody from ${feeder.stage.name} is free to step in.`,
      forPrograms: "Give joining.",
      forPeople: "Choose who steps in.",
    });
  return lucky.entry;
}

/** Gives an entrant's line to somebody else, leaving the rest of the draw as it is. */
export function replaceEntrant(draft: Draft, key: string, input: z.infer<typeof ReplacementInput>): Stage {
  const { facts } = draft;
  const before = requireStage(facts, key);
  const { seeds } = requireProgress(facts, before.id);
  const leaving = entryIdFor(facts, input.leaving, "leaving");
  const line = seeds.findIndex((seat) => seat.kind === "entry" && seat.entry === leaving);
  if (line < 0) throw new BadRequest(`leaving: ${input.leaving} has no line in ${before.name}.`);
  const joining = input.joining === undefined ? luckyLoser(facts, before) : entryIdFor(facts, input.joining, "joining");
  if (entriesIn(seeds).includes(joining))
    throw new BadRequest(`joining: ${input.joining} already has a line in ${before.name}.`);

  const swap = (ids: readonly string[]): string[] => ids.map((id) => (id === leaving ? joining : id));
  let { intake } = before;
  if (intake.kind === "entries") {
    intake = { ...intake, entries: swap(intake.entries) };
  } else if (intake.kind === "stage" && intake.qualifiers) {
    const ahead = seeds.length - intake.qualifiers.length;
    const seeded = seededQualifiers(facts, before, requireProgress(facts, intake.stage), ahead);
    const own = seeded[(before.options.lines?.[line] ?? line) - ahead];
    const qualifiers = intake.qualifiers.map((qualifier) =>
      qualifier === own ? { ...qualifier, entry: joining } : qualifier,
    );
    intake = { ...intake, direct: swap(intake.direct ?? []), qualifiers };
  } else {
    throw new Conflict({
      message: `${before.name} is seeded afresh as its field changes.`,
      forPrograms: `Set dropped_out_after on ${input.leaving} instead.`,
      forPeople: "Withdraw the entry instead.",
      remedies: ["edit_entries"],
    });
  }
  const after = { ...before, intake };
  admit(draft, before, joining, "joining");
  draft.put("stages", after);
  handOverUnplayed(draft, before, leaving, joining);
  draft.announce("stage.changed", `${codeOf(facts, joining)} replaces ${input.leaving} in ${before.name}.`, {
    before,
    after,
  });
  return after;
}
