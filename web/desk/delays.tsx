import type { ReactNode } from "react";
import { serverNow } from "../api/clock.ts";
import { useRead } from "../api/reads.ts";
import { useWallClock } from "../competition/times.ts";
import { Editor } from "../kit/editor.tsx";
import { Field } from "../kit/fields.tsx";
import { Page } from "../kit/surfaces.tsx";
import { duration } from "../kit/words.ts";
import { DelayForm } from "./delay-form.tsx";
import { announce, DeletionPreview } from "./schedule-effect.tsx";

function lateness(delay: number): string {
  return delay === 0 ? "" : `Running ${duration(delay)} ${delay > 0 ? "late" : "early"}. `;
}

export function Delays(): ReactNode {
  const { delay } = useRead("GET /current");
  const { delays } = useRead("GET /delays");
  const { arenas } = useRead("GET /arenas");
  const clock = useWallClock();
  return (
    <Page
      title="Delays"
      hint={`${lateness(delay)}A delay moves the rest of its period, or of its day on the courts, on every screen at once.`}
    >
      <div className="split even">
        <div className="card padded">
          <DelayForm />
        </div>
        <Editor
          title="So far"
          noun="delay"
          empty="No delays."
          rows={delays.toReversed()}
          keyOf={({ id }) => id}
          nameOf={({ at }) => `the delay at ${clock.time(at)}`}
          columns={[
            {
              title: "From",
              kind: "main",
              cell: ({ at, courts }) => (
                <>
                  {clock.when(at)}
                  {courts && (
                    <p className="hint">
                      {courts.map((name) => arenas[name]?.display_name ?? "A deleted court").join(", ")}
                    </p>
                  )}
                </>
              ),
            },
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
          announces
          consequences={({ id }) => <DeletionPreview list="delays" id={id} />}
          change={async (send, id, body) =>
            announce("Saved", await send("PATCH /delays/{id}", { params: { id }, body }))
          }
          remove={(send, id) => send("DELETE /delays/{id}", { params: { id } })}
        />
      </div>
    </Page>
  );
}
