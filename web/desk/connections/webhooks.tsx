import { type ReactNode, useState } from "react";
import type { Answer, Schemas } from "../../api/client.ts";
import { useOptionalRead, useRead } from "../../api/reads.ts";
import { useCompetition } from "../../competition/competition.ts";
import { Copyable } from "../../kit/copy.tsx";
import { Editor } from "../../kit/editor.tsx";
import { Check, Checks, Field } from "../../kit/fields.tsx";
import { Form } from "../../kit/form.tsx";
import { Badge } from "../../kit/surfaces.tsx";
import { Deliveries, RECHECK_MS } from "./deliveries.tsx";
import { EVERYTHING, topicName, topicOptions } from "./topics.ts";

type Webhook = Schemas["Webhook"];

/** The rest of an address is often a secret. */
function hostOf({ url }: Webhook): string {
  return new URL(url).host;
}

function Summary({ webhook }: { webhook: Webhook }): ReactNode {
  const { id, topics, competition, paused, problem } = webhook;
  const { competitions } = useRead("GET /competitions");
  const scope = competitions.find(({ slug }) => slug === competition)?.name ?? "Every competition";
  const setPaused = (label: string, to: boolean): ReactNode => (
    <Form submit={label} onSubmit={(send) => send("PATCH /webhooks/{id}", { params: { id }, body: { paused: to } })} />
  );
  return (
    <div className="stack connection">
      <p>
        <b>{hostOf(webhook)}</b> {paused ? <Badge>Paused</Badge> : problem && <Badge tone="bad">Failing</Badge>}
      </p>
      <p className="hint">{`${scope} · ${topics.map(topicName).join(", ")}`}</p>
      {problem && <p className="hint">{problem}</p>}
      <div className="row">
        {setPaused(paused ? "Resume" : "Pause", !paused)}
        {problem && !paused && setPaused("Try again now", false)}
        <Deliveries webhook={webhook} host={hostOf(webhook)} />
      </div>
    </div>
  );
}

export function Webhooks(): ReactNode {
  const { webhooks } = useRead("GET /webhooks");
  useOptionalRead("GET /webhooks", {}, RECHECK_MS);
  const { slug, name } = useCompetition();
  const [issued, setIssued] = useState<Answer<"POST /webhooks">>();
  return (
    <>
      {issued && webhooks.some(({ id }) => id === issued.id) && (
        <div className="card padded stack" role="status">
          <h2>The secret for {hostOf(issued)}</h2>
          <p className="hint">
            It is shown only this once. With it, the receiver can check that a message is from you.
          </p>
          <Copyable label="Secret" text={issued.secret} />
        </div>
      )}
      <Editor
        title="Webhooks"
        noun="webhook"
        hint="Each change is sent to the address, in order, and tried again until it arrives."
        empty="Nothing is sent anywhere."
        rows={webhooks}
        keyOf={({ id }) => id}
        nameOf={(webhook) => `the webhook to ${hostOf(webhook)}`}
        columns={[{ title: "Sent to", kind: "main", cell: (webhook) => <Summary webhook={webhook} /> }]}
        controls={(webhook) => (
          <>
            <Field
              label="Address"
              name="url"
              type="url"
              defaultValue={webhook?.url}
              hint="It will be sent what an admin sees, with personal details and unpublished draws."
              required
            />
            <Checks
              label="What to send (with none ticked, everything)"
              name="topics"
              options={topicOptions(webhook?.topics)}
              checked={webhook?.topics.includes(EVERYTHING) ? [] : webhook?.topics}
            />
            {!webhook && <Check label={`Only about ${name}`} name="competition" defaultChecked />}
          </>
        )}
        read={(fields) => ({
          url: fields.required("url"),
          topics: fields.checked("topics") ? fields.all("topics") : [EVERYTHING],
          competition: fields.checked("competition") ? slug : undefined,
        })}
        create={async (send, body) => setIssued(await send("POST /webhooks", { body }))}
        change={(send, id, { url, topics }) => send("PATCH /webhooks/{id}", { params: { id }, body: { url, topics } })}
        remove={(send, id) => send("DELETE /webhooks/{id}", { params: { id } })}
        consequences={() => <p>Anything that is waiting to be sent is dropped. To keep it, pause the webhook.</p>}
      />
    </>
  );
}
