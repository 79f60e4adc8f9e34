import { ArrowUpFromLine, Trash2, Undo2, UserMinus } from "lucide-react";
import type { ReactNode } from "react";
import type { Send } from "../../api/writes.ts";
import type { Entry } from "../../competition/entrants.tsx";
import { FormButton } from "../../kit/dialog.tsx";
import { type Option, Select } from "../../kit/fields.tsx";
import type { Fields } from "../../kit/form.tsx";

function optionsOf(entries: readonly Entry[]): Option[] {
  return entries.map(({ code, name }) => [code, name]);
}

export function Withdraw({ entry, alternates }: { entry: Entry; alternates: readonly Entry[] }): ReactNode {
  const { code, name } = entry;
  function withdraw(send: Send, fields: Fields): Promise<unknown> {
    const alternate = fields.text("alternate");
    if (alternate) return send("POST /entries/promotions", { body: { entries: [alternate], replaces: code } });
    return send("PATCH /entries/{code}", { params: { code }, body: { status: "withdrawn" } });
  }
  return (
    <FormButton
      icon={UserMinus}
      title={`Withdraw ${name}`}
      submit="Withdraw"
      done="Withdrawn"
      onSubmit={(send, fields) => withdraw(send, fields)}
    >
      <p>Their results stay. Unless somebody takes their place, their opponents get walkovers.</p>
      {alternates.length > 0 ? (
        <Select label="Give their place to" name="alternate" options={[["", "Nobody"], ...optionsOf(alternates)]} />
      ) : (
        <p className="hint">To give their place to somebody else, first enter that one with the status Alternate.</p>
      )}
    </FormButton>
  );
}

export function Promote({
  entry,
  placed,
  isDrawn,
}: {
  entry: Entry;
  placed: readonly Entry[];
  isDrawn: boolean;
}): ReactNode {
  return (
    <FormButton
      icon={ArrowUpFromLine}
      title={`Promote ${entry.name}`}
      submit="Promote"
      done="Promoted"
      onSubmit={(send, fields) =>
        send("POST /entries/promotions", { body: { entries: [entry.code], replaces: fields.text("replaces") } })
      }
    >
      <Select
        label="In place of"
        name="replaces"
        options={[["", "Nobody: as one more entry"], ...optionsOf(placed)]}
        hint={`Whoever is replaced withdraws.${isDrawn ? " To add one more to a draw that is made, see Draw." : ""}`}
      />
    </FormButton>
  );
}

export function BringBack({ entry: { code, name } }: { entry: Entry }): ReactNode {
  return (
    <FormButton
      icon={Undo2}
      title={`Bring back ${name}`}
      submit="Bring back"
      done="Brought back"
      onSubmit={(send) => send("PATCH /entries/{code}", { params: { code }, body: { status: "accepted" } })}
    >
      <p>They are accepted again, and have the matches that they gave up. Anybody who took their place keeps it.</p>
    </FormButton>
  );
}

export function DeleteEntry({ entry: { code, name, members } }: { entry: Entry }): ReactNode {
  return (
    <FormButton
      icon={Trash2}
      title={`Delete ${name}`}
      submit="Delete entry"
      done="Deleted"
      danger
      listsLosses
      onSubmit={(send) => send("DELETE /entries/{code}", { params: { code } })}
    >
      <p>{members.length > 0 && "Its players stay, waiting for another pair or squad. "}This cannot be undone.</p>
    </FormButton>
  );
}
