import type { ReactNode } from "react";
import { Link } from "wouter";
import { useRead } from "../api/reads.ts";
import type { Send } from "../api/writes.ts";
import { useCompetition, useRunsServer } from "../competition/competition.ts";
import { Editor } from "../kit/editor.tsx";
import { Field, Select } from "../kit/fields.tsx";
import { type Fields, Form } from "../kit/form.tsx";
import { Page, Section } from "../kit/surfaces.tsx";
import { count, freeSlug } from "../kit/words.ts";
import { type Policy, type Selection, usePolicies } from "./policy.ts";
import { PolicyControls, readPolicy } from "./policy-form.tsx";

const EVENT_TYPES = [
  ["", "Every kind of event"],
  ["singles", "Singles"],
  ["doubles", "Doubles"],
  ["team", "Team events"],
] as const;

function coverageOf({ competitions, where }: Policy): string {
  return `${competitions ? count(competitions.length, "competition") : "All competitions"}${where ? ", filtered" : ""}`;
}

function Policies({ policies }: { policies: Policy[] }): ReactNode {
  const taken = policies.map(({ slug }) => slug);
  return (
    <Editor
      title="Policies"
      noun="policy"
      hint="Each turns the results of several competitions into a ranking list, ratings or both."
      empty="None yet."
      rows={policies}
      keyOf={({ slug }) => slug}
      nameOf={({ name }) => name}
      columns={[
        {
          title: "Name",
          kind: "main",
          cell: ({ slug, name }) => <Link href={`/rankings?policy=${slug}`}>{name}</Link>,
        },
        { title: "Counts", kind: "minor", cell: coverageOf },
      ]}
      controls={(policy) => <PolicyControls policy={policy} />}
      read={readPolicy}
      create={(send, body) =>
        send("PUT /rankings/{policy}", { params: { policy: freeSlug(body.name, taken, "season") }, body })
      }
      change={(send, policy, body) => send("PUT /rankings/{policy}", { params: { policy }, body })}
      remove={(send, policy) => send("DELETE /rankings/{policy}", { params: { policy } })}
    />
  );
}

function LevelAndDates(): ReactNode {
  const params = { slug: useCompetition().slug };
  const { attributes } = useRead("GET /competitions/{slug}", { params });
  const box = (name: string): object => ({ name, defaultValue: String(attributes[name] ?? "") });

  function save(send: Send, fields: Fields): Promise<unknown> {
    const typed = Object.fromEntries(["level", "start_date", "end_date"].map((name) => [name, fields.text(name)]));
    return send("PATCH /competitions/{slug}", { params, body: { attributes: { ...attributes, ...typed } } });
  }

  return (
    <Section title="This competition" hint="Days left empty come from the timetable, or from the first result.">
      <div className="card padded">
        <Form submit="Save" done="Saved" onSubmit={save}>
          <div className="fields">
            <Field label="Level" placeholder="Optional" {...box("level")} />
            <Field label="First day" type="date" max="9999-12-31" {...box("start_date")} />
            <Field label="Last day" type="date" max="9999-12-31" {...box("end_date")} />
          </div>
        </Form>
      </div>
    </Section>
  );
}

function SeedFrom({ policies }: { policies: Policy[] }): ReactNode {
  function copy(send: Send, fields: Fields): Promise<unknown> {
    const list = { event_type: fields.text("event_type") as Selection["event_type"] };
    return send("POST /entries/rankings", { body: { policy: fields.required("policy"), list } });
  }

  return (
    <Section
      title="Seed from a ranking"
      hint="Gives each entry its points and rating as of today, for the draw to use."
    >
      <div className="card padded">
        <Form submit="Copy to the entries" done="Copied. Choose them under Seeding in the draw." onSubmit={copy}>
          <div className="fields">
            <Select label="Policy" name="policy" options={policies.map(({ slug, name }) => [slug, name])} />
            <Select label="Points from" name="event_type" options={EVENT_TYPES} />
          </div>
        </Form>
      </div>
    </Section>
  );
}

export function RankingsDesk(): ReactNode {
  const [policies, runsServer] = [usePolicies(), useRunsServer()];
  return (
    <Page title="Rankings">
      {runsServer && <Policies policies={policies} />}
      <LevelAndDates />
      {policies.length > 0 && <SeedFrom policies={policies} />}
    </Page>
  );
}
