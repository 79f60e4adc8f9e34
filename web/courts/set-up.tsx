import type { ReactNode } from "react";
import type { Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import type { Send } from "../api/writes.ts";
import { dayName } from "../competition/times.ts";
import { arenaTitle } from "../competition/venue.ts";
import { Editor } from "../kit/editor.tsx";
import { Check, Field, NUMBER, type Option, Select } from "../kit/fields.tsx";
import { type Fields, Form } from "../kit/form.tsx";
import { Section } from "../kit/surfaces.tsx";
import { sentence } from "../kit/words.ts";

type Rules = Schemas["CourtRules"];
type Timing = Rules["timings"][number];
type Hours = NonNullable<Schemas["Arena"]["hours"]>;

const DAY_MS = 86_400_000;
const MAX_DAYS = 31;
const LIMITS = ["singles", "doubles", "total"] as const;
const TYPES = ["singles", "doubles"] as const;

function daysOf({ first_day, last_day }: Rules): string[] {
  const [first, last] = [Date.parse(first_day ?? ""), Date.parse(last_day ?? first_day ?? "")];
  const length = Math.min(MAX_DAYS, (last - first) / DAY_MS + 1) || 0;
  return Array.from({ length }, (_, index) => new Date(first + index * DAY_MS).toISOString().slice(0, 10));
}

/** A time control cannot hold 24:00, so closing at 00:00 means that. */
function hoursIn(fields: Fields): Hours {
  const [opens, closes] = [fields.all("opens"), fields.all("closes")];
  return fields
    .all("date")
    .map((date, row) => ({ date, opens: opens[row] ?? "", closes: closes[row]?.replace("00:00", "24:00") ?? "" }))
    .filter((each) => each.opens !== "" || each.closes !== "");
}

function Courts({ rules }: { rules: Rules }): ReactNode {
  const courts = Object.values(useRead("GET /arenas").arenas);
  const days = daysOf(rules);
  function rowsFor(hours: Hours): Hours {
    const closed = days.filter((day) => hours.every(({ date }) => date !== day));
    return [...hours, ...closed.map((date) => ({ date, opens: "", closes: "" }))].sort((a, b) =>
      a.date.localeCompare(b.date),
    );
  }
  const usual = courts.at(-1)?.hours ?? days.map((date) => ({ date, opens: "09:00", closes: "18:00" }));
  return (
    <Editor
      title="Courts"
      noun="court"
      empty="Set the dates, then add each court with its opening hours."
      rows={courts}
      keyOf={({ name }) => name}
      nameOf={(court) => arenaTitle(court)}
      columns={[
        { title: "Court", cell: (court) => arenaTitle(court) },
        { title: "Venue", kind: "minor", cell: ({ venue }) => venue },
        {
          title: "Open",
          kind: "main",
          cell: ({ hours }) =>
            hours?.map(({ date, opens, closes }) => (
              <p key={date + opens}>{`${dayName(date)}, ${opens}–${closes}`}</p>
            )) ?? "No hours",
        },
      ]}
      controls={(court) => (
        <>
          <div className="fields">
            <Field label="Name" name="name" defaultValue={court?.display_name} placeholder="Court 1" required />
            <Field label="Venue" name="venue" defaultValue={(court ?? courts.at(-1))?.venue} />
          </div>
          {rowsFor(court ? (court.hours ?? []) : usual).map(({ date, opens, closes }) => (
            <div className="fields" key={date + opens}>
              <input type="hidden" name="date" value={date} />
              <Field label={`${dayName(date)} opens`} name="opens" type="time" defaultValue={opens} />
              <Field label="Closes" name="closes" type="time" defaultValue={closes.replace("24:00", "00:00")} />
            </div>
          ))}
          <p className="hint">
            {days.length > 0 ? "Leave a day blank if the court is closed." : "Set the dates first, to give it hours."}
          </p>
        </>
      )}
      read={(fields) => ({
        display_name: fields.required("name"),
        venue: fields.text("venue") ?? null,
        hours: hoursIn(fields),
      })}
      create={(send, body) => send("POST /arenas", { body: { ...body, name: body.display_name } })}
      change={(send, name, body) => send("PATCH /arenas/{name}", { params: { name }, body })}
      remove={(send, name) => send("DELETE /arenas/{name}", { params: { name } })}
    />
  );
}

function Timings({ rules: { timings } }: { rules: Rules }): ReactNode {
  const { divisions } = useRead("GET /divisions");
  const save = (send: Send, next: Timing[]): unknown => send("PATCH /court-rules", { body: { timings: next } });
  const scopeOf = ({ division, category, type, match_format }: Timing): string =>
    [division, category, type, match_format].filter(Boolean).join(", ") || "Every match";
  return (
    <Editor<Timing & { index: number }, Timing>
      title="Match lengths"
      noun="length"
      hint="In minutes. The most specific applies."
      empty="Each scoring format has its usual length: 90 minutes and 60 of rest, unless it is a short one."
      rows={timings.map((rule, index) => ({ ...rule, index }))}
      keyOf={({ index }) => String(index)}
      nameOf={scopeOf}
      columns={[
        { title: "For", kind: "main", cell: scopeOf },
        { title: "Average", kind: "number", cell: ({ average }) => average },
        { title: "Rest", kind: "number", cell: ({ recovery }) => recovery },
      ]}
      controls={(rule) => (
        <div className="fields">
          <Field label="Average" name="average" {...NUMBER} min={1} defaultValue={rule?.average} />
          <Field label="Rest" name="recovery" {...NUMBER} min={0} defaultValue={rule?.recovery} />
          <Select
            label="Type"
            name="type"
            defaultValue={rule?.type}
            options={[["", "Any"], ...TYPES.map((type): Option => [type, sentence(type)])]}
          />
          <Select
            label="Division"
            name="division"
            defaultValue={rule?.division}
            options={[["", "Any"], ...divisions.map(({ slug, name }): Option => [slug, name])]}
          />
          <Field label="Scoring format" name="match_format" defaultValue={rule?.match_format} placeholder="Any" />
          <Field label="Category" name="category" defaultValue={rule?.category} placeholder="Any" />
        </div>
      )}
      read={(fields) => ({
        average: fields.number("average"),
        recovery: fields.number("recovery"),
        type: TYPES.find((type) => type === fields.text("type")),
        division: fields.text("division"),
        match_format: fields.text("match_format"),
        category: fields.text("category"),
      })}
      create={(send, rule) => save(send, [...timings, rule])}
      change={(send, index, rule) => save(send, timings.with(Number(index), rule))}
      remove={(send, index) => save(send, timings.toSpliced(Number(index), 1))}
    />
  );
}

export function SetUp(): ReactNode {
  const rules = useRead("GET /court-rules");
  function save(send: Send, fields: Fields): unknown {
    const body = {
      first_day: fields.text("first_day") ?? null,
      last_day: fields.text("last_day") ?? null,
      strict_chronology: fields.checked("strict"),
      daily_limits: Object.fromEntries(LIMITS.map((name) => [name, fields.number(name)])),
    };
    return send("PATCH /court-rules", { body });
  }
  return (
    <>
      <Section title="Dates and limits" hint="Limits count each person's matches in a day. A blank is no limit.">
        <div className="card padded">
          <Form submit="Save" done="Saved" onSubmit={save}>
            <div className="fields">
              <Field label="First day" name="first_day" type="date" defaultValue={rules.first_day ?? ""} />
              <Field label="Last day" name="last_day" type="date" defaultValue={rules.last_day ?? ""} />
              {LIMITS.map((name) => (
                <Field
                  key={name}
                  label={`${sentence(name)} a day`}
                  name={name}
                  {...NUMBER}
                  min={0}
                  defaultValue={rules.daily_limits[name]}
                />
              ))}
            </div>
            <Check
              label="Refuse a match before one that feeds it"
              name="strict"
              defaultChecked={rules.strict_chronology}
            />
          </Form>
        </div>
      </Section>
      <Courts rules={rules} />
      <Timings rules={rules} />
    </>
  );
}
