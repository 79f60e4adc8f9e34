import type { ReactNode } from "react";
import type { Entry } from "../../competition/entrants.tsx";
import { Checks, Field, NUMBER, type Option, Select } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import { detailsOf } from "./details.ts";
import { asOptions } from "./field.ts";
import { Fold } from "./fold.tsx";
import { FORMATS, type FormatName, type NewStage } from "./formats.tsx";

type Seeding = NonNullable<NewStage["seeding"]>;

interface SeedingProps {
  format: FormatName;
  players: readonly Entry[];
  given?: Seeding;
}

const SAME_TEAM = "team";
const ORDERS: Option[] = [
  ["", "Best meets worst"],
  ["tennis", "By lot, as in tennis"],
  ["tennis-cluster", "By lot, as in tennis, clustered"],
];
const PLACEMENTS: Option[] = [
  ["", "Everybody"],
  ["seeds-only", "Only the seeds"],
  ["manual", "Nobody: I place them all"],
];

function inFull(path: string): string {
  return /^(members\.)?attributes\./.test(path) ? path : `attributes.${path}`;
}

/** How entrants are ranked, as the value of an option. */
function rankingOf({ rating, by = rating ? "rating" : "position", sort = "descending" }: Seeding): string {
  if (by === "position") return "";
  return JSON.stringify(by === "lot" ? { by } : { by, rating: inFull(rating ?? "rating"), sort });
}

export function SeedingChoice({ players, given = {} }: Omit<SeedingProps, "format">): ReactNode {
  const byFigure = detailsOf(players).flatMap(({ path: rating, name, isNumber }): Option[] => {
    if (!isNumber) return [];
    if (rating === "ranking.points") return [[rankingOf({ rating }), "By ranking points"]];
    return [
      [rankingOf({ rating }), `By ${name}, highest first`],
      [rankingOf({ rating, sort: "ascending" }), `By ${name}, lowest first`],
    ];
  });
  const options: Option[] = [["", "In listed order"], [rankingOf({ by: "lot" }), "At random"], ...byFigure];
  const current = rankingOf(given);
  if (!options.some(([value]) => value === current)) options.push([current, "As already set"]);
  return <Select label="Seeding" name="seeding" options={options} defaultValue={current} />;
}

function Avoidance({ players, given: { avoid = {} } = {} }: SeedingProps): ReactNode {
  const shared = detailsOf(players).map(
    ({ path, name, ofMembers }): Option => [`${ofMembers ? "members." : ""}attributes.${path}`, `The same ${name}`],
  );
  const paths = (avoid.paths ?? []).map((each) => inFull(typeof each === "string" ? each : each.path));
  return (
    <>
      <Checks
        label="Keep apart those from"
        name="avoid"
        options={[...shared, [SAME_TEAM, "The same team or squad"]]}
        checked={avoid.team ? [...paths, SAME_TEAM] : paths}
      />
      <Checks label="Keep these apart too" name="apart" options={asOptions(players)} checked={avoid.lists?.[0]} />
    </>
  );
}

export function SeedingOptions(props: SeedingProps): ReactNode {
  const { format, given = {} } = props;
  const { matches, hasTable } = FORMATS[format];
  if (format === "level-based") {
    return (
      <Fold title="Keeping apart">
        <Avoidance {...props} />
      </Fold>
    );
  }
  if (matches !== "drawn") return null;
  const hasBracket = !hasTable && format !== "automatic" && format !== "staggered";
  return (
    <Fold title="Seeds, and keeping apart">
      <div className="fields">
        <Field
          label="Number of seeds"
          name="seeding.seeds"
          {...NUMBER}
          min={0}
          defaultValue={given.seeds}
          placeholder="Automatic"
          hint="The rest are drawn by lot."
        />
        {hasBracket && <Select label="Seeds stand" name="seeding.order" options={ORDERS} defaultValue={given.order} />}
        <Select label="The draw places" name="seeding.placement" options={PLACEMENTS} defaultValue={given.placement} />
      </div>
      <Avoidance {...props} />
    </Fold>
  );
}

function readAvoidance(fields: Fields): Seeding["avoid"] {
  const [shared, apart] = [fields.all("avoid"), fields.all("apart")];
  if (shared.length === 0 && apart.length < 2) return undefined;
  return {
    paths: shared.filter((each) => each !== SAME_TEAM),
    team: shared.includes(SAME_TEAM) || undefined,
    lists: apart.length > 1 ? [apart] : undefined,
  };
}

export function readSeeding(fields: Fields): Seeding | undefined {
  const seeds = fields.number("seeding.seeds");
  const seeding: Seeding = {
    ...JSON.parse(fields.text("seeding") ?? "{}"),
    ...(seeds !== undefined && { seeds, limit: false }),
    order: fields.text("seeding.order"),
    placement: fields.text("seeding.placement"),
    avoid: readAvoidance(fields),
  };
  return Object.values(seeding).some((value) => value !== undefined) ? seeding : undefined;
}
