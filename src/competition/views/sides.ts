import { z } from "zod";
import { type SeatedMatch, seatCode } from "../derive/stage-progress.ts";
import type { Facts } from "../facts/facts.ts";
import { sidesOf } from "../sides.ts";

export const SideView = z
  .object({ name: z.string(), teams: z.array(z.string().nullable()), score: z.number().nullable() })
  .meta({ id: "Side" });

export function viewSides(facts: Facts, seated: SeatedMatch): z.infer<typeof SideView>[] | undefined {
  if (seated.match.sides.length === 0) return undefined;
  return sidesOf(facts, seated).map(({ seats, ...side }) => ({
    ...side,
    teams: seats.map((seat) => seatCode(facts, seat)),
  }));
}
