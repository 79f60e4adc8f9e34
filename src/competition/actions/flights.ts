import { z } from "zod";
import { FLIGHT_SPLITS, splitIntoFlights } from "../../draws/flights.ts";
import { seatFor } from "../../draws/source.ts";
import { BadRequest, Conflict } from "../../refusal.ts";
import type { Draft } from "../draft.ts";
import type { Facts } from "../facts/facts.ts";
import { Name } from "../facts/fields.ts";
import { Seeding } from "../facts/seeding-options.ts";
import type { Stage } from "../facts/stage.ts";
import { codeOf } from "../lookup.ts";
import { rankSeats } from "./seeding.ts";
import { chosenEntries, divisionOfNew } from "./stage-intake.ts";
import { createStage, deleteStage, NewStage } from "./stages.ts";

const MAX_FLIGHTS = 64;

export const NewFlights = z
  .strictObject({
    flights: z.int().min(2).max(MAX_FLIGHTS),
    split: z
      .enum(FLIGHT_SPLITS)
      .optional()
      .describe("In blocks (the default), dealt one way, or dealt there and back."),
    rating: Seeding.shape.rating.describe("The path to sort the entries by. By default they stay as listed."),
    sort: Seeding.shape.sort.describe("By default ascending, which suits a ranking."),
    names: z.array(Name).max(MAX_FLIGHTS).optional(),
    replace: z.boolean().optional().describe("Deletes the division's present flights."),
    stage: NewStage.omit({ name: true, slug: true, matches: true, from: true, places: true, top: true }).describe(
      "What each flight is made with. Its entries, where or division say who is split.",
    ),
  })
  .meta({ example: { flights: 2, rating: "attributes.ranking", stage: { format: "single-elimination" } } });
export type NewFlights = z.infer<typeof NewFlights>;

function splitField(facts: Facts, input: NewFlights, division: string, seed: number | string): string[][] {
  const { flights, split = "level", rating, sort = "ascending" } = input;
  const field = chosenEntries(facts, { division }, input.stage);
  const ranked = rankSeats(facts, field.map(seatFor), { rating, sort }, seed).flatMap((index) => field[index] ?? []);
  const works = (count: number): boolean => splitIntoFlights(ranked, count, split).every(({ length }) => length >= 2);
  if (works(flights)) return splitIntoFlights(ranked, flights, split);

  const nearest = Array.from({ length: flights - 2 }, (_, index) => index + 2).findLast(works);
  const otherwise = split === "level" && ranked.length >= 2 * flights ? ", or the shuttle split" : "";
  const remedy = nearest ? `Try ${nearest} flights${otherwise}.` : "Make one stage instead.";
  throw new BadRequest(
    `flights: ${ranked.length} entries in ${flights} would leave a flight with fewer than two. ${remedy}`,
    nearest ? { nearest: { flights: nearest } } : undefined,
  );
}

/** Makes one stage for each flight. */
export function createFlights(draft: Draft, input: NewFlights): Stage[] {
  const { names = [], split = "level" } = input;
  if (names.length > input.flights) throw new BadRequest(`names: lists ${names.length}, for ${input.flights} flights.`);
  const division = divisionOfNew(draft.facts, input.stage);
  const old = draft.facts.stages.all.filter((stage) => stage.division === division && stage.options.flight);
  if (old.length > 0 && !input.replace) {
    throw new Conflict({
      message: `${division} is already split into ${old.length} flights.`,
      forPrograms: "Give replace: true to draw them afresh.",
      forPeople: "Replace them to draw them afresh.",
    });
  }
  for (const { id } of old) deleteStage(draft, id);

  const { where: _, random_seed = draft.change.workings.randomSeed, ...terms } = input.stage;
  return splitField(draft.facts, input, division, random_seed).map((entrants, index) => {
    const made = createStage(draft, {
      ...(split === "level" && index > 0 && { decides_title: false }),
      ...terms,
      random_seed,
      division,
      name: names[index] ?? `Flight ${index + 1}`,
      entries: entrants.map((id) => codeOf(draft.facts, id)),
    });
    const stage = { ...made, options: { ...made.options, flight: index + 1 } };
    draft.put("stages", stage);
    return stage;
  });
}
