import type { ReactNode } from "react";
import type { Stage } from "../../competition/stages.tsx";
import { Field, NUMBER } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import type { FormatName, NewStage } from "./formats.tsx";
import { Settings } from "./settings.tsx";
import { readTieBreaks, TieBreakOrder } from "./tie-break-order.tsx";

const RESULTS = ["win", "draw", "loss"] as const;
const USUAL_POINTS = { win: 1, draw: 0.5, loss: 0 };

export function TableOptions({ format, stage }: { format: FormatName; stage?: Stage }): ReactNode {
  const isLeague = format === "league";
  const points = stage || isLeague ? stage?.points : USUAL_POINTS;
  return (
    <>
      <div className="fields narrow" key={String(isLeague)}>
        {RESULTS.map((result) => (
          <Field
            key={result}
            label={`Points for a ${result}`}
            name={`points.${result}`}
            {...NUMBER}
            step="any"
            defaultValue={points?.[result]}
            placeholder={isLeague ? "By place" : undefined}
          />
        ))}
      </div>
      <TieBreakOrder format={format} given={stage?.tie_breaks} />
      <Settings names={["withdrawn_results"]} stage={stage} />
    </>
  );
}

export function readTableOptions(fields: Fields): Pick<NewStage, "points" | "tie_breaks"> {
  const given = RESULTS.map((result) => fields.number(`points.${result}`));
  const [win = 0, draw = 0, loss = 0] = given;
  const points = given.some((each) => each !== undefined) ? { win, draw, loss } : undefined;
  return { points, tie_breaks: readTieBreaks(fields) };
}
