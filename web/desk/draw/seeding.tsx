import type { ReactNode } from "react";
import { useEntries } from "../../competition/entrants.tsx";
import { Select } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import type { NewStage } from "./formats.tsx";

const byRating = (rating: string, sort?: "ascending"): NewStage["seeding"] => ({ by: "rating", rating, sort });

/** One that names a figure is offered once the rankings have been copied to the entries. */
const SEEDINGS: { label: string; figure?: string; seeding: NewStage["seeding"] }[] = [
  { label: "At random", seeding: { by: "lot" } },
  { label: "By ranking points", figure: "points", seeding: byRating("ranking.points") },
  { label: "By rating, highest first", figure: "rating", seeding: byRating("ranking.rating") },
  { label: "By rating, lowest first", figure: "rating", seeding: byRating("ranking.rating", "ascending") },
];

export function SeedingChoice(): ReactNode {
  const copied = new Set([...useEntries().values()].flatMap(({ attributes }) => Object.keys(attributes.ranking ?? {})));
  const options = SEEDINGS.filter(({ figure }) => !figure || copied.has(figure)).map(
    ({ label }) => [label, label] as const,
  );
  return <Select label="Seeding" name="seeding" options={[["", "In listed order"], ...options]} />;
}

export function readSeeding(fields: Fields): NewStage["seeding"] {
  return SEEDINGS.find(({ label }) => label === fields.text("seeding"))?.seeding;
}
