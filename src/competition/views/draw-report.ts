import { z } from "zod";
import { clashesIn } from "../../draws/avoidance.ts";
import { seedsKept } from "../../draws/seeds-count.ts";
import { entriesIn } from "../../draws/source.ts";
import { LeagueFigures, leagueFigures } from "../../schedule/league-figures.ts";
import { planOf } from "../derive/league-plan.ts";
import { separationIn } from "../derive/seeded-field.ts";
import type { StageProgress } from "../derive/stage-progress.ts";
import type { Facts } from "../facts/facts.ts";
import type { Stage } from "../facts/stage.ts";
import { formatOf } from "../formats.ts";
import { codeOf } from "../lookup.ts";

/** What a stage's view says of how well it was drawn or planned. */
export const DrawReport = z
  .object({
    seeded: z.int().describe("How many of the seeds were ranked, not drawn by lot."),
    clashes: z
      .array(z.object({ shared: z.string(), entries: z.array(z.string()) }))
      .describe("Entrants that seeding.avoid could not keep apart."),
    figures: LeagueFigures,
    open_lines: z.array(z.int()).describe("The seed numbers that are left to fill by hand."),
    qualifier_lines: z.int().describe("How many of its lines are for qualifiers."),
    places: z.array(z.int()).describe("The places of the stage before that qualify: in each group, if it has groups."),
    top: z.int().describe("Or how many qualify overall."),
    hold_qualifiers: z.literal(true).describe("Their lines are empty until they are placed."),
  })
  .partial();

function clashesOf(facts: Facts, { stage, seeds }: StageProgress): z.infer<typeof DrawReport>["clashes"] {
  const separation = formatOf(stage).isPairedAsItGoes ? undefined : separationIn(facts, stage, seeds);
  return (
    separation &&
    clashesIn([...seeds.keys()], separation).map(({ shared, entrants }) => ({
      shared,
      entries: entriesIn(entrants.flatMap((index) => seeds[index] ?? [])).map((id) => codeOf(facts, id)),
    }))
  );
}

function qualifyingOf({ intake }: Stage): z.infer<typeof DrawReport> {
  if (intake.kind === "entries") return { qualifier_lines: intake.reserved || undefined };
  if (intake.kind !== "stage" || !intake.qualifiers) return {};
  const { qualifiers, held } = intake;
  const places = [...new Set(qualifiers.map(({ place }) => place))].sort((a, b) => a - b);
  const isTop = qualifiers[0]?.group === null && places.at(-1) === places.length;
  return {
    qualifier_lines: qualifiers.length,
    ...(isTop ? { top: places.length } : { places }),
    hold_qualifiers: held || undefined,
  };
}

export function reportDraw(facts: Facts, progress: StageProgress): z.infer<typeof DrawReport> {
  const { stage, seeds, matches } = progress;
  const { seeding, arity, lines = [] } = stage.options;
  const open = lines.flatMap((holder, index) => (holder === null ? index + 1 : []));
  return {
    ...qualifyingOf(stage),
    open_lines: open.length > 0 ? open : undefined,
    seeded: seeding && seedsKept(seeds.slice(0, arity).length, seeding),
    clashes: clashesOf(facts, progress),
    figures: stage.format === "league" ? leagueFigures(planOf(matches), entriesIn(seeds)) : undefined,
  };
}
