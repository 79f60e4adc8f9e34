import type { Schemas } from "../api/client.ts";
import type { Column } from "../kit/table.tsx";

export type Award = Schemas["PointsAward"];

const COMPONENTS = { position: "place", per_win: "wins", bonus: "bonus", quality: "quality wins" } as const;

/** `place 500 + bonus 50`, with no figure where there is only one part. */
function reasonsFor({ components }: Award): string {
  const parts = Object.entries(COMPONENTS)
    .map(([key, name]) => ({ name, points: components[key as keyof typeof COMPONENTS] }))
    .filter(({ points }) => points);
  return parts.map(({ name, points }) => (parts.length > 1 ? `${name} ${points}` : name)).join(" + ");
}

function finishOf({ place }: Award): string {
  if (place === undefined) return "";
  return place === 1 ? "Winner" : place === 2 ? "Runner-up" : `Top ${place}`;
}

/** How an award was earned, for any table whose rows hold one. */
export const AWARD_COLUMNS: Column<{ award: Award }>[] = [
  { title: "Draw", kind: "minor", cell: ({ award }) => <bdi>{award.draw}</bdi> },
  { title: "Finish", cell: ({ award }) => finishOf(award) },
  { title: "Paid for", kind: "minor", cell: ({ award }) => <span className="hint">{reasonsFor(award)}</span> },
];

/** An award has no id, so a row is known by its number. */
export function numbered<Row>(rows: readonly Row[]): (Row & { number: number })[] {
  return rows.map((row, number) => ({ ...row, number }));
}
