import { Ban, KeyRound, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Answer, Schemas } from "../api/client.ts";
import { useRead } from "../api/reads.ts";
import type { Send } from "../api/writes.ts";
import { useCompetition } from "../competition/competition.ts";
import { useWallClock } from "../competition/times.ts";
import { Copyable } from "../kit/copy.tsx";
import { FormButton } from "../kit/dialog.tsx";
import { Check, Field, Select } from "../kit/fields.tsx";
import type { Fields } from "../kit/form.tsx";
import { Badge, Empty, Page } from "../kit/surfaces.tsx";
import { Table } from "../kit/table.tsx";
import { sentence } from "../kit/words.ts";
import { ShareLink } from "../share/share-link.tsx";

type Token = Schemas["Token"];

const ROLES = [
  ["scorer", "Scorer: results, delays and announcements"],
  ["scout", "Scout: scouting records"],
  ["admin", "Admin: everything"],
] as const;

function Issued({ issued: { name, token, competition } }: { issued: Answer<"POST /tokens"> }): ReactNode {
  const desk = `/ui${competition ? `/competitions/${competition}` : ""}/desk`;
  return (
    <div className="card padded stack" role="status">
      <h2>The token for {name}</h2>
      <p className="hint">
        It is shown only this once. Hand over the link or the token. Anybody who has either can sign in as {name}.
      </p>
      <ShareLink label="Sign-in link" path={`${desk}#token=${token}`} />
      <Copyable label="Token" text={token} />
    </div>
  );
}

function Revoke({ token: { id, name, revoked_at } }: { token: Token }): ReactNode {
  if (revoked_at) return <Badge>Revoked</Badge>;
  return (
    <FormButton
      icon={Ban}
      title={`Revoke the token of ${name}`}
      submit="Revoke"
      done="Revoked"
      danger
      onSubmit={(send) => send("DELETE /tokens/{id}", { params: { id } })}
    >
      <p>
        Whoever is using it is signed out at once. What they have not yet saved stays on their device, for a new token
        of the same name.
      </p>
    </FormButton>
  );
}

export function Tokens(): ReactNode {
  const { tokens } = useRead("GET /tokens");
  const [{ slug, name }, clock] = [useCompetition(), useWallClock()];
  const [issued, setIssued] = useState<Answer<"POST /tokens">>();

  async function issue(send: Send, fields: Fields): Promise<void> {
    const [role, competition] = [fields.required("role") as Token["role"], fields.checked("tied") ? slug : null];
    setIssued(await send("POST /tokens", { body: { name: fields.required("name"), role, competition } }));
  }

  const add = (
    <FormButton icon={Plus} label="New token" title="New token" submit="Make token" onSubmit={issue}>
      <Field label="Who it is for" name="name" required hint="The audit trail shows this name." />
      <Select label="Role" name="role" options={ROLES} />
      <Check label={`Only for ${name}`} name="tied" defaultChecked />
    </FormButton>
  );
  return (
    <Page
      title="Tokens"
      hint="Give each official their own, so that one can be revoked without the rest."
      actions={add}
    >
      {issued && <Issued issued={issued} />}
      {tokens.length === 0 ? (
        <Empty icon={KeyRound} title="No tokens yet" />
      ) : (
        <Table
          label="Tokens"
          rows={tokens}
          keyOf={({ id }) => id}
          columns={[
            { title: "For", kind: "main", cell: (token) => token.name },
            { title: "Role", cell: ({ role }) => sentence(role) },
            { title: "Competition", kind: "minor", cell: ({ competition }) => competition ?? "All" },
            { title: "Made", kind: "minor", cell: ({ created_at }) => clock.when(created_at) },
            { title: "Actions", kind: "actions", cell: (token) => <Revoke token={token} /> },
          ]}
        />
      )}
    </Page>
  );
}
