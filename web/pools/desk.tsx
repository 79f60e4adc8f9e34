import { Upload } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import type { Answer, Body } from "../api/client.ts";
import { MOUNT } from "../api/mount.ts";
import { useOptionalRead, useRead } from "../api/reads.ts";
import type { Send } from "../api/writes.ts";
import { useWallClock, type WallClock } from "../competition/times.ts";
import { FormButton } from "../kit/dialog.tsx";
import { Editor } from "../kit/editor.tsx";
import { Check, Field, Select, TextArea } from "../kit/fields.tsx";
import type { Fields } from "../kit/form.tsx";
import { Notice, Page } from "../kit/surfaces.tsx";
import { count, sentence } from "../kit/words.ts";
import { type Pool, predictionPath } from "./pool.ts";
import { LockBadge } from "./pools.tsx";

type Settings = Body<"POST /pools">;
type Uploaded = Extract<Answer<"POST /pools/{pool}/predictions">, { predictions: unknown }> & { pool: Pool };

/** Values of the scoring control that are no system's name. */
const [BY_ROUND, AS_IT_IS] = ["own points by round", "keep its own points"];

function payoutsText({ payouts }: Pick<Pool, "payouts">): string {
  return payouts.map(({ place, percent, amount }) => `${place}: ${amount ?? `${percent}%`}`).join(", ");
}

function payoutsIn(text: string): Pool["payouts"] {
  return text.split(",").map((item) => {
    const [, place, value, isPercent] = /^\s*(\d+|last)\s*:\s*([\d.]+)\s*(%?)\s*$/i.exec(item) ?? [];
    if (!place) throw new Error(`Payouts: "${item.trim()}" is not a place and a prize. Write 1: 70%, or last: 10.`);
    return { place: Number(place) || "last", [isPercent ? "percent" : "amount"]: Number(value) };
  });
}

function settingsIn(fields: Fields, clock: WallClock): Settings {
  const [system, locks] = [fields.required("system"), fields.text("locks_at")];
  const ownPoints = {
    per_round: fields
      .required("per_round")
      .split(/[\s,]+/)
      .map(Number),
  };
  return {
    slug: fields.required("slug"),
    name: fields.required("name"),
    description: fields.required("description"),
    stage: fields.text("stage"),
    scoring: fields.text("per_round") ? ownPoints : system === AS_IT_IS ? undefined : system,
    locks_at: locks === undefined ? null : clock.fromControl(locks),
    locks_on_play: fields.checked("locks_on_play"),
    max_predictions: fields.number("max_predictions"),
    tiebreak_question: fields.text("tiebreak_question") ?? null,
    tiebreak_answer: fields.number("tiebreak_answer") ?? null,
    fee: fields.number("fee") ?? 0,
    currency: fields.text("currency")?.toUpperCase() ?? null,
    payouts: payoutsIn(fields.required("payouts")),
    board_open: fields.checked("board_open"),
  };
}

function Controls({ pool }: { pool?: Pool }): ReactNode {
  const clock = useWallClock();
  const stages = useRead("GET /stages").stages.filter(({ type }) => type === "knockout");
  const [stage, setStage] = useState((stages.find(({ id }) => id === pool?.stage) ?? stages.at(-1))?.id);
  const usual = typeof pool?.scoring === "object" ? AS_IT_IS : (pool?.scoring ?? "standard");
  const [system, setSystem] = useState(usual);
  const { data } = useOptionalRead("GET /knockout/bracket/data", { query: { stage } });
  const locks = pool ? pool.locks_at : data?.locks;
  const systems = [...new Set([usual, ...(data?.systems ?? []), BY_ROUND])];
  return (
    <>
      <div className="fields">
        <Field label="Name" name="name" required defaultValue={pool?.name} />
        <Field label="Address" name="slug" required defaultValue={pool?.slug} placeholder="office" />
      </div>
      <TextArea label="Description" name="description" rows={2} defaultValue={pool?.description} />
      <div className="fields">
        <Select
          label="Stage"
          name="stage"
          value={stage}
          options={stages.map(({ id, name }) => [id, name])}
          onChange={({ target }) => setStage(target.value)}
        />
        <Select
          label="Scoring"
          name="system"
          value={system}
          options={systems.map((name) => [name, sentence(name)])}
          onChange={({ target }) => setSystem(target.value)}
        />
      </div>
      {system === BY_ROUND && (
        <Field label="Points for each round" name="per_round" required placeholder="1, 2, 4, 8" />
      )}
      <Field
        key={locks}
        label="Locks at"
        name="locks_at"
        type="datetime-local"
        defaultValue={locks ? clock.toControl(locks) : ""}
      />
      <Check
        label="Also lock when the first match is played"
        name="locks_on_play"
        defaultChecked={pool?.locks_on_play ?? true}
      />
      <Field label="Most players" name="max_predictions" type="number" min={1} defaultValue={pool?.max_predictions} />
      <div className="fields">
        <Field label="Tiebreak question" name="tiebreak_question" defaultValue={pool?.tiebreak_question ?? ""} />
        <Field
          label="Its answer, once known"
          name="tiebreak_answer"
          type="number"
          defaultValue={pool?.tiebreak_answer ?? ""}
        />
      </div>
      <div className="fields">
        <Field label="Entry fee" name="fee" type="number" min={0} step="any" defaultValue={pool?.fee} />
        <Field label="Currency" name="currency" maxLength={3} placeholder="EUR" defaultValue={pool?.currency ?? ""} />
      </div>
      <Field
        label="Payouts"
        name="payouts"
        required
        hint="Such as 1: 70%, 2: 30%, last: 10. Fixed amounts come out first."
        defaultValue={payoutsText(pool ?? { payouts: [{ place: 1, percent: 100 }] })}
      />
      <Check label="Players may post to the board" name="board_open" defaultChecked={pool?.board_open ?? true} />
    </>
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
            cell: ({ slug, name, notice }) => (
              <>
                <Link href={`/pools/${slug}`}>{name}</Link>
                {notice && <p className="hint">{notice}</p>}
              </>
            ),
          },
          { title: "Status", kind: "minor", cell: (pool) => <LockBadge pool={pool} /> },
          { title: "Players", kind: "number", cell: ({ predictions }) => predictions },
          { title: "Upload", kind: "actions", cell: uploadButton },
        ]}
        controls={(pool) => <Controls pool={pool} />}
        read={(fields) => settingsIn(fields, clock)}
        create={(send, body) => send("POST /pools", { body })}
        change={(send, pool, body) => send("PATCH /pools/{pool}", { params: { pool }, body })}
        remove={(send, pool) => send("DELETE /pools/{pool}", { params: { pool } })}
      />
    </Page>
  );
}
