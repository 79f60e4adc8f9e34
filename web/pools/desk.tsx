import "./pools.css";
import { ListChecks, Upload } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import type { Answer } from "../api/client.ts";
import { MOUNT } from "../api/mount.ts";
import { useRead } from "../api/reads.ts";
import type { Send } from "../api/writes.ts";
import { useWallClock } from "../competition/times.ts";
import { FormButton } from "../kit/dialog.tsx";
import { Editor } from "../kit/editor.tsx";
import { Field, TextArea } from "../kit/fields.tsx";
import type { Fields } from "../kit/form.tsx";
import { Notice, Page } from "../kit/surfaces.tsx";
import { count } from "../kit/words.ts";
import { LockButton } from "./lock-buttons.tsx";
import { type Pool, predictionPath } from "./pool.ts";
import { PoolControls, settingsIn } from "./pool-form.tsx";
import { LockBadge } from "./pools.tsx";

type Uploaded = Extract<Answer<"POST /pools/{pool}/predictions">, { predictions: unknown }> & { pool: Pool };

function CurrentResults({ stage }: Pick<Pool, "stage">): ReactNode {
  const { bracket } = useRead("GET /knockout/bracket", { query: { stage } });
  const hint = "It replaces every result of the knockout. An X clears that game's.";
  return <Field label="Bracket string" name="bracket" required hint={hint} defaultValue={bracket} />;
}

function ResultsButton({ pool: { name, stage } }: { pool: Pool }): ReactNode {
  return (
    <FormButton
      icon={ListChecks}
      title={`Set the results for ${name} from a bracket string`}
      submit="Set the results"
      done="Saved"
      onSubmit={(send, fields) =>
        send("PUT /knockout/bracket", { query: { stage }, body: { bracket: fields.required("bracket") } })
      }
    >
      <CurrentResults stage={stage} />
    </FormButton>
  );
}

function Links({ uploaded: { pool, predictions, notices } }: { uploaded: Uploaded }): ReactNode {
  const lines = predictions.map(
    ({ id, name, edit_key }) => `${name}: ${location.origin}/ui${MOUNT}${predictionPath(pool, id)}#key=${edit_key}`,
  );
  return (
    <div className="card padded stack" role="status">
      <h2>Added {count(predictions.length, "prediction")}</h2>
      {notices?.map((notice) => (
        <Notice key={notice} tone="warn">
          {notice}
        </Notice>
      ))}
      <TextArea label="Private links" hint="They are shown only this once." readOnly value={lines.join("\n")} />
    </div>
  );
}

export function PoolDesk(): ReactNode {
  const [{ pools }, clock] = [useRead("GET /pools"), useWallClock()];
  const hasKnockout = useRead("GET /stages").stages.some(({ type }) => type === "knockout");
  const [uploaded, setUploaded] = useState<Uploaded>();

  async function upload(pool: Pool, send: Send, fields: Fields): Promise<void> {
    const [body, headers] = [fields.file("file") as never, { "content-type": "text/csv" }];
    const answer = await send("POST /pools/{pool}/predictions", { params: { pool: pool.slug }, headers, body });
    if ("predictions" in answer) setUploaded({ ...answer, pool });
  }

  const uploadButton = (pool: Pool): ReactNode => (
    <FormButton
      icon={Upload}
      title={`Add predictions to ${pool.name} from a file`}
      submit="Add"
      onSubmit={(send, fields) => upload(pool, send, fields)}
    >
      <Field label="CSV file" name="file" type="file" required hint="With the columns name, bracket and tiebreak." />
    </FormButton>
  );
  return (
    <Page title="Pools" hint="Open a pool's own page to change a prediction or moderate its board.">
      {uploaded && <Links uploaded={uploaded} />}
      {!hasKnockout && (
        <Notice>
          <p>
            A pool needs a knockout to predict. <Link href="/desk/entries">Add the entries</Link>, then{" "}
            <Link href="/desk/draw">make the draw</Link>.
          </p>
        </Notice>
      )}
      <Editor
        title="Prediction pools"
        noun="pool"
        empty="No pools yet. One can sit on any single elimination."
        rows={pools}
        keyOf={({ slug }) => slug}
        nameOf={({ name }) => name}
        columns={[
          {
            title: "Pool",
            kind: "main",
            cell: (pool) => (
              <div className="stack pool-row">
                <p>
                  <Link href={`/pools/${pool.slug}`}>{pool.name}</Link> <LockBadge pool={pool} />
                </p>
                {pool.notice ? (
                  <p className="hint">
                    Its knockout has gone or changed shape. Edit its stage and scoring, or delete it.
                  </p>
                ) : (
                  <div className="row">
                    <LockButton pool={pool} />
                    {uploadButton(pool)}
                    <ResultsButton pool={pool} />
                  </div>
                )}
              </div>
            ),
          },
          { title: "Players", kind: "minor number", cell: ({ predictions }) => predictions },
        ]}
        controls={(pool) => <PoolControls pool={pool} />}
        read={(fields, row) =>
          settingsIn(
            fields,
            clock,
            pools.filter(({ id }) => id !== row?.id).map(({ slug }) => slug),
          )
        }
        create={hasKnockout ? (send, body) => send("POST /pools", { body }) : undefined}
        change={(send, pool, body) => send("PATCH /pools/{pool}", { params: { pool }, body })}
        remove={(send, pool) => send("DELETE /pools/{pool}", { params: { pool } })}
      />
    </Page>
  );
}
