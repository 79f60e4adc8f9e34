import type { ReactNode } from "react";
import { serverNow } from "../api/clock.ts";
import { useRead } from "../api/reads.ts";
import { useWallClock } from "../competition/times.ts";
import { Editor } from "../kit/editor.tsx";
import { Field, Select } from "../kit/fields.tsx";
import { Form } from "../kit/form.tsx";
import { Page } from "../kit/surfaces.tsx";
import { duration } from "../kit/words.ts";

const STARTS = [
  ["next", "The next match"],
  ["current", "The match under way"],
] as const;

export function Delays(): ReactNode {
  const { delay } = useRead("GET /current");
  const { delays } = useRead("GET /delays");
  const clock = useWallClock();
  const state = delay === 0 ? "Running on time." : `Running ${duration(delay)} ${delay > 0 ? "late" : "early"}.`;
  return (
    <Page title="Delays" hint={`${state} A delay moves the rest of its period, on every screen at once.`}>
      <div className="split even">
        <div className="card padded">
          <Form
            submit="Add delay"
            done="Delay added"
            resets
            onSubmit={(send, fields) => {
              const seconds = Math.round((fields.number("minutes") ?? 0) * 60);
              return send("POST /delays", { body: { seconds, at: fields.required("at") } });
            }}
          >
            <div className="fields">
              <Field
                label="Minutes"
                name="minutes"
                type="number"
                step="any"
                required
                hint="1.5 is 90 seconds. Negative makes up time."
              />
              <Select label="Starting with" name="at" options={STARTS} />
            </div>
          </Form>
        </div>
        <Editor
          title="So far"
          noun="delay"
          empty="No delays."
          rows={delays.toReversed()}
          keyOf={({ id }) => id}
          nameOf={({ at }) => `the delay at ${clock.time(at)}`}
          columns={[
            { title: "From", kind: "main", cell: ({ at }) => clock.when(at) },
            {
              title: "Length",
              kind: "number",
              cell: ({ seconds }) => `${seconds < 0 ? "−" : "+"}${duration(seconds)}`,
            },
          ]}
          controls={(row) => (
            <div className="fields">
              <Field label="Seconds" name="seconds" type="number" defaultValue={row?.seconds} required />
              <Field
                label="From"
                name="at"
                type="datetime-local"
                step={1}
                defaultValue={clock.toControl(row?.at ?? serverNow())}
                required
              />
            </div>
          )}
          read={(fields) => ({ seconds: fields.number("seconds"), at: clock.fromControl(fields.required("at")) })}
          change={(send, id, body) => send("PATCH /delays/{id}", { params: { id }, body })}
          remove={(send, id) => send("DELETE /delays/{id}", { params: { id } })}
        />
      </div>
    </Page>
  );
}
