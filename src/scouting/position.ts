import { z } from "zod";

export const ALLIANCES = ["red", "blue"] as const;

export const Position = z
  .object({ alliance: z.enum(ALLIANCES), number: z.int().min(1).max(3) })
  .meta({ id: "Position" });
export type Position = z.infer<typeof Position>;

const TEXT = /^(r|red|b|blue)_?0*([123])$/;

/** Reads either form: text such as r1 or Blue_2, or an object. */
export function readPosition(value: unknown): Position | undefined {
  if (typeof value !== "string") return Position.safeParse(value).data;
  const [, colour, number] = TEXT.exec(value.toLowerCase()) ?? [];
  return colour ? { alliance: colour.startsWith("r") ? "red" : "blue", number: Number(number) } : undefined;
}

export function positionText({ alliance, number }: Position): string {
  return `${alliance.charAt(0)}${number}`;
}
