import type { ReactNode } from "react";
import { reconnect } from "../api/live.ts";
import { useRead } from "../api/reads.ts";
import type { Role } from "../competition/competition.ts";
import { Field } from "../kit/fields.tsx";
import { Form } from "../kit/form.tsx";
import { Notice } from "../kit/surfaces.tsx";
import { LeftUnsaved } from "../outbox/notices.tsx";
import { forgetLinkedToken } from "./linked-token.ts";

/** `linked` is the token of a sign-in link that has just been opened, by whoever may be signed in. */
export function SignIn({ needed, linked }: { needed?: Role; linked?: string }): ReactNode {
  const { name, role, competition } = useRead("GET /session");
  return (
    <div className="card sign-in stack">
      <h1>Sign in</h1>
      <LeftUnsaved />
      {role !== "anyone" && (
        <Notice tone="warn">
          You are signed in as {name} ({role}
          {competition && ` of ${competition}`}).{" "}
          {linked
            ? "Signing in with this link signs you out."
            : `This page needs the role ${needed} in this competition.`}
        </Notice>
      )}
      <Form
        submit="Sign in"
        onDone={forgetLinkedToken}
        actions={
          linked && (
            <button type="button" className="button" onClick={forgetLinkedToken}>
              {role === "anyone" ? "Not now" : `Stay as ${name}`}
            </button>
          )
        }
        onSubmit={(send, fields) =>
          send("POST /session", { body: { token: fields.required("token") } }).then(reconnect)
        }
      >
        <Field
          label="Token"
          name="token"
          type="password"
          autoComplete="current-password"
          defaultValue={linked}
          required
          autoFocus
          hint="The admin's is printed in the terminal when matchdesk first starts. Officials ask an admin for one."
        />
      </Form>
      <details className="hint">
        <summary>Lost it?</summary>
        On the server, run <code>matchdesk token create NAME --role admin</code>.
      </details>
    </div>
  );
}
