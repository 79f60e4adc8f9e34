import type { ReactNode } from "react";
import type { Answer } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { useWallClock, type WallClock } from "../competition/times.ts";
import { Field, NUMBER, Select } from "../kit/fields.tsx";
import { type Fields, Form } from "../kit/form.tsx";
import { Badge, Page, Section } from "../kit/surfaces.tsx";
import { Table } from "../kit/table.tsx";

type Publication = Answer<"GET /publication">;
type Rules = Omit<Publication, "visible">;
type Level = NonNullable<Rules["draws"]>;

const MODES = [
  ["open", "Open: public unless held back"],
  ["staged", "Staged: hidden until published"],
] as const;

const STATES = [
  ["", "No rule of its own"],
  ["published", "Published"],
  ["hidden", "Hidden"],
] as const;

function Embargo({ label, name, time }: { label: string; name: string; time?: string | null }): ReactNode {
  const clock = useWallClock();
  return (
    <Field
      label={label}
      name={name}
      type="datetime-local"
      step="any"
      defaultValue={time ? clock.toControl(time) : ""}
    />
  );
}

function LevelFields({
  label,
  name,
  level,
  children,
}: {
  label: string;
  name: string;
  level?: Level;
  children?: ReactNode;
}): ReactNode {
  const state = level === undefined ? "" : level.published === false ? "hidden" : "published";
  return (
    <div className="fields rule">
      <Select label={label} name={name} options={STATES} defaultValue={state} />
      <Embargo label={`${label}: not before`} name={`${name} embargo`} time={level?.embargo} />
      {children}
    </div>
  );
}

function readRules(fields: Fields, clock: WallClock, { visible, ...rules }: Publication): Rules {
  const time = (name: string): string | undefined => fields.text(name) && clock.fromControl(fields.required(name));
  const list = (name: string): string[] | undefined =>
    fields
      .text(name)
      ?.split(/[\s,]+/)
      .filter(Boolean);

  /** Undefined when the form says nothing of it. */
  function level<More extends object>(name: string, more?: More): (Level & More) | undefined {
    const given = { embargo: time(`${name} embargo`), ...more } as Level & More;
    const state = fields.text(name);
    return state || Object.values(given).some((value) => value !== undefined)
      ? { ...given, published: state !== "hidden" }
      : undefined;
  }

  const stages = visible.stages.flatMap(({ slug }) => {
    const { seeding, brackets } = rules.stages?.[slug] ?? {};
    const own = level(`stage ${slug}`, { round_limit: fields.number(`rounds ${slug}`) });
    return own || seeding || brackets ? [[slug, { ...own, seeding, brackets }]] : [];
  });
  return {
    mode: fields.required("mode") as Rules["mode"],
    embargo: time("embargo"),
    participants: level("participants"),
    seeding: level("seeding"),
    draws: level("draws"),
    divisions: rules.divisions,
    stages: Object.fromEntries(stages),
    order_of_play: level("order", { dates: list("dates"), divisions: rules.order_of_play?.divisions }),
    personal_fields: list("personal") ?? [],
  };
}

function Share({ shown, of }: Publication["visible"]["entries"]): ReactNode {
  if (of === 0) return "–";
  if (shown === of) return <Badge tone="good">All</Badge>;
  return <Badge tone="warn">{shown === 0 ? "Hidden" : `${shown} of ${of}`}</Badge>;
}

function Visible({ entries, stages, next_lapse }: Publication["visible"]): ReactNode {
  const clock = useWallClock();
  const lapse = next_lapse && ` The next embargo ends ${clock.when(next_lapse)}.`;
  return (
    <Section title="What the public sees now" hint={`${entries.shown} of ${entries.of} entries.${lapse ?? ""}`}>
      {stages.length > 0 && (
        <Table
          label="Published stages"
          rows={stages}
          keyOf={({ slug }) => slug}
          columns={[
            { title: "Stage", kind: "main", cell: ({ name }) => name },
            { title: "Seeding", cell: ({ seeding }) => <Share shown={Number(seeding)} of={1} /> },
            { title: "Matches", cell: ({ matches }) => <Share {...matches} /> },
            { title: "Times", cell: ({ times }) => <Share {...times} /> },
          ]}
        />
      )}
    </Section>
  );
}

export function Publishing(): ReactNode {
  const [publication, clock] = [useRead("GET /publication"), useWallClock()];
  const { visible, ...rules } = publication;
  return (
    <Page title="Publishing" hint="Scorers and admins always see everything. Sign out to see what spectators see.">
      <Visible {...visible} />
      <Section title="Rules">
        <Form
          key={JSON.stringify(rules)}
          submit="Save"
          done="Saved what is published."
          onSubmit={(send, fields) => send("PUT /publication", { body: readRules(fields, clock, publication) })}
        >
          <div className="fields rule">
            <Select label="Mode" name="mode" options={MODES} defaultValue={rules.mode} />
            <Embargo label="Hide every draw and match until" name="embargo" time={rules.embargo} />
          </div>
          <LevelFields label="Entry list" name="participants" level={rules.participants} />
          <LevelFields label="Seeding" name="seeding" level={rules.seeding} />
          <LevelFields label="All draws" name="draws" level={rules.draws} />
          {visible.stages.map(({ slug, name }) => (
            <LevelFields key={slug} label={name} name={`stage ${slug}`} level={rules.stages?.[slug]}>
              <Field
                label={`${name}: up to round`}
                name={`rounds ${slug}`}
                {...NUMBER}
                min={0}
                defaultValue={rules.stages?.[slug]?.round_limit ?? ""}
              />
            </LevelFields>
          ))}
          <LevelFields label="Order of play" name="order" level={rules.order_of_play}>
            <Field
              label="Only these dates"
              name="dates"
              placeholder="2030-06-01, 2030-06-02"
              defaultValue={rules.order_of_play?.dates?.join(", ")}
            />
          </LevelFields>
          <Field
            label="Personal details that are public"
            name="personal"
            hint="Every other personal detail is shown to admins only."
            defaultValue={rules.personal_fields?.join(", ")}
          />
        </Form>
      </Section>
    </Page>
  );
}
