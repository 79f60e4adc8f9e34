import type { Division } from "../competition/facts/division.ts";

export interface SmallEvent {
  slug: string;
  name: string;
  preset: string;
  fields: { division?: Pick<Division, "slug" | "name" | "eligibility">; names: string[] }[];
  /** How many matches have their result. */
  played: number;
  /** The most that a winner scores. With none, matches are played in sets. */
  top_score?: number;
  predictors?: string[];
}

function names(list: string): string[] {
  return list.split(", ");
}

/** Everybody in them is invented. */
export const SMALL_EVENTS: readonly SmallEvent[] = [
  {
    slug: "sample-knockout",
    name: "Quiz Night Cup",
    preset: "knockout",
    fields: [
      { names: names("Wild Guesses, Second Thoughts, Pencil Pushers, Long Shots, Tip of the Tongue, Lucky Dip") },
    ],
    played: 3,
    top_score: 20,
  },
  {
    slug: "sample-groups",
    name: "Five-a-side Shield",
    preset: "groups-football",
    fields: [
      {
        names: names(
          "Millpond Rovers, Quarry Lane, Ferry Street, Orchard Athletic, Gasworks United, Kiln Road, Old Tannery, Beacon Hill",
        ),
      },
    ],
    played: 8,
    top_score: 5,
  },
  {
    slug: "sample-swiss",
    name: "Library Chess Evening",
    preset: "swiss",
    fields: [{ names: names("Imke Varga, Tomas Adeyemi, Noor Lindqvist, Pavel Okoro, Rhea Castell, Jun Moreau") }],
    played: 3,
    top_score: 1,
  },
  {
    slug: "sample-club",
    name: "Riverside Tennis Open",
    preset: "club",
    fields: [
      {
        division: { slug: "singles", name: "Singles", eligibility: { entrants: "singles" } },
        names: names("Ada Whitlow, Bram Osei, Cleo Marsh, Dev Halloran, Edie Sato, Finn Abara"),
      },
      {
        division: { slug: "doubles", name: "Doubles", eligibility: { entrants: "pairs" } },
        names: names("Gus Pereira / Hana Voss, Ivo Brandt / Jo Nakata, Kit Amari / Lena Frost, Milo Crane / Nia Dahl"),
      },
    ],
    played: 2,
  },
  {
    slug: "sample-polls",
    name: "Best Fruit",
    preset: "poll-bracket",
    fields: [{ names: names("Mango, Cherry, Peach, Lemon, Pear, Melon, Plum, Quince") }],
    played: 3,
    top_score: 40,
  },
  {
    slug: "sample-pool",
    name: "Office Playoff Pool",
    preset: "prediction-pool",
    fields: [{ names: names("Herons, Otters, Badgers, Kestrels, Stoats, Pikes, Hares, Wrens") }],
    played: 4,
    top_score: 6,
    predictors: names("Asha, Ben, Carmen, Dario, Elin"),
  },
];
