import { type ReactNode, useState } from "react";
import type { Body } from "../api/client.ts";
import { useOptionalRead, useRead } from "../api/reads.ts";
import { useStageName } from "../competition/stages.tsx";
import { useWallClock, type WallClock } from "../competition/times.ts";
import { Check, Field, Select, TextArea } from "../kit/fields.tsx";
import type { Fields } from "../kit/form.tsx";
import { freeSlug, sentence } from "../kit/words.ts";
import type { Pool } from "./pool.ts";

type Settings = Body<"POST /pools">;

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

/** `taken` are the addresses of the other pools. */
export function settingsIn(fields: Fields, clock: WallClock, taken: readonly string[]): Settings {
  const [system, locks] = [fields.required("system"), fields.text("locks_at")];
  const ownPoints = {
    per_round: fields
      .required("per_round")
      .split(/[\s,]+/)
      .map(Number),
  };
  return {
    slug: fields.text("slug") ?? freeSlug(fields.required("name"), taken, "pool"),
    name: fields.required("name"),
    description: fields.required("description"),
    stage: fields.text("stage"),
    scoring: fields.text("per_round") ? ownPoints : system === AS_IT_IS ? undefined : system,
    ...(fields.checked("locks_at") && {
      locks_at: locks === undefined ? null : clock.fromControl(locks),
      locks_on_play: fields.checked("locks_on_play"),
    }),
    max_predictions: fields.number("max_predictions"),
    tiebreak_question: fields.text("tiebreak_question") ?? null,
    tiebreak_answer: fields.number("tiebreak_answer") ?? null,
    fee: fields.number("fee") ?? 0,
    currency: fields.text("currency")?.toUpperCase() ?? null,
    payouts: payoutsIn(fields.required("payouts")),
    board_open: fields.checked("board_open"),
  };
}

/** The rules of a locked pool's lock are left out, so that saving never reopens it. */
export function PoolControls({ pool }: { pool?: Pool }): ReactNode {
  const stageName = useStageName();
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
        <Field label="Address" name="slug" defaultValue={pool?.slug} placeholder="From the name" />
      </div>
      <TextArea label="Description" name="description" rows={2} defaultValue={pool?.description} />
      <div className="fields">
        <Select
          label="Stage"
          name="stage"
          value={stage}
          options={stages.map((stage) => [stage.id, stageName(stage)])}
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
      {!pool?.locked && (
        <>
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
        </>
      )}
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
