import { Pencil, Printer } from "lucide-react";
import type { ReactNode } from "react";
import type { Body, Schemas } from "../api/client.ts";
import { serverNow } from "../api/clock.ts";
import { MOUNT } from "../api/mount.ts";
import { useRead } from "../api/reads.ts";
import { useWallClock, type WallClock } from "../competition/times.ts";
import { FormButton } from "../kit/dialog.tsx";
import { Editor } from "../kit/editor.tsx";
import { Field, Select } from "../kit/fields.tsx";
import type { Fields } from "../kit/form.tsx";
import { Page, Section, Stats } from "../kit/surfaces.tsx";
import { duration } from "../kit/words.ts";
import { announce, DeletionPreview } from "./schedule-effect.tsx";
import { Suggestions } from "./timetable/suggestions.tsx";
import { Tiebreakers } from "./timetable/tiebreakers.tsx";

type Period = Schemas["Period"];
type PeriodInput = Exclude<Body<"POST /periods">, unknown[]>;

const QUARTER_HOUR_MS = 900_000;
const USUAL_LENGTH_MS = 3 * 3_600_000;
const TYPES = [
  ["", "Any stage"],
  ["league", "Leagues and groups"],
  ["knockout", "Knockouts"],
] as const;
const SLOT_PARTS = { pre: "Setting up", match: "The match", post: "Clearing away" } as const;
const STAGING_PARTS = { opens: "Staging opens", closes: "Staging closes", signal_teams: "Teams are called" } as const;

function periodControls(clock: WallClock, period: Period | undefined): ReactNode {
  const soon = Math.ceil(serverNow() / QUARTER_HOUR_MS) * QUARTER_HOUR_MS;
  const { start = soon, end = soon + USUAL_LENGTH_MS, max_end = end } = period?.times ?? {};
  const moment = { type: "datetime-local", step: "any" };
  return (
    <>
      <div className="fields">
        <Field
          label="Description"
          name="description"
          defaultValue={period?.description}
          placeholder="Saturday morning"
        />
        <Select label="Kept for" name="type" defaultValue={period?.type ?? ""} options={TYPES} />
      </div>
      <Field
        {...moment}
        label="First match starts"
        name="start"
        data-field="start_time"
        defaultValue={clock.toControl(start)}
        required
      />
      <Field
        {...moment}
        label="Last match starts by"
        name="end"
        data-field="end_time"
        defaultValue={clock.toControl(end)}
        required
      />
      <Field
        {...moment}
        label="Or, after delays, by"
        name="max_end"
        data-field="max_end_time"
        defaultValue={max_end === end ? "" : clock.toControl(max_end)}
        hint="Optional."
      />
    </>
  );
}

function readPeriod(clock: WallClock, fields: Fields): PeriodInput {
  const maxEnd = fields.text("max_end");
  return {
    description: fields.required("description"),
    type: (fields.text("type") ?? null) as PeriodInput["type"],
    start_time: clock.fromControl(fields.required("start")),
    end_time: clock.fromControl(fields.required("end")),
    max_end_time: maxEnd === undefined ? null : clock.fromControl(maxEnd),
  };
}

function Periods(): ReactNode {
  const clock = useWallClock();
  return (
    <Editor
      title="Periods"
      noun="period"
      hint={`When matches may run, in ${clock.zone}. Matches fill them in order.`}
      empty="With no periods, matches have no times and are played whenever they are ready."
      rows={useRead("GET /periods").periods.filter(({ id }) => id)}
      keyOf={({ id = "" }) => id}
      nameOf={({ description, times }) => description || clock.when(times.start)}
      columns={[
        {
          title: "Period",
          kind: "main",
          cell: ({ times, description }) => (
            <>
              {clock.when(times.start)}–{clock.time(times.end)}
              <p className="hint">{description}</p>
            </>
          ),
        },
        { title: "Kept for", kind: "minor", cell: ({ type }) => TYPES.find(([own]) => own === (type ?? ""))?.[1] },
        {
          title: "Matches",
          kind: "minor",
          cell: ({ matches }) => (matches ? `${matches.first_num} to ${matches.last_num}` : "None"),
        },
      ]}
      controls={(period) => periodControls(clock, period)}
      read={(fields) => readPeriod(clock, fields)}
      announces
      consequences={({ id = "" }) => <DeletionPreview list="periods" id={id} />}
      create={async (send, body) => announce("Added", await send("POST /periods", { body }))}
      change={async (send, id, body) => announce("Saved", await send("PATCH /periods/{id}", { params: { id }, body }))}
      remove={(send, id) => send("DELETE /periods/{id}", { params: { id } })}
    />
  );
}

function Lengths(): ReactNode {
  const { match_slots, staging } = useRead("GET /config").config;
  const seconds: Record<string, number> = { ...match_slots, ...staging };
  const groups = { "A match's slot, in seconds": SLOT_PARTS, "Seconds before the match": STAGING_PARTS };
  const read = (fields: Fields, parts: object): object =>
    Object.fromEntries(Object.keys(parts).map((name) => [name, fields.number(name)]));
  const edit = (
    <FormButton
      icon={Pencil}
      label="Change"
      title="Lengths"
      submit="Save"
      onSubmit={async (send, fields) => {
        const body = { match_slots: read(fields, SLOT_PARTS), staging: read(fields, STAGING_PARTS) };
        announce("Saved", await send("PATCH /config", { body }));
      }}
    >
      <p className="hint">Matches that have been played, and the one under way, keep their times.</p>
      {Object.entries(groups).map(([legend, parts]) => (
        <fieldset key={legend}>
          <legend>{legend}</legend>
          <div className="fields narrow">
            {Object.entries(parts).map(([name, label]) => (
              <Field key={name} {...{ name, label }} type="number" min={0} defaultValue={seconds[name]} required />
            ))}
          </div>
        </fieldset>
      ))}
    </FormButton>
  );
  const figures = Object.entries({ ...SLOT_PARTS, ...STAGING_PARTS }).map(([name, label]) => [
    label,
    `${duration(seconds[name] ?? 0)}${name in STAGING_PARTS ? " before" : ""}`,
  ]);
  return (
    <Section title="Lengths" hint={`A match starts every ${duration(match_slots.total)}.`} actions={edit}>
      <Stats figures={Object.fromEntries(figures)} />
    </Section>
  );
}

export function Timetable(): ReactNode {
  const printouts = Object.entries({ teams: "Team schedules", shepherds: "Shepherd schedules" }).map(
    ([path, label]) => (
      <a key={path} className="button" href={`${MOUNT}/print/${path}`} target="_blank" rel="noopener">
        <Printer /> {label}
      </a>
    ),
  );
  return (
    <Page title="Timetable" actions={printouts}>
      <Suggestions />
      <Periods />
      <Lengths />
      <Tiebreakers />
    </Page>
  );
}
