// Seeded events to play: two divisions, each with a chain of stages, on an arena's clock, on courts or on neither.
import type { Dice } from "../fuzz/dice.ts";
import type { TestApp } from "../support/app.ts";

export const DAY = "2030-03-01";
export const at = (time: string) => `${DAY}T${time}:00Z`;

const KNOCKOUT = { format: "single-elimination" };
const FOOTBALL = { points: { win: 3, draw: 1, loss: 0 }, tie_breaks: ["score_difference", "tied_points", "seed"] };

/** A second stage takes its entrants from the first. */
export const CHAINS = [
  [{ ...KNOCKOUT, third_place: true }],
  [
    { format: "round-robin", groups: 2, ...FOOTBALL },
    { ...KNOCKOUT, top: 3 },
  ],
  [
    { format: "swiss", rounds: 2 },
    { ...KNOCKOUT, top: 2, best_of: 3 },
  ],
  [
    { format: "league", appearances: 2, per_match: 2 },
    { ...KNOCKOUT, top: 4 },
  ],
  [{ ...KNOCKOUT, tie_format: "duo" }],
  [{ format: "double-elimination" }],
  [{ format: "round-robin", groups: 2, tie_format: "duo" }],
  [{ format: "swiss" }],
  [{ ...KNOCKOUT, best_of: 3, best_of_final: 5 }],
  [
    { format: "round-robin", groups: 2, withdrawn_results: "annul" },
    { ...KNOCKOUT, places: [1] },
  ],
  [{ format: "round-robin", groups: 1, lowest_wins: true }],
  [KNOCKOUT],
];

async function addDivision(api: TestApp, dice: Dice, division: string, chain) {
  await api.ok("POST", "/divisions", { slug: division, name: division });
  const entries = Array.from({ length: 5 + dice.below(2) }, (_, index) => {
    const code = `${division[0]}${index}`.toUpperCase();
    const members = chain[0].tie_format ? [..."AB"].map((letter) => ({ name: code + letter })) : undefined;
    return { code, name: code, division, members, status: index === 0 ? "alternate" : "accepted" };
  });
  await api.ok("POST", "/entries", entries);
  for (const [index, stage] of chain.entries()) {
    const from = index > 0 ? `${division}-0` : undefined;
    await api.ok("POST", "/stages", { ...stage, slug: `${division}-${index}`, division, from, random_seed: 1 });
  }
}

export async function setUp(api: TestApp, dice: Dice, number: number) {
  const venue = ["arena", "courts", "none"][number % 3];
  if (venue === "arena") {
    await api.ok("POST", "/arenas", { name: "A" });
    await api.ok("POST", "/periods", [
      { type: "league", start_time: at("12:00"), end_time: at("16:00") },
      { type: "knockout", start_time: at("17:00"), end_time: at("22:00") },
    ]);
  }
  await addDivision(api, dice, "north", CHAINS[(2 * number) % CHAINS.length]);
  await addDivision(api, dice, "south", CHAINS[(2 * number + 1 + 2 * Math.floor(number / 6)) % CHAINS.length]);
  if (venue === "courts") {
    const hours = [{ date: DAY, opens: "12:00", closes: "24:00" }];
    await api.ok("PATCH", "/court-rules", { daily_limits: {}, timings: [{ average: 20, recovery: 5 }] });
    await api.ok(
      "POST",
      "/arenas",
      [..."AB"].map((name) => ({ name, hours })),
    );
    await api.ok("POST", "/order-of-play", {});
  }
  const fields = [{ key: "goals", label: "Goals", kind: "counter", points: 2 }];
  await api.ok("POST", "/score-sheets", { name: "game", stage: "south-0", officials: 2, fields });
}
