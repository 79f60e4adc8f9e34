import type { ReactNode } from "react";
import { useRead } from "../../api/reads.ts";
import type { Send } from "../../api/writes.ts";
import { useWallClock } from "../../competition/times.ts";
import { Form } from "../../kit/form.tsx";
import { Notice, Section } from "../../kit/surfaces.tsx";

const ASSUMED = { league: "a league of the usual size", knockout: "a knockout of every team" } as const;

/** Says how the periods fall short, and offers some that would hold every match. */
export function Suggestions(): ReactNode {
  const { warnings, suggested_periods, assumed } = useRead("GET /timetable");
  const clock = useWallClock();
  const allowance = assumed.map((type) => ASSUMED[type]).join(" and ");

  async function adopt(send: Send): Promise<void> {
    for (const { id, ...body } of suggested_periods) {
      await (id ? send("PATCH /periods/{id}", { params: { id }, body }) : send("POST /periods", { body }));
    }
  }

  return (
    <>
      {warnings.length > 0 && (
        <Notice tone="warn">
          {warnings.map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
        </Notice>
      )}
      {suggested_periods.length > 0 && (
        <Section
          title="Suggested periods"
          hint={`These hold every match${allowance && `, allowing for ${allowance}`}. You can change them afterwards.`}
        >
          <div className="card padded">
            <Form submit="Use these periods" done="Periods saved" onSubmit={adopt}>
              {suggested_periods.map(({ id, description, start_time, end_time }) => (
                <p key={id ?? description}>
                  <strong>{id ? `Change ${description || "the period"}` : `Add ${description}`}:</strong> first match{" "}
                  {clock.when(start_time)}, last by {clock.when(end_time, Date.parse(start_time))}
                </p>
              ))}
            </Form>
          </div>
        </Section>
      )}
    </>
  );
}
