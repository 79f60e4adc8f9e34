import { MAIN_DIVISION } from "../../competition/facts/division.ts";
import { TABLE_NAMES } from "../../competition/facts/facts.ts";
import { entriesIn } from "../../draws/source.ts";
import { BadRequest } from "../../refusal.ts";
import type { NativeDocument } from "./document.ts";

function checkUnique(field: string, values: readonly (string | number)[]): void {
  const seen = new Set<string | number>();
  for (const value of values) {
    if (seen.has(value)) throw new BadRequest(`${field}: ${value} is used twice.`);
    seen.add(value);
  }
}

/** A file that has been edited by hand can name rows that it does not hold. */
export function checkReferences(document: NativeDocument): void {
  const { teams, entries, shepherds, locations, stages, matches, results, external_points, awards, images } = document;
  for (const name of [...TABLE_NAMES, "teams"] as const)
    checkUnique(
      `${name}.id`,
      document[name].map(({ id }) => id),
    );
  checkUnique(
    "entries.code",
    entries.map(({ code }) => code),
  );
  checkUnique(
    "stages.slug",
    stages.map(({ slug }) => slug),
  );

  function check<Row>(
    field: string,
    rows: readonly Row[],
    idsIn: (row: Row) => (string | null | undefined)[],
    targets: readonly { id: string }[],
  ): void {
    const known = new Set(targets.map(({ id }) => id));
    for (const [index, row] of rows.entries()) {
      const missing = idsIn(row).find((id) => typeof id === "string" && !known.has(id));
      if (missing !== undefined)
        throw new BadRequest(`${field.replace(".", `[${index}].`)}: the file holds no ${missing}.`);
    }
  }

  const slugs = document.divisions.length > 0 ? document.divisions.map(({ slug }) => slug) : [MAIN_DIVISION];
  const divisions = slugs.map((id) => ({ id }));
  checkUnique("divisions.slug", slugs);
  check("entries.division", entries, (row) => [row.division], divisions);
  check("stages.division", stages, (row) => [row.division], divisions);
  check("entries.members", entries, (row) => row.members, entries);
  check("entries.team_id", entries, (row) => [row.team_id], teams);
  check(
    "entries.image",
    entries,
    (row) => [row.image?.digest],
    Object.keys(images).map((id) => ({ id })),
  );
  check("locations.shepherd_id", locations, (row) => [row.shepherd_id], shepherds);
  check("locations.entries", locations, (row) => row.entries, entries);
  check("stages.intake", stages, ({ intake }) => (intake.kind === "entries" ? intake.entries : []), entries);
  check("stages.intake", stages, ({ intake }) => (intake.kind === "stage" ? [intake.stage] : []), stages);
  check("matches.stage_id", matches, (row) => [row.stage_id], stages);
  check("matches.parent_id", matches, (row) => [row.parent_id], matches);
  check("matches.slots", matches, (row) => entriesIn(row.slots), entries);
  check(
    "matches.slots",
    matches,
    (row) => row.slots.map((slot) => (slot.kind === "place" ? slot.match : null)),
    matches,
  );
  check("results.id", results, (row) => [row.id], matches);
  check("point_logs.id", document.point_logs, (row) => [row.id], matches);
  check("results.lines", results, (row) => [row.winner, ...row.lines.map(({ entry }) => entry)], entries);
  check("bookings.id", document.bookings, (row) => [row.id], matches);
  check("bookings.courts", document.bookings, (row) => row.courts, document.arenas);
  check("bookings.checked_in", document.bookings, (row) => row.checked_in, entries);
  check("bookings.officials", document.bookings, (row) => row.officials.map(({ entry }) => entry), entries);
  check("court_rules.id", document.court_rules, (row) => [row.id], [document.competition]);
  check("external_points.entry", external_points, (row) => [row.entry], entries);
  check("external_points.stage_id", external_points, (row) => [row.stage_id], stages);
  check("awards.entries", awards, (row) => row.entries, entries);
}
