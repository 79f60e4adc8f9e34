import type { ReactNode } from "react";
import { useRead } from "../api/reads.ts";
import { useWallClock } from "../competition/times.ts";
import { Checks, Field, Select } from "../kit/fields.tsx";
import { Form } from "../kit/form.tsx";
import { Badge, Page, Section } from "../kit/surfaces.tsx";
import { Table } from "../kit/table.tsx";
import { Days, Embargo, LevelFields, Limit, StageFields } from "./publishing/level-fields.tsx";
import { type Publication, type Rules, readRules, type Subjects, withDeleted } from "./publishing/rules.ts";

const MODES = [
  ["open", "Open: public unless held back"],
  ["staged", "Staged: hidden until published"],
] as const;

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

/** Everything that has a rule is on the form, so that saving drops none. A lone division or bracket needs no other. */
function useSubjects(rules: Rules): Subjects {
  const [{ divisions }, { stages }] = [useRead("GET /divisions"), useRead("GET /stages")];
  const namedDivisions = [...Object.keys(rules.divisions ?? {}), ...(rules.order_of_play?.divisions ?? [])];
  const isDivided = divisions.length > 1;
  const divisionOf = (slug: string): string | undefined => divisions.find((each) => each.slug === slug)?.name;
  const present = stages.map(({ slug, name, division }) => ({
    slug,
    name: isDivided ? `${divisionOf(division)}: ${name}` : name,
  }));
  return {
    divisions: isDivided || namedDivisions.length > 0 ? withDeleted(divisions, namedDivisions) : [],
    stages: withDeleted(present, Object.keys(rules.stages ?? {})).map((stage) => {
      const own = stages.find(({ slug }) => slug === stage.slug)?.bracket_names ?? [];
      const named = Object.keys(rules.stages?.[stage.slug]?.brackets ?? {});
      return { ...stage, brackets: [...new Set([...(own.length > 1 ? own : []), ...named])] };
    }),
  };
}

export function Publishing(): ReactNode {
  const [{ visible, ...rules }, clock] = [useRead("GET /publication"), useWallClock()];
  const subjects = useSubjects(rules);
  const { dates, divisions } = rules.order_of_play ?? {};
  return (
    <Page title="Publishing" hint="Scorers and admins always see everything. Sign out to see what spectators see.">
      <Visible {...visible} />
      <Section title="Rules">
        <Form
          key={JSON.stringify(rules)}
          submit="Save"
          done="Saved what is published."
          onSubmit={(send, fields) => send("PUT /publication", { body: readRules(fields, clock, subjects) })}
        >
          <div className="fields rule">
            <Select label="Mode" name="mode" options={MODES} defaultValue={rules.mode} />
            <Embargo label="Hide every draw and match until" name="embargo" time={rules.embargo} />
          </div>
          <LevelFields label="Entry list" name="participants" level={rules.participants} />
          <LevelFields label="Seeding" name="seeding" level={rules.seeding} />
          <LevelFields label="All draws" name="draws" level={rules.draws} />
          {subjects.divisions.map(({ slug, name }) => (
            <LevelFields key={slug} label={name} name={`division ${slug}`} level={rules.divisions?.[slug]} />
          ))}
          {subjects.stages.map((stage) => (
            <StageFields key={stage.slug} stage={stage} level={rules.stages?.[stage.slug]} />
          ))}
          <LevelFields label="Order of play" name="order" level={rules.order_of_play} />
          <Limit label="Show times and places for some days only" name="dates" isSet={Boolean(dates)}>
            <Days dates={dates ?? []} />
          </Limit>
          {(subjects.divisions.length > 0 || divisions) && (
            <Limit label="Show times and places for some divisions only" name="divisions" isSet={Boolean(divisions)}>
              <Checks
                label="Divisions"
                name="divisions"
                options={subjects.divisions.map(({ slug, name }) => [slug, name])}
                checked={divisions ?? []}
              />
            </Limit>
          )}
          <Field
            label="Personal details that are public"
            name="personal"
            hint="With commas between them. Every other personal detail is shown to admins only."
            defaultValue={rules.personal_fields?.join(", ")}
          />
        </Form>
      </Section>
    </Page>
  );
}
