import type { ReactNode } from "react";
import type { Body } from "../../api/client.ts";
import { useRead } from "../../api/reads.ts";
import { useEntries } from "../../competition/entrants.tsx";
import { type Match, UNKNOWN } from "../../competition/matches.ts";
import type { Stage } from "../../competition/stages.tsx";
import { type Option, Select } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import { useField, usePlayers, useStageMatches } from "../draw/field.ts";
import { FORMATS } from "../draw/formats.tsx";

export type Slot = Body<"POST /matches">["teams"][number];

export const OPEN: Slot = { kind: "open" };

/** What each corner of a match was given, which is not always who stands there now. */
export function slotsOf({ teams, slots }: Match): Slot[] {
  return teams.map((code, corner): Slot => {
    const { seed, match, place = 1, bye } = slots?.[corner] ?? {};
    if (seed !== undefined) return { seed };
    if (match !== undefined) return { match, place };
    if (bye) return { kind: "bye" };
    return code === UNKNOWN ? OPEN : code;
  });
}

function option(slot: Slot, label: string): Option {
  return [JSON.stringify(slot), label];
}

function placesIn({ id, display_name, teams }: Match): Option[] {
  const size = teams.filter((code) => code !== null).length;
  return Array.from({ length: size }, (_, index) => {
    const place = size === 2 ? `${index === 0 ? "Winner" : "Loser"} of` : `Place ${index + 1} in`;
    return option({ match: id, place: index + 1 }, `${place} ${display_name}`);
  });
}

function useSlotOptions(stage: Stage, match: Match | undefined): Option[] {
  const [entries, field, players] = [useEntries(), useField(stage), usePlayers(stage.division)];
  const whole = useStageMatches(stage).filter(({ parent, type }) => !parent && type !== "tiebreaker");
  const isPaired = FORMATS[stage.format].matches === "paired";
  const present = match?.teams.flatMap((code) => entries.get(code ?? "") ?? []) ?? [];
  const teams = [...new Set([...(isPaired ? field : players), ...present])].map(({ code, name }) => option(code, name));
  if (isPaired) return [option(OPEN, "To be decided"), ...teams, option({ kind: "bye" }, "A bye")];
  if (stage.format !== "custom") return [option(null, "Nobody"), ...teams];
  const earlier = match
    ? whole.slice(
        0,
        whole.findIndex(({ id }) => id === match.id),
      )
    : whole;
  const seeds = stage.seeds.map((_, index) => option({ seed: index + 1 }, `Seed ${index + 1}`));
  return [option(null, "Nobody"), ...earlier.flatMap(placesIn), ...teams, ...seeds];
}

export function SlotFields({ stage, match }: { stage: Stage; match?: Match }): ReactNode {
  const options = useSlotOptions(stage, match);
  const [sibling] = useStageMatches(stage);
  const corners = Object.keys(useRead("GET /corners").corners).length;
  const isPaired = FORMATS[stage.format].matches === "paired";
  const length = isPaired ? 2 : Math.max(2, corners, (match ?? sibling)?.teams.length ?? 0);
  const current = match ? slotsOf(match).map((slot) => JSON.stringify(slot)) : [];
  const seats = Array.from({ length }, (_, index) => ({ label: `Team ${index + 1}`, value: current[index] }));
  return (
    <div className="fields">
      {seats.map(({ label, value }) => {
        const isListed = value === undefined || options.some(([each]) => each === value);
        const own: Option[] = isListed ? [] : [[value, "As already set"]];
        return <Select key={label} label={label} name="teams" options={[...own, ...options]} defaultValue={value} />;
      })}
    </div>
  );
}

/** Undefined if the form has no teams in it. */
export function readSlots(fields: Fields): Slot[] | undefined {
  const slots = fields.all("teams").map((slot): Slot => JSON.parse(slot));
  return slots.length > 0 ? slots : undefined;
}
