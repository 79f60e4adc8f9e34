import { z } from "zod";
import { isTaken, type Seat, type Source } from "../../draws/source.ts";
import type { SeatedMatch } from "../derive/stage-progress.ts";
import { Id } from "../facts/fields.ts";
import type { Scene } from "./scene.ts";

export const SlotView = z
  .object({
    seed: z.int().optional().describe("It is this seed's."),
    match: Id.optional().describe("It goes to whoever takes `place` in this match."),
    place: z.int().optional(),
    conditional: z
      .literal(true)
      .optional()
      .describe("Only if they have a life left, opt in, or lost their first match."),
    corner: z.int().optional().describe("Its index in `teams`, in a stage that shuffles its corners."),
    bye: z.literal(true).optional().describe("Nobody will come."),
    label: z.string().optional().describe("What to show while the entrant is unknown, such as Winner of Semi-final 1."),
  })
  .meta({ id: "MatchSlot" });
type SlotView = z.infer<typeof SlotView>;

/** Spelt out, because loading the locale's plural rules costs more than the rest of a first answer. */
function ordinal(place: number): string {
  const isTeen = Math.floor(place / 10) % 10 === 1;
  return `${place}${(!isTeen && ["th", "st", "nd", "rd"][place % 10]) || "th"}`;
}

function seedLabel({ facts, progress }: Scene, { match }: SeatedMatch, drawnAs: number): string {
  const { stage, seeds = [] } = progress.stages.get(match.stage_id ?? "") ?? {};
  // A draw by lot or by hand moves entrants away from the seeds that they came in with.
  const index = stage?.options.lines?.[drawnAs - 1];
  if (index === null) return "Open";
  const seed = index === undefined ? drawnAs : index + 1;
  if (stage?.intake.kind === "entries") return `Qualifier ${seed - stage.intake.entries.length}`;
  if (stage?.intake.kind !== "stage") return `Seed ${seed}`;
  const { qualifiers, held } = stage.intake;
  const line = seed - (seeds.length - (qualifiers ?? seeds).length);
  const feeder = facts.stages.require(stage.intake.stage);
  if (held || feeder.options.qualifiers !== undefined) return `Qualifier ${line}`;
  const { group, place } = qualifiers?.[line - 1] ?? { group: null, place: line };
  return `${ordinal(place)} in ${group ?? feeder.name}`;
}

function placeLabel({ progress }: Scene, match: string, place: number): string {
  const feeder = progress.byId.get(match);
  const name = feeder?.match.name ?? feeder?.name ?? "an earlier match";
  if (feeder?.seats.length === 2) return `${place === 1 ? "Winner" : "Loser"} of ${name}`;
  return `${ordinal(place)} in ${name}`;
}

/** A bye is not worth naming, so the label looks through it to the match that decides who comes. */
function labelOf(scene: Scene, seated: SeatedMatch, source: Source): string {
  if (source.kind === "seed") return seedLabel(scene, seated, source.seed);
  if (source.kind !== "place") return "Open";
  const feeder = scene.progress.byId.get(source.match);
  const through =
    feeder?.status === "skipped" && feeder.match.slots[feeder.seats.findIndex(({ kind }) => kind === "undecided")];
  return through ? labelOf(scene, seated, through) : placeLabel(scene, source.match, source.place);
}

function viewSlot(scene: Scene, seated: SeatedMatch, source: Source, seat: Seat | undefined): SlotView {
  return {
    ...(source.kind === "seed" && { seed: source.seed }),
    ...(source.kind === "place" && {
      match: source.match,
      place: source.place,
      ...(source.if && { conditional: true }),
    }),
    ...(seat?.kind === "bye" && { bye: true }),
    ...(seat?.kind === "undecided" && { label: labelOf(scene, seated, source) }),
  };
}

/** Nothing where slots and corners are in the same order. */
function cornersOf({ seats, corners }: SeatedMatch): Pick<SlotView, "corner">[] {
  if (seats === corners) return [];
  const free: (Seat | undefined)[] = [...corners];
  return seats.map((seat) => {
    const corner = isTaken(seat) ? free.indexOf(seat) : -1;
    if (corner < 0) return {};
    free[corner] = undefined;
    return { corner };
  });
}

/** Where each entrant comes from, top slot first. Undefined for a match that simply lists its entrants. */
export function viewSlots(scene: Scene, seated: SeatedMatch): SlotView[] | undefined {
  const { slots } = seated.match;
  if (slots.every(({ kind }) => kind === "entry" || kind === "empty")) return undefined;
  const corners = cornersOf(seated);
  return slots.map((source, slot) => ({ ...viewSlot(scene, seated, source, seated.seats[slot]), ...corners[slot] }));
}
