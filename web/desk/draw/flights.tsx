import type { ReactNode } from "react";
import type { Body } from "../../api/client.ts";
import { useOptionalRead } from "../../api/reads.ts";
import { Entrant } from "../../competition/entrants.tsx";
import { Fault } from "../../kit/fault.tsx";
import { Check, Field, NUMBER, type Option, Select } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";
import { count } from "../../kit/words.ts";
import { Fold } from "./fold.tsx";
import type { NewStage } from "./formats.tsx";
import { PreviewCard } from "./preview.tsx";

export type NewFlights = Body<"POST /flights">;

const MAX_FLIGHTS = 64;
const SPLITS: Option[] = [
  ["level", "By strength: the best together"],
  ["shuttle", "Evenly: dealt there and back"],
  ["waterfall", "Evenly: dealt in turn"],
];

export function FlightOptions({ hasFlights }: { hasFlights: boolean }): ReactNode {
  return (
    <Fold title="Split into flights">
      <p className="hint">
        Each flight is a draw of its own. Entries are ranked by the rating that seeds them, or else as listed.
      </p>
      <div className="fields">
        <Field label="Flights" name="flights" {...NUMBER} min={2} max={MAX_FLIGHTS} placeholder="None" />
        <Select label="Split" name="split" options={SPLITS} />
        {hasFlights && <Check label="Replace the present flights" name="replace" />}
      </div>
    </Fold>
  );
}

/** Undefined unless flights are asked for. Their names are the stage's, numbered. */
export function readFlights(fields: Fields, { name, ...stage }: NewStage): NewFlights | undefined {
  const flights = fields.number("flights");
  if (flights === undefined) return undefined;
  const length = Math.min(flights, MAX_FLIGHTS);
  return {
    flights,
    split: fields.text("split") as NewFlights["split"],
    rating: stage.seeding?.rating,
    sort: stage.seeding?.sort,
    names: name === undefined ? undefined : Array.from({ length }, (_, index) => `${name} ${index + 1}`),
    replace: fields.checked("replace"),
    stage,
  };
}

export function FlightsPreview({ body }: { body: NewFlights }): ReactNode {
  const { data, error, isFetching } = useOptionalRead("POST /flights/preview", { body });
  if (error) return <Fault error={error} tone="warn" />;
  return (
    <PreviewCard summary={data && count(data.stages.length, "flight")} isBusy={isFetching}>
      <ol className="preview-rounds">
        {data?.stages.map(({ id, name, seeds }) => (
          <li key={id}>
            <p className="hint">{name}</p>
            <ol>
              {[...seeds.entries()].map(([line, code]) => (
                <li key={line}>{code && <Entrant code={code} />}</li>
              ))}
            </ol>
          </li>
        ))}
      </ol>
    </PreviewCard>
  );
}
