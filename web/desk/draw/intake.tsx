import { type ReactNode, useState } from "react";
import type { Entry } from "../../competition/entrants.tsx";
import type { Stage } from "../../competition/stages.tsx";
import { Check, Checks, Field, NUMBER, type Option, Select } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import { asOptions, groupCount } from "./field.ts";
import { Fold } from "./fold.tsx";
import type { NewStage } from "./formats.tsx";

/** Who plays is everybody, those chosen, or else the id of the stage that they come from. */
export const EVERYBODY = "";
export const CHOSEN = "chosen";

const USUAL_FROM_EACH = 2;
const CUTS: Option[] = [
  ["each", "The top of each group"],
  ["overall", "The best overall"],
];

interface IntakeProps {
  /** The stages that it could follow. */
  earlier: readonly Stage[];
  players: readonly Entry[];
  who: string;
  onChange(who: string): void;
  /** The stage, if it has been made. */
  stage?: Stage;
}

/** A new stage follows the latest table or qualifying draw. */
export function usualWho(earlier: readonly Stage[]): string {
  return earlier.findLast(({ type, qualifiers }) => type === "league" || qualifiers)?.id ?? EVERYBODY;
}

function sizeOf(feeder: Stage): number {
  return Math.ceil(feeder.seeds.length / groupCount(feeder));
}

/** The best place of the feeder that goes to no other stage. */
function firstFreePlace(feeder: Stage, others: readonly Stage[]): number {
  const taken = others.flatMap(({ from, places, top }) => (from === feeder.id ? (places ?? top ?? []) : []));
  return Math.min(Math.max(0, ...taken) + 1, sizeOf(feeder));
}

function Cut({ feeder, earlier, stage }: { feeder: Stage } & Pick<IntakeProps, "earlier" | "stage">): ReactNode {
  const own = stage?.from === feeder.id ? stage : undefined;
  const groups = groupCount(feeder);
  const [cut, setCut] = useState(groups > 1 && !own?.top ? "each" : "overall");
  const first = own ? (own.places?.[0] ?? 1) : firstFreePlace(feeder, earlier);
  const fromEach = own?.places?.length ?? Math.min(USUAL_FROM_EACH, sizeOf(feeder) - first + 1);
  const overall = own?.top ?? (groups > 1 ? fromEach * groups : own?.places?.length);
  return (
    <>
      {groups > 1 && (
        <Select
          label="Going on"
          name="cut"
          options={CUTS}
          value={cut}
          onChange={({ target }) => setCut(target.value)}
        />
      )}
      <Field
        key={cut}
        label={cut === "each" ? "From each group" : "How many qualify"}
        name="top"
        {...NUMBER}
        min={cut === "each" ? 1 : 2}
        defaultValue={cut === "each" ? fromEach : overall}
        placeholder="All"
        hint={groups > 1 && cut === "overall" && "Group winners first, then the best runners-up."}
      />
      {(groups === 1 || cut === "each") && (
        <Field label="Starting at place" name="places" {...NUMBER} min={1} max={sizeOf(feeder)} defaultValue={first} />
      )}
    </>
  );
}

export function Intake({ earlier, players, who, onChange, stage }: IntakeProps): ReactNode {
  const feeder = earlier.find(({ id }) => id === who);
  const options = earlier.map(({ id, name }): Option => [id, `The best of ${name}`]);
  const inStage = players.flatMap(({ code }) => (stage?.seeds.includes(code) ? code : []));
  const outside = feeder?.from ? [] : players.filter(({ code }) => !feeder?.seeds.includes(code));
  return (
    <>
      <div className="fields intake">
        <Select
          label="Who plays"
          name="from"
          value={who}
          options={[[EVERYBODY, "Every entry"], [CHOSEN, "Those I choose"], ...options]}
          onChange={({ target }) => onChange(target.value)}
        />
        {feeder && !feeder.qualifiers && <Cut key={feeder.id} {...{ feeder, earlier, stage }} />}
        {who === CHOSEN && (
          <Field
            label="Lines kept for qualifiers"
            name="reserved"
            {...NUMBER}
            min={0}
            placeholder="None"
            defaultValue={stage?.from ? undefined : stage?.qualifier_lines}
          />
        )}
      </div>
      {who === CHOSEN && <Checks label="Entries" name="entries" options={asOptions(players)} checked={inStage} />}
      {feeder?.qualifiers && (
        <p className="hint">{`Its ${feeder.qualifiers} qualifiers join everybody who did not have to qualify.`}</p>
      )}
      {feeder && (
        <Fold title="More about the qualifiers">
          <Check
            label="I place them, by hand or by lot"
            name="hold_qualifiers"
            defaultChecked={stage?.hold_qualifiers}
          />
          {!feeder.qualifiers && outside.length > 0 && (
            <Checks label="Entered directly" name="entries" options={asOptions(outside)} checked={inStage} />
          )}
        </Fold>
      )}
    </>
  );
}

type IntakeBody = Pick<NewStage, "entries" | "reserved" | "from" | "places" | "top" | "hold_qualifiers">;

function readCut(fields: Fields, feeder: Stage): Pick<NewStage, "places" | "top"> {
  const [count, first = 1] = [fields.number("top"), fields.number("places")];
  if (fields.text("cut") !== "each" && first === 1) return { top: count };
  const last = Math.min(first + (count ?? Infinity) - 1, sizeOf(feeder));
  return { places: Array.from({ length: last - first + 1 }, (_, index) => first + index) };
}

/** Empty for everybody. */
export function readIntake(fields: Fields, earlier: readonly Stage[]): IntakeBody {
  const [who, entries] = [fields.required("from"), fields.all("entries")];
  if (who === CHOSEN) return { entries, reserved: fields.number("reserved") || undefined };
  const feeder = earlier.find(({ id }) => id === who);
  if (!feeder) return {};
  return {
    from: feeder.id,
    ...readCut(fields, feeder),
    entries: entries.length > 0 ? entries : undefined,
    hold_qualifiers: fields.checked("hold_qualifiers") || undefined,
  };
}
