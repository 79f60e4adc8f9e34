import { Lock, LockOpen } from "lucide-react";
import type { ReactNode } from "react";
import { serverNow } from "../api/clock.ts";
import type { Send } from "../api/writes.ts";
import { useWallClock } from "../competition/times.ts";
import { FormButton } from "../kit/dialog.tsx";
import { Field } from "../kit/fields.tsx";
import type { Fields } from "../kit/form.tsx";
import type { Pool } from "./pool.ts";

function Reopen({ pool }: { pool: Pool }): ReactNode {
  const clock = useWallClock();
  const { slug, name, locks_at, locked_by, predictions } = pool;
  const hasBegun = locked_by.includes("play");

  function reopen(send: Send, fields: Fields): Promise<unknown> {
    const typed = fields.text("locks_at");
    const time = typed === undefined ? null : clock.fromControl(typed);
    if (time !== null && Date.parse(time) <= serverNow())
      throw new Error("That time has passed. Give a later one, or none.");
    const body = { locked: false, locks_at: time, ...(hasBegun && { locks_on_play: false }) };
    return send("PATCH /pools/{pool}", { params: { pool: slug }, body });
  }

  return (
    <FormButton
      icon={LockOpen}
      label="Reopen"
      title={`Reopen ${name}`}
      submit="Reopen the pool"
      done="Reopened"
      onSubmit={reopen}
    >
      <p>
        Anybody will be able to enter, or change their picks.
        {predictions > 0 && " They may have seen everybody else's."}
        {hasBegun && " Play has begun, so they may know some results, and further results will not lock it again."}
      </p>
      <Field
        label="Lock again at"
        name="locks_at"
        type="datetime-local"
        hint="Optional."
        defaultValue={locks_at !== null && !locked_by.includes("time") ? clock.toControl(locks_at) : ""}
      />
    </FormButton>
  );
}

/** For an admin: reopens a locked pool, or locks an open one. */
export function LockButton({ pool }: { pool: Pool }): ReactNode {
  if (pool.locked) return <Reopen pool={pool} />;
  return (
    <FormButton
      icon={Lock}
      label="Lock"
      title={`Lock ${pool.name}`}
      submit="Lock the pool"
      done="Locked"
      onSubmit={(send) => send("PATCH /pools/{pool}", { params: { pool: pool.slug }, body: { locked: true } })}
    >
      <p>Players can no longer enter or change their picks, and everybody's become public.</p>
    </FormButton>
  );
}
