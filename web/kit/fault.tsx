import { type ReactNode, useId, useLayoutEffect, useRef, useState } from "react";
import { ApiError, type Refusal, type Remedy } from "../api/client.ts";
import { controlFor, labelOf, markInvalid } from "./controls.ts";
import { RemedyLinks, Repeats } from "./remedies.tsx";
import { Notice, type Tone } from "./surfaces.tsx";

/** Calls each field by its label in the form around it, and marks its control. */
function FieldFaults({ fields }: { fields: NonNullable<Refusal["fields"]> }): ReactNode {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const [labels, setLabels] = useState<(string | undefined)[]>([]);
  useLayoutEffect(() => {
    const form = list.current?.closest("form");
    const controls = fields.map(({ field }) => (form ? controlFor(form, field) : undefined));
    setLabels(controls.map((control) => control && labelOf(control)));
    const unmarks = controls.map((control) => control && markInvalid(control, id));
    return () => {
      for (const unmark of unmarks) unmark?.();
    };
  }, [fields, id]);
  const lines = fields.map(({ label, message }, index) => [labels[index] ?? label, message].filter(Boolean).join(": "));
  return (
    <div ref={list} id={id}>
      {[...new Set(lines)].map((line) => (
        <p key={line}>{line}</p>
      ))}
    </div>
  );
}

interface FaultProps {
  error: Error;
  tone?: Tone;
  /** Sends the write again with more in its query. Without it, no such remedy is offered. */
  onRepeat?(query: Remedy["query"]): void;
}

/** Why something failed, with the ways round it. */
export function Fault({ error, tone = "bad", onRepeat }: FaultProps): ReactNode {
  const { refusal, request } = error instanceof ApiError ? error : {};
  const { fields, remedies = [] } = refusal ?? {};
  return (
    <Notice tone={tone}>
      {fields ? <FieldFaults fields={fields} /> : <p>{error.message}</p>}
      {remedies.length > 0 && <RemedyLinks remedies={remedies} />}
      {onRepeat && request && remedies.some(({ query }) => query) && <Repeats {...{ remedies, request, onRepeat }} />}
    </Notice>
  );
}
