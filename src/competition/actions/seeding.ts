import { z } from "zod";
import { valuesAt } from "../../attribute-path.ts";
import { MAX_ENTRANTS } from "../../draws/limits.ts";
import { byRating, type SeedingRequest, seedDraw } from "../../draws/seeding.ts";
import { seedsKept } from "../../draws/seeds-count.ts";
import { entriesIn, type Seat } from "../../draws/source.ts";
import { seededRandom, shuffle } from "../../random.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import { progressOf } from "../derive/progress.ts";
import { separationIn } from "../derive/seeded-field.ts";
import { matchesOf } from "../derive/stage-matches.ts";
import type { Draft } from "../draft.ts";
import { ratingOf, subjectOf } from "../entry-attributes.ts";
import { USUAL_RATING_PATH } from "../facts/division.ts";
import type { Facts } from "../facts/facts.ts";
import { Code } from "../facts/fields.ts";
import type { Lines, Seeding } from "../facts/seeding-options.ts";
import type { Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { entryIdFor, entryIdsFor, requireStage } from "../lookup.ts";
import type { Job } from "../workings.ts";

const SEEDING: Job<SeedingRequest, Lines> = {
  module: "draws/seeding",
  name: "seedDraw",
  work: seedDraw,
  isQuick: ({ entrants, separation }) => !separation || entrants.length <= 64,
};

export const LineChanges = z
  .strictObject({
    lines: z
      .array(z.strictObject({ seed: z.int().min(1), entry: Code.nullable() }))
      .max(MAX_ENTRANTS)
      .describe("Puts each entry on a seed's line, in exchange with whoever is there. Null opens the line."),
    fill: z.boolean().describe("Then draws the lines that are still open by lot."),
  })
  .partial()
  .meta({ example: { lines: [{ seed: 3, entry: "ASH" }] } });

function withLines(stage: Stage, lines: Lines | undefined): Stage {
  const { lines: _, ...options } = stage.options;
  return { ...stage, options: lines ? { ...options, lines } : options };
}

/** A stage's field in the order of its intake, whatever has been drawn. */
function intakeSeats(facts: Facts, stage: Stage): Seat[] {
  const undrawn = { ...facts, stages: facts.stages.with([withLines(stage, undefined)]) };
  return progressOf(undrawn).stages.get(stage.id)?.seeds ?? [];
}

/** Indexes into `seats`, best first. */
export function rankSeats(facts: Facts, seats: readonly Seat[], seeding: Seeding, seed: number | string): number[] {
  const { rating, by = rating ? "rating" : "position", sort = "descending" } = seeding;
  if (by !== "rating") return [...seats.keys()];
  const path = rating ?? USUAL_RATING_PATH;
  const ratings = seats.map((seat) =>
    seat.kind === "entry" ? ratingOf(facts, facts.entries.require(seat.entry), path) : undefined,
  );
  if (ratings.every((each) => each === undefined)) {
    throw new BadRequest(`rating: no entrant has a number at ${path}. Give the entries one, or name another path.`);
  }
  const best = sort === "descending" ? "highest" : "lowest";
  return byRating([...seats.keys()], (index) => ratings[index], best, seededRandom(`${seed} unrated`));
}

/** A misspelt path or code would otherwise keep nobody apart, and nobody would know. */
function checkAvoidance(facts: Facts, stage: Stage, seats: readonly Seat[], { avoid }: Seeding): void {
  if (!avoid) return;
  if (["league", "swiss", "ad-hoc", "rolling"].includes(stage.format)) {
    throw new BadRequest(
      `seeding.avoid: a ${stage.format} stage keeps nobody apart. Leave it out, or use level-based.`,
    );
  }
  for (const [index, codes] of (avoid.lists ?? []).entries())
    entryIdsFor(facts, codes, `seeding.avoid.lists[${index}]`);
  const subjects = entriesIn(seats).map((id) => subjectOf(facts, facts.entries.require(id)));
  for (const path of (avoid.paths ?? []).map((given) => (typeof given === "string" ? given : given.path))) {
    if (subjects.some((subject) => valuesAt(subject, path).length > 0)) continue;
    throw new BadRequest(`seeding.avoid.paths: no entrant has a value at ${path}. Personal details cannot be used.`);
  }
}

/** Draws who holds each seed number, once the stage's matches exist. Unannounced. */
export function seedStage(draft: Draft, id: string): void {
  const { facts } = draft;
  const stage = facts.stages.require(id);
  const { seeding, arity, random_seed = stage.id } = stage.options;
  if (!seeding) {
    if (stage.options.lines) draft.put("stages", withLines(stage, undefined));
    return;
  }
  const seats = intakeSeats(facts, stage);
  checkAvoidance(facts, stage, seats, seeding);
  if (!formatOf(stage).draw && (seeding.order ?? "standard") !== "standard") {
    throw new BadRequest(`seeding.order: a ${stage.format} stage has no generated bracket to arrange. Leave it out.`);
  }
  const ranked = rankSeats(facts, seats, seeding, random_seed);
  const entrants = ranked.slice(0, arity);
  const isLeftOpen = (seeding.placement ?? "automatic") !== "automatic";
  const lines = draft.change.workings.answer(SEEDING, {
    entrants,
    seeds: seedsKept(entrants.length, seeding),
    unseeded: isLeftOpen ? "open" : "lot",
    separation: formatOf(stage).isPairedAsItGoes ? undefined : separationIn(facts, stage, seats),
    seed: random_seed,
  });
  // A draw is of a known field, so the stage stops following the entry list.
  const intake =
    stage.intake.kind === "everyone" ? { kind: "entries" as const, entries: entriesIn(seats) } : stage.intake;
  draft.put("stages", withLines({ ...stage, intake }, [...lines, ...ranked.slice(entrants.length)]));
}

export function changeLines(draft: Draft, key: string, changes: z.infer<typeof LineChanges>): Stage {
  const { facts } = draft;
  const before = requireStage(facts, key);
  if (before.intake.kind === "everyone") {
    throw new Conflict(`${before.name} follows the entry list. Reorder the entries, or give the stage a seeding.`);
  }
  const seats = intakeSeats(facts, before);
  const indexOf = new Map(seats.map((seat, index) => [seat.kind === "entry" && seat.entry, index]));
  const lines = before.options.lines?.length === seats.length ? [...before.options.lines] : [...seats.keys()];

  for (const [each, { seed, entry }] of (changes.lines ?? []).entries()) {
    if (seed > lines.length) throw new BadRequest(`lines[${each}].seed: ${before.name} has ${lines.length} seeds.`);
    const index = entry === null ? null : indexOf.get(entryIdFor(facts, entry, `lines[${each}].entry`));
    if (index === undefined) {
      throw new BadRequest(
        `lines[${each}].entry: ${entry} is not in ${before.name}. Promote it to replace an entrant.`,
      );
    }
    if (index !== null && lines.includes(index)) lines[lines.indexOf(index)] = lines[seed - 1] ?? null;
    lines[seed - 1] = index;
  }
  const placed = new Set(lines);
  const waiting = [...seats.keys()].filter((index) => changes.fill && !placed.has(index));
  const lots = shuffle(waiting, seededRandom(`${before.options.random_seed ?? before.id} fill`));
  const after = withLines(
    before,
    lines.map((index) => index ?? lots.pop() ?? null),
  );
  draft.put("stages", after);
  if (matchesOf(facts, before.id).some(({ slots }) => entriesIn(slots).length > 0)) {
    draft.change.notices.push(`The matches of ${before.name} that name their entrants stay as they are.`);
  }
  draft.announce("stage.changed", `Changed the lines of ${before.name}.`, { before, after });
  return after;
}
