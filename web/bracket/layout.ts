import type { Answer } from "../api/client.ts";

export type Layout = Answer<"GET /bracket">;
export type Box = Layout["sections"][number]["boxes"][number];
export type Connector = Layout["connectors"][number];

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function boxesOf({ sections }: Layout): Box[] {
  return sections.flatMap(({ boxes }) => boxes);
}

export function overlaps(a: Rectangle, b: Rectangle): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function around(a: Rectangle, b: Rectangle): Rectangle {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

export const OUT_MARKS = { disqualified: "DQ", absent: "Absent" };

export function noteOn({ note, status }: Box): string | undefined {
  return note ?? (status === "live" ? "Live" : undefined);
}

/** A name in a right-to-left script would otherwise draw the score after it round to its other side. */
function isolated(name: string): string {
  return /[\u0590-\u08ff]/.test(name) ? `\u2068${name}\u2069` : name;
}

/** A match in words, for a reader who cannot see the picture. */
export function describe({ name, slots, note }: Box): string {
  const seats = slots.filter(({ kind }) => kind !== "empty");
  const sides = seats.map((slot) =>
    [isolated(slot.name), slot.score, slot.won ? "(won)" : null, slot.out ? `(${slot.out})` : null]
      .filter((part) => part !== null)
      .join(" "),
  );
  return `${name}: ${sides.join(", ")}${note && note !== "Bye" ? ` (${note.toLowerCase()})` : ""}`;
}
