import "./presets.css";
import { Check, Trophy } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import type { Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import { useMay } from "../competition/competition.ts";
import { divisionQuery } from "../desk/entries/divisions.tsx";
import { Boundary } from "../kit/boundary.tsx";
import { ACTIONS, type Step } from "./step-actions.tsx";

function Item({ step, number, query }: { step: Step; number: number; query: string }): ReactNode {
  const { kind, title, hint, state } = step;
  const stage = useRead("GET /stages").stages.find(({ id }) => id === step.stage);
  const { role, page, buttons } = ACTIONS[kind];
  const [may, target] = [useMay()(role), { step, stage, query }];
  const isWon = kind === "champion" && state === "done";
  return (
    <li data-state={isWon ? "won" : state} aria-current={state === "next" ? "step" : undefined}>
      <span className="step-mark">{isWon ? <Trophy /> : state === "done" ? <Check /> : number}</span>
      <div>
        <b>{state === "done" && may ? <Link href={page(target)}>{title}</Link> : title}</b>
        {state === "done" && <span className="unseen">Done.</span>}
        <p className="hint">{hint}</p>
        {state === "next" && (
          <Boundary key={title}>
            {may ? (
              <div className="row">{buttons(target)}</div>
            ) : (
              <p className="hint">This is for {role === "admin" ? "an admin" : "a scorer"} to do.</p>
            )}
          </Boundary>
        )}
      </div>
    </li>
  );
}

/** One division's way from entries to champion. */
export function Checklist({ list: { division, name, steps } }: { list: Schemas["Checklist"] }): ReactNode {
  const query = divisionQuery(name === null ? undefined : division);
  return (
    <section className="card checklist" aria-label={name ?? "Checklist"}>
      {name !== null && <h2>{name}</h2>}
      <ol>
        {steps.map((step, index) => (
          <Item key={`${step.kind} ${step.stage} ${step.pool}`} number={index + 1} {...{ step, query }} />
        ))}
      </ol>
    </section>
  );
}
