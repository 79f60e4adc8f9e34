import { type ReactNode, useEffect, useState } from "react";
import { reconnect } from "../api/live.ts";
import { useRead } from "../api/reads.ts";
import type { Role } from "../competition/competition.ts";
import { Field } from "../kit/fields.tsx";
import { Form } from "../kit/form.tsx";
import { Notice } from "../kit/surfaces.tsx";
import { LeftUnsaved } from "../outbox/notices.tsx";

/** A sign-in link has its token after the `#`, which no server is sent. It is taken out of the address. */
function useLinkedToken(): string | undefined {
  const [token] = useState(() => new URLSearchParams(location.hash.slice(1)).get("token") ?? undefined);
  useEffect(() => {
    if (token) history.replaceState(null, "", location.pathname + location.search);
  }, [token]);
  return token;
}

export function SignIn({ needed }: { needed?: Role }): ReactNode {
  const { name, role, competition } = useRead("GET /session");
  return (
    <div className="card sign-in stack">
      <h1>Sign in</h1>
      <LeftUnsaved />
      {role !== "anyone" && (
        <Notice tone="warn">
          You are signed in as {name} ({role}
          {competition && ` of ${competition}`}). This page needs the role {needed} in this competition.
        </Notice>
      )}
      <Form
        submit="Sign in"
        onSubmit={(send, fields) =>
          send("POST /session", { body: { token: fields.required("token") } }).then(reconnect)
        }
      >
        <Field
          label="Token"
          name="token"
          type="password"
          autoComplete="current-password"
          defaultValue={useLinkedToken()}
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
