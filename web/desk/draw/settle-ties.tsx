import { ArrowDownUp } from "lucide-react";
import type { ReactNode } from "react";
import type { Schemas } from "../../api/client.ts";
import { useRead } from "../../api/reads.ts";
import type { Stage } from "../../competition/stages.tsx";
import { FormButton } from "../../kit/dialog.tsx";
import { Field } from "../../kit/fields.tsx";
import { tablesOf } from "../../public/standings.tsx";

type Standing = Schemas["Standing"];

interface Tie {
  /** Empty for a stage's only table. */
  where: string;
  rows: Standing[];
}

/** The stretches of neighbours in which each is joined to the next. */
function runsIn(rows: readonly Standing[], isJoined: (above: Standing, below: Standing) => boolean): Standing[][] {
  const runs: Standing[][] = [];
  for (const row of rows) {
    const [run, above] = [runs.at(-1), runs.at(-1)?.at(-1)];
    if (run && above && isJoined(above, row)) run.push(row);
    else runs.push([row]);
  }
  return runs.filter((run) => run.length > 1);
}

/** Those whom no tie-break separates, whether or not they have been ordered. Between groups, only at a cut. */
function tiesIn(standings: readonly Standing[]): Tie[] {
  const tables = tablesOf(standings);
  const within = tables.flatMap(([where, rows]) =>
    runsIn(
      rows,
      (above, below) =>
        (above.group_place ?? above.place) === (below.group_place ?? below.place) ||
        above.tie_break?.by === "organiser",
    ).map((rows) => ({ where, rows })),
  );
  const across = runsIn(
    tables.length > 1 ? standings : [],
    (above, below) => above.place === below.place || above.tie_break_across_groups?.by === "organiser",
  ).filter(
    (rows) =>
      new Set(rows.map(({ group }) => group)).size === rows.length &&
      rows.some((row) => row.qualification === "tied" || row.tie_break_across_groups?.by === "organiser"),
  );
  return [...within, ...across.map((rows) => ({ where: "Between groups", rows }))];
}

export function SettleTies({ stage }: { stage: Stage }): ReactNode {
  const ties = tiesIn(useRead("GET /standings", { query: { stage: stage.id } }).standings);
  if (ties.length === 0) return null;
  const numberOf = (tie: number): string => `tie-${tie}`;
  return (
    <FormButton
      icon={ArrowDownUp}
      label={stage.tie_order?.length ? "Change the order of ties" : "Settle ties"}
      title={`Settle ties in ${stage.name}`}
      submit="Save the order"
      done="Saved"
      onSubmit={(send, fields) => {
        const orders = ties.flatMap(({ rows }, tie) => {
          const places = rows.map(({ code }) => ({ code, place: fields.number(`${numberOf(tie)}-${code}`) }));
          const given = new Set(places.map(({ place }) => place));
          if (given.size === 1 && given.has(undefined)) return [];
          if (given.size < rows.length || given.has(undefined))
            throw new Error(`Give each of ${rows.map(({ name }) => name).join(", ")} a different number.`);
          return [places.sort((a, b) => (a.place ?? 0) - (b.place ?? 0)).map(({ code }) => code)];
        });
        if (orders.length === 0) throw new Error("Number those in at least one tie, from 1.");
        return send("PUT /stages/{stage}/tie-order", { params: { stage: stage.id }, body: { ties: orders } });
      }}
    >
      <p className="hint">
        No tie-break separates these. The lower number goes ahead. A tie left blank stays as it is.
      </p>
      {ties.map(({ where, rows }, tie) => (
        <fieldset key={numberOf(tie)} className="fields">
          <legend>{where || "Level"}</legend>
          {rows.map(({ code, name }, index) => (
            <Field key={code} label={name} name={`${numberOf(tie)}-${code}`} type="number" defaultValue={index + 1} />
          ))}
        </fieldset>
      ))}
    </FormButton>
  );
}
